using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>The time that a data row covers, or that a formula asks for: one interval or hour, or whole days.</summary>
internal readonly record struct Extent(Hour FirstHour, Hour LastHour, DayRange Days, bool IsHour)
{
    // Far beyond the calendar, yet near enough that a count of the hours up to it does not overflow.
    private const int EndOfTime = int.MaxValue - 1;

    /// <summary>Set if it is only one interval of its hour.</summary>
    public Interval? Interval { get; private init; }

    /// <summary>Whether it is one hour or one interval.</summary>
    public bool IsWithinDay => IsHour || Interval is not null;

    /// <summary>How many hours it touches.</summary>
    public int Hours => LastHour - FirstHour + 1;

    /// <summary>The extent of a row that has no time column.</summary>
    public static Extent Always => new(new Hour(0), new Hour(EndOfTime), DayRange.Always, IsHour: false);

    public static Extent OfInterval(Interval interval, Day day, TariffCalendar calendar)
    {
        var hour = calendar.HourOf(interval);
        return new Extent(hour, hour, DayRange.Of(day), IsHour: false) { Interval = interval };
    }

    public static Extent OfHour(Hour hour, Day day) => new(hour, hour, DayRange.Of(day), IsHour: true);

    public static Extent OfDays(DayRange days, TariffCalendar calendar) =>
        new(calendar.FirstHourOf(days.First), calendar.FirstHourOf(days.Last + 1) - 1, days, IsHour: false);

    /// <summary>For days that may run to either end of the calendar.</summary>
    public static Extent OfAnyDays(DayRange days, TariffCalendar calendar)
    {
        var firstHour = days.First <= Day.Earliest ? Always.FirstHour : calendar.FirstHourOf(days.First);
        var lastHour = days.Last >= Day.Latest ? Always.LastHour : calendar.FirstHourOf(days.Last + 1) - 1;
        return new Extent(firstHour, lastHour, days, IsHour: false);
    }

    public bool Contains(Extent other) =>
        Interval is null ? other.FirstHour >= FirstHour && other.LastHour <= LastHour : Interval == other.Interval;

    public bool Overlaps(Extent other) =>
        Interval is not null && other.Interval is not null
            ? Interval == other.Interval
            : other.FirstHour <= LastHour && other.LastHour >= FirstHour;

    public bool IsJustBefore(Extent next) =>
        Interval is { } interval ? interval + 1 == next.Interval : LastHour + 1 == next.FirstHour;

    /// <summary>The first and last of its slots at the grain of an interval, an hour or a day.</summary>
    public SlotRange SlotsOf(Grain grain, TariffCalendar calendar)
    {
        if (grain != Grain.Interval)
        {
            return grain == Grain.Hour
                ? new SlotRange(Slot.Of(FirstHour), Slot.Of(LastHour))
                : new SlotRange(Slot.Of(Days.First), Slot.Of(Days.Last));
        }

        var first = Interval ?? calendar.FirstIntervalOf(Hour.Later(FirstHour, Hour.Earliest));
        var last = Interval ?? calendar.FirstIntervalOf(Hour.Earlier(LastHour, Hour.Latest) + 1) - 1;
        return new SlotRange(Slot.Of(first), Slot.Of(last));
    }

    /// <summary>How many of the pack's finest steps it holds.</summary>
    public int Steps(TariffCalendar calendar) => SlotsOf(calendar.Indexes.Finest, calendar).Count;

    /// <summary>The time that it shares with an extent that it overlaps.</summary>
    public Extent SharedWith(Extent other) =>
        this with
        {
            FirstHour = Hour.Later(FirstHour, other.FirstHour),
            LastHour = Hour.Earlier(LastHour, other.LastHour),
            Days = Days.Intersect(other.Days),
            Interval = Interval ?? other.Interval,
        };

    public string Label(TariffCalendar calendar)
    {
        if (Interval is { } interval)
        {
            return calendar.Label(Grain.Interval, Slot.Of(interval));
        }

        if (IsHour)
        {
            return calendar.Label(FirstHour);
        }

        return this == Always ? "all time" : PeriodText.Format(Days);
    }
}

/// <summary>One value as data gave it.</summary>
internal sealed record DataRow(Extent Extent, decimal Value, RowId Origin);
