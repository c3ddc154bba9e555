using NodaTime;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>The seconds from a start up to but without an end, counted as in <see cref="ShortTime"/>.</summary>
internal readonly record struct SecondRange(long Start, long End)
{
    public static SecondRange Always => new(0, long.MaxValue);

    public long Length => End - Start;

    /// <summary>For an extent that lies within the calendar.</summary>
    public static SecondRange Of(Extent time, TariffCalendar calendar) =>
        time.Interval is { } interval
            ? Between(calendar.StartOf(interval), calendar.StartOf(interval + 1))
            : Between(calendar.StartOf(time.FirstHour), calendar.StartOf(time.LastHour + 1));

    public bool Holds(long second) => second >= Start && second < End;

    public bool Overlaps(SecondRange other) => other.Start < End && other.End > Start;

    private static SecondRange Between(ZonedDateTime start, ZonedDateTime end) =>
        new(ShortTime.SecondOf(start.ToInstant()), ShortTime.SecondOf(end.ToInstant()));
}
