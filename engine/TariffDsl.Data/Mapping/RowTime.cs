using NodaTime;
using TariffDsl.Data.Values;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>The time that a row covers: one hour, or whole days.</summary>
internal readonly record struct RowTime(Hour Hour, DayRange Days)
{
    // A nullable hour would make the struct larger, and one is copied for every row.
    private const int NoHour = -1;

    public bool IsHour => Hour.Number > NoHour;

    public static RowTime OfHour(Hour hour) => new(hour, default);

    public static RowTime OfDays(DayRange days) => new(new Hour(NoHour), days);
}

/// <summary>A day on some clock, as one table names its hours.</summary>
/// <param name="Zone">The clock.</param>
/// <param name="Date">The day.</param>
/// <param name="IsEnding">Whether hours are numbered by their ends.</param>
internal sealed record NumberedDay(DateTimeZone Zone, LocalDate Date, bool IsEnding)
{
    public Duration Length => Zone.AtStartOfDay(Date.PlusDays(1)) - Zone.AtStartOfDay(Date);
}

/// <summary>An hour on the day of a clock change, which only the table's other rows can place.</summary>
internal sealed record UnplacedHour(NumberedDay Day, int Number, Occurrence Occurrence)
{
    /// <summary>
    /// Its time if the day turns out to go by the clock; null if it would then be repeated or skipped.
    /// </summary>
    public RowTime? ByClock { get; init; }
}

/// <summary>
/// What a row's time cells come to: a time, an hour still to be placed, or a refusal with the column at fault.
/// </summary>
internal sealed record TimeReading(
    RowTime Time,
    UnplacedHour? Unplaced = null,
    Refusal? Refusal = null,
    string Column = ""
)
{
    /// <summary>An hour ending 00:00, in a table that has not yet shown which date it puts on those.</summary>
    public static TimeReading OpenMidnight { get; } = new(default(RowTime)) { IsOpenMidnight = true };

    public bool IsOpenMidnight { get; private init; }

    /// <summary>
    /// Whether the day has no such hour, so that a row with nothing in it only fills a place in a grid.
    /// </summary>
    public bool IsSpare { get; init; }

    /// <summary>The day, if the hour is one that its clock change skips.</summary>
    public LocalDate? SkippedOn { get; init; }

    /// <summary>Whether the same cells could mean another time in another table.</summary>
    public bool DependsOnTable { get; init; }

    public bool IsPlaced => Unplaced is null && Refusal is null && !IsOpenMidnight;

    public static TimeReading Refuse(Field field, Refusal refusal) =>
        new(default, Refusal: refusal, Column: field.Header);
}
