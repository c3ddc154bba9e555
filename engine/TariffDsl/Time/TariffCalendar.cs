using NodaTime;
using static NodaTime.NodaConstants;

namespace TariffDsl.Time;

/// <summary>A pack's clock: which hours make up each local day, and which days each week, month and so on.</summary>
internal sealed class TariffCalendar(DateTimeZone zone, IsoDayOfWeek weekStarts, IntervalSize? intervals = null)
{
    private const int MonthsInQuarter = 3;
    private const int QuartersInYear = 4;

    private static readonly Instant Origin = Instant.FromUtc(1, 1, 1, 0, 0);
    private static readonly int[] EarliestSlots = SlotsNear(Day.Earliest + DaysPerWeek);
    private static readonly int[] LatestSlots = SlotsNear(Day.Latest - DaysPerWeek);

    public DateTimeZone Zone => zone;

    public IsoDayOfWeek WeekStarts => weekStarts;

    /// <summary>Null if the pack's finest step is the hour.</summary>
    public IntervalSize? Intervals => intervals;

    public TimeIndexes Indexes { get; } = new(intervals);

    private int IntervalMinutes => intervals?.Minutes ?? throw new InvalidOperationException("There are no intervals.");

    // Day 0 is a Monday.
    private Day StartOfWeekZero => new((int)weekStarts - (int)IsoDayOfWeek.Monday);

    public static Hour HourStartingAt(Instant start) => new((int)((start - Origin).BclCompatibleTicks / TicksPerHour));

    /// <summary>Whether some steps from a slot are still in the years that the engine handles, less a week.</summary>
    public static bool IsInRange(Grain grain, Slot slot, long steps = 0)
    {
        var number = slot.Number + steps;
        return number >= EarliestSlots[(int)grain] && number <= LatestSlots[(int)grain];
    }

    /// <summary>Whether each clock change of a zone's standing rules is a whole number of intervals.</summary>
    public static bool CanBeCutInto(DateTimeZone zone, int minutes)
    {
        var end = zone.AtStartOfDay(Day.Latest.Date).ToInstant();
        var seasons = zone.GetZoneIntervals(end - Duration.FromDays(366), end);
        return seasons.All(season => season.Savings.Seconds % (minutes * SecondsPerMinute) == 0);
    }

    /// <summary>As <see cref="IsInRange"/>, for intervals too.</summary>
    public bool Handles(Grain grain, Slot slot, long steps)
    {
        if (grain != Grain.Interval)
        {
            return IsInRange(grain, slot, steps);
        }

        var hours = (slot.Number + steps) * IntervalMinutes / MinutesPerHour;
        return IsInRange(Grain.Hour, new Slot(0), hours);
    }

    public Day Today(IClock clock) => Day.Of(clock.GetCurrentInstant().InZone(zone).Date);

    /// <summary>
    /// When an hour starts on the local clock, which in some zones is not on the UTC hour. Where the clock shifts by
    /// half an hour, that hour of the clock lasts 30 or 90 minutes.
    /// </summary>
    public ZonedDateTime StartOf(Hour hour) => StartOfStep(hour.Number, MinutesPerHour);

    public ZonedDateTime StartOf(Interval interval) => StartOfStep(interval.Number, IntervalMinutes);

    /// <summary>When a slot of any grain starts.</summary>
    public ZonedDateTime StartOf(Grain grain, Slot slot) =>
        grain switch
        {
            Grain.Interval => StartOf(slot.AsInterval),
            Grain.Hour => StartOf(slot.AsHour),
            _ => zone.AtStartOfDay(DaysOf(grain, slot).First.Date),
        };

    public Interval IntervalStartingAt(Instant start) =>
        new((int)((start - Origin).BclCompatibleTicks / (TicksPerMinute * IntervalMinutes)));

    public Hour HourHolding(Instant moment)
    {
        var hour = HourStartingAt(moment);
        return StartOf(hour).ToInstant() > moment ? hour - 1 : hour;
    }

    public Hour HourOf(Interval interval) => HourHolding(StartOf(interval).ToInstant());

    public Interval FirstIntervalOf(Hour hour) => IntervalStartingAt(StartOf(hour).ToInstant());

