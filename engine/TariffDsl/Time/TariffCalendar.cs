using NodaTime;
using static NodaTime.NodaConstants;

namespace TariffDsl.Time;

/// <summary>A pack's clock: which hours make up each local day, and which days each week, month and so on.</summary>
internal sealed class TariffCalendar(DateTimeZone zone, IsoDayOfWeek weekStarts)
{
    private const int MonthsInQuarter = 3;
    private const int QuartersInYear = 4;

    private static readonly Instant Origin = Instant.FromUtc(1, 1, 1, 0, 0);
    private static readonly int[] EarliestSlots = SlotsNear(Day.Earliest + DaysPerWeek);
    private static readonly int[] LatestSlots = SlotsNear(Day.Latest - DaysPerWeek);

    public DateTimeZone Zone => zone;

    public IsoDayOfWeek WeekStarts => weekStarts;

    // Day 0 is a Monday.
    private Day StartOfWeekZero => new((int)weekStarts - (int)IsoDayOfWeek.Monday);

    public static Hour HourStartingAt(Instant start) => new((int)((start - Origin).BclCompatibleTicks / TicksPerHour));

    /// <summary>Whether some steps from a slot are still in the years that the engine handles, less a week.</summary>
    public static bool IsInRange(Grain grain, Slot slot, long steps = 0)
    {
        var number = slot.Number + steps;
        return number >= EarliestSlots[(int)grain] && number <= LatestSlots[(int)grain];
    }

    public Day Today(IClock clock) => Day.Of(clock.GetCurrentInstant().InZone(zone).Date);

    /// <summary>When an hour starts on the local clock, which in some zones is not on the UTC hour.</summary>
    public ZonedDateTime StartOf(Hour hour)
    {
        var onUtcHour = (Origin + Duration.FromHours(hour.Number)).InZone(zone);
        return onUtcHour.PlusMinutes((MinutesPerHour - onUtcHour.Minute) % MinutesPerHour);
    }

    public Hour FirstHourOf(Day day) => HourStartingAt(zone.AtStartOfDay(day.Date).ToInstant());

    public Day DayOf(Hour hour) => Day.Of(StartOf(hour).Date);

    /// <summary>The days of a slot; for an hour, the day that holds it.</summary>
    public DayRange DaysOf(Grain grain, Slot slot) =>
        grain switch
        {
            Grain.Hour => DayRange.Of(DayOf(slot.AsHour)),
            Grain.Day => DayRange.Of(slot.AsDay),
            Grain.Week => DaysOfWeek(slot),
            Grain.Period => slot.AsPeriod.Days,
            _ => Slots.DaysOfMonths(new Slot(slot.Number * MonthsIn(grain)), MonthsIn(grain)),
        };

    /// <summary>The slot that holds a day; for hours, the day's first. Billing periods belong to a run.</summary>
    public Slot Holding(Grain grain, Day day) =>
        grain switch
        {
            Grain.Hour => Slot.Of(FirstHourOf(day)),
            Grain.Day => Slot.Of(day),
            Grain.Week => new Slot((day - StartOfWeekZero) / DaysPerWeek),
            Grain.Period => throw new ArgumentOutOfRangeException(nameof(grain)),
            _ => new Slot(Slots.MonthHolding(day).Number / MonthsIn(grain)),
        };

    /// <summary>The days of the week, month or the like that holds a day.</summary>
    public DayRange DaysAround(Grain grain, Day day) => DaysOf(grain, Holding(grain, day));

    /// <summary>A slot as data and output write it.</summary>
    public string Label(Grain grain, Slot slot) =>
        grain switch
        {
            Grain.Hour => Label(slot.AsHour),
            Grain.Day => slot.AsDay.ToString(),
            Grain.Month => $"{slot.Number / Slots.MonthsInYear:0000}-{(slot.Number % Slots.MonthsInYear) + 1:00}",
            Grain.Quarter => $"{slot.Number / QuartersInYear:0000}-Q{(slot.Number % QuartersInYear) + 1}",
            Grain.Year => $"{slot.Number:0000}",
            _ => DaysOf(grain, slot).ToString(),
        };

    public string Label(Hour hour)
    {
        var start = StartOf(hour);
        var sign = start.Offset.Seconds < 0 ? '-' : '+';
        var minutes = Math.Abs(start.Offset.Seconds) / SecondsPerMinute;
        var offset = $"{sign}{minutes / MinutesPerHour:00}:{minutes % MinutesPerHour:00}";
        return $"{Day.Of(start.Date)}T{start.Hour:00}:00{offset}";
    }

    // For each grain in turn, the number of a slot that holds the day or lies close to it.
    private static int[] SlotsNear(Day day)
    {
        var month = Slots.MonthHolding(day).Number;
        return
        [
            day.Number * HoursPerDay,
            day.Number,
            day.Number / DaysPerWeek,
            new BillingPeriod(DayRange.Of(day)).Number,
            month,
            month / MonthsInQuarter,
            month / Slots.MonthsInYear,
        ];
    }

    private static int MonthsIn(Grain grain) =>
        grain switch
        {
            Grain.Month => 1,
            Grain.Quarter => MonthsInQuarter,
            Grain.Year => Slots.MonthsInYear,
            _ => throw new ArgumentOutOfRangeException(nameof(grain)),
        };

    private DayRange DaysOfWeek(Slot week)
    {
        var first = StartOfWeekZero + (week.Number * DaysPerWeek);
        return new DayRange(first, first + (DaysPerWeek - 1));
    }
}
