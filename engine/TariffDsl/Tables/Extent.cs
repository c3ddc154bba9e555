using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>The time that a data row covers, or that a formula asks for: one hour, or whole days.</summary>
internal readonly record struct Extent(Hour FirstHour, Hour LastHour, DayRange Days, bool IsHour)
{
    // Far beyond the calendar, yet near enough that a count of the hours up to it does not overflow.
    private const int EndOfTime = int.MaxValue - 1;

    public int Hours => LastHour - FirstHour + 1;

    /// <summary>The extent of a row that has no time column.</summary>
    public static Extent Always => new(new Hour(0), new Hour(EndOfTime), DayRange.Always, IsHour: false);

    public static Extent OfHour(Hour hour, Day day) => new(hour, hour, DayRange.Of(day), IsHour: true);

    public static Extent OfDays(DayRange days, TariffCalendar calendar) =>
        new(calendar.FirstHourOf(days.First), calendar.FirstHourOf(days.Last + 1) - 1, days, IsHour: false);

    public bool Contains(Extent other) => other.FirstHour >= FirstHour && other.LastHour <= LastHour;

    public bool Overlaps(Extent other) => other.FirstHour <= LastHour && other.LastHour >= FirstHour;

    public string Label(TariffCalendar calendar)
    {
        if (IsHour)
        {
            return calendar.Label(FirstHour);
        }

        return this == Always ? "all time" : PeriodText.Format(Days);
    }
}

/// <summary>One value as data gave it.</summary>
internal sealed record DataRow(Extent Extent, decimal Value, RowId Origin);