    /// <summary>The real length of a slot in hours.</summary>
    public decimal HoursIn(Grain grain, Slot slot)
    {
        if (grain == Grain.Interval)
        {
            return (decimal)IntervalMinutes / MinutesPerHour;
        }

        var end =
            grain == Grain.Hour ? StartOf(slot.AsHour + 1) : zone.AtStartOfDay((DaysOf(grain, slot).Last + 1).Date);
        var minutes = (end - StartOf(grain, slot)).BclCompatibleTicks / TicksPerMinute;
        return (decimal)minutes / MinutesPerHour;
    }

    public Hour FirstHourOf(Day day) => HourStartingAt(zone.AtStartOfDay(day.Date).ToInstant());

    public Day DayOf(Hour hour) => Day.Of(StartOf(hour).Date);

    /// <summary>The days of a slot; for an hour or an interval, the day that holds it.</summary>
    public DayRange DaysOf(Grain grain, Slot slot) =>
        grain switch
        {
            Grain.Interval => DayRange.Of(Day.Of(StartOf(slot.AsInterval).Date)),
            Grain.Hour => DayRange.Of(DayOf(slot.AsHour)),
            Grain.Day => DayRange.Of(slot.AsDay),
            Grain.Week => DaysOfWeek(slot),
            Grain.Period => slot.AsPeriod.Days,
            _ => Slots.DaysOfMonths(new Slot(slot.Number * MonthsIn(grain)), MonthsIn(grain)),
        };

    /// <summary>The slot that holds a day; for a finer grain, its first. Billing periods belong to a run.</summary>
    public Slot Holding(Grain grain, Day day) =>
        grain switch
        {
            Grain.Interval => Slot.Of(IntervalStartingAt(zone.AtStartOfDay(day.Date).ToInstant())),
            Grain.Hour => Slot.Of(FirstHourOf(day)),
            Grain.Day => Slot.Of(day),
            Grain.Week => new Slot((day - StartOfWeekZero) / DaysPerWeek),
            Grain.Period => throw new ArgumentOutOfRangeException(nameof(grain)),
            _ => new Slot(Slots.MonthHolding(day).Number / MonthsIn(grain)),
        };

    /// <summary>The days of the week, month or the like that holds a day.</summary>
    public DayRange DaysAround(Grain grain, Day day) => DaysOf(grain, Holding(grain, day));

    /// <summary>A grain in words for a reader.</summary>
    public string Describe(Grain grain) =>
        grain switch
        {
            Grain.Interval => $"interval of {IntervalMinutes} minutes",
            Grain.Period => "billing period",
            _ => grain.Noun(),
        };

    /// <summary>A slot as data and output write it.</summary>
    public string Label(Grain grain, Slot slot) =>
        grain switch
        {
            Grain.Interval or Grain.Hour => Label(StartOf(grain, slot)),
            Grain.Day => slot.AsDay.ToString(),
            Grain.Month => $"{slot.Number / Slots.MonthsInYear:0000}-{(slot.Number % Slots.MonthsInYear) + 1:00}",
            Grain.Quarter => $"{slot.Number / QuartersInYear:0000}-Q{(slot.Number % QuartersInYear) + 1}",
            Grain.Year => $"{slot.Number:0000}",
            _ => DaysOf(grain, slot).ToString(),
        };

    public string Label(Hour hour) => Label(StartOf(hour));

    public static string Label(ZonedDateTime start)
    {
        var sign = start.Offset.Seconds < 0 ? '-' : '+';
        var minutes = Math.Abs(start.Offset.Seconds) / SecondsPerMinute;
        var offset = $"{sign}{minutes / MinutesPerHour:00}:{minutes % MinutesPerHour:00}";
        return $"{Day.Of(start.Date)}T{start.Hour:00}:{start.Minute:00}{offset}";
    }

    // For each grain in turn, the number of a slot that holds the day or lies close to it. Intervals go by hours.
    private static int[] SlotsNear(Day day)
    {
        var month = Slots.MonthHolding(day).Number;
        return
        [
            day.Number * HoursPerDay,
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

    private ZonedDateTime StartOfStep(long number, int minutes)
    {
        var onUtcClock = (Origin + Duration.FromMinutes(number * minutes)).InZone(zone);
        return onUtcClock.PlusMinutes((minutes - (onUtcClock.Minute % minutes)) % minutes);
    }

    private DayRange DaysOfWeek(Slot week)
    {
        var first = StartOfWeekZero + (week.Number * DaysPerWeek);
        return new DayRange(first, first + (DaysPerWeek - 1));
    }
}
