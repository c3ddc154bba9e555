using NodaTime;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>The time of a row that may be shorter than an hour, as far as the row itself gives it.</summary>
/// <param name="Second">Its stamp, in real seconds from the start of the year 1.</param>
/// <param name="Length">In seconds; 0 if only the stamps around it can tell.</param>
/// <param name="IsEnd">Whether the stamp is the row's end.</param>
internal readonly record struct ShortTime(long Second, short Length, bool IsEnd)
{
    private const int LengthBits = 15;

    private static readonly Instant Origin = Instant.FromUtc(1, 1, 1, 0, 0);

    public Instant Stamp => InstantOf(Second);

    /// <summary>All of it in one number above 0.</summary>
    public long Code => (((Second << LengthBits) + Length) << 1) + (IsEnd ? 1 : 0);

    public static ShortTime OfCode(long code) =>
        new(code >> (LengthBits + 1), (short)((code >> 1) & short.MaxValue), (code & 1) == 1);

    public static ShortTime At(Instant stamp, bool isEnd) => new(SecondOf(stamp), 0, isEnd);

    public static ShortTime From(Instant start, Duration length) =>
        new(SecondOf(start), (short)(length.BclCompatibleTicks / NodaConstants.TicksPerSecond), IsEnd: false);

    public static long SecondOf(Instant instant) =>
        (instant - Origin).BclCompatibleTicks / NodaConstants.TicksPerSecond;

    public static Instant InstantOf(long second) => Origin + Duration.FromSeconds(second);

    /// <summary>A stamp as output writes it, with its seconds if it has any.</summary>
    public static string Label(long second, TariffCalendar calendar)
    {
        var time = InstantOf(second).InZone(calendar.Zone);
        var label = TariffCalendar.Label(time);
        return time.Second == 0 ? label : label.Insert("2030-01-31T13:00".Length, $":{time.Second:00}");
    }
}
