using NodaTime;
using TariffDsl.Data.Values;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Data.Mapping;

/// <summary>The time that a row covers: one hour, whole days, or what may be less than an hour.</summary>
/// <param name="Code">
/// An hour's number, a <see cref="ShortTime.Code"/> with a minus sign, or 0 for days. A field for each would make the
/// struct larger, and one is copied for every row.
/// </param>
/// <param name="Days">The days, if it is whole days.</param>
internal readonly record struct RowTime(long Code, DayRange Days = default)
{
    public bool IsHour => Code > 0;

    public bool IsShort => Code < 0;

    public bool IsWithinDay => Code != 0;

    public Hour Hour => new((int)Code);

    public ShortTime Short => ShortTime.OfCode(-Code);

    public static RowTime OfHour(Hour hour) => new(hour.Number);

    public static RowTime OfShort(ShortTime time) => new(-time.Code);

    public static RowTime OfDays(DayRange days) => new(0, days);

    /// <summary>The start of its hour, or its stamp, on the pack's clock.</summary>
    public ZonedDateTime StampOn(TariffCalendar calendar) =>
        IsHour ? calendar.StartOf(Hour) : Short.Stamp.InZone(calendar.Zone);
}

/// <summary>A short row's stamp that the clock shows twice, so that only the table's other rows can place it.</summary>
/// <param name="First">Its time if it is from before the change.</param>
/// <param name="Second">Its time if it is from after it.</param>
/// <param name="Change">When the clock went back.</param>
/// <param name="Occurrence">Which of the two a mark in its cell makes it.</param>
internal sealed record RepeatedStamp(ShortTime First, ShortTime Second, ZonedDateTime Change, Occurrence Occurrence)
{
    /// <summary>Which of the two it is if no other row has it. Only the ends of the repeated time say.</summary>
    public Occurrence WhenAlone { get; init; } = Occurrence.Unknown;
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

    public RepeatedStamp? Repeated { get; init; }

    public bool IsPlaced => Unplaced is null && Repeated is null && Refusal is null && !IsOpenMidnight;

    public static TimeReading Refuse(Field field, Refusal refusal) =>
        new(default, Refusal: refusal, Column: field.Header);
}
