using System.Globalization;
using ParquetSharp;

namespace TariffDsl.Data.Files.Parquet;

/// <summary>Writes stored dates and times as cells, the ISO way and in whole seconds.</summary>
internal static class TimeCells
{
    private const int JulianDayOfEpoch = 2_440_588;

    private static readonly long FirstSecond = DateTimeOffset.MinValue.ToUnixTimeSeconds();
    private static readonly long LastSecond = DateTimeOffset.MaxValue.ToUnixTimeSeconds();
    private static readonly Cell OffTheCalendar = new("a time outside the years 1 to 9999", CellKind.Fault);

    public static Cell OfDate(long daysSinceEpoch) => Write(daysSinceEpoch * TimeSpan.SecondsPerDay, "yyyy-MM-dd");

    public static Cell OfLocalHour(long hoursSinceEpoch) =>
        Stamp(hoursSinceEpoch * TimeSpan.SecondsPerHour, isInstant: false);

    public static Cell OfMonth(long monthsSinceEpoch) =>
        Cell.Of(
            DateTime
                .UnixEpoch.AddMonths(checked((int)monthsSinceEpoch))
                .ToString("yyyy-MM", CultureInfo.InvariantCulture)
        );

    public static Cell OfQuarter(long quartersSinceEpoch)
    {
        var start = DateTime.UnixEpoch.AddMonths(checked((int)quartersSinceEpoch * 3));
        return Cell.Of(string.Create(CultureInfo.InvariantCulture, $"{start.Year}-Q{(start.Month + 2) / 3}"));
    }

    /// <summary>
    /// A time of day is a clock reading, whatever its column claims: pandas has long marked every one as UTC.
    /// </summary>
    public static Cell OfTime(long sinceMidnight, TimeUnit unit)
    {
        var seconds = Seconds(sinceMidnight, unit);
        return seconds is >= 0 and <= TimeSpan.SecondsPerDay
            ? Cell.OfTimeOfDay(TimeSpan.FromSeconds(seconds))
            : new Cell("a time of day past 24:00", CellKind.Fault);
    }

    public static Cell OfStamp(long sinceEpoch, TimeUnit unit, bool isInstant) =>
        Stamp(Seconds(sinceEpoch, unit), isInstant);

    /// <summary>Spark's older time stamp, an instant: the nanoseconds of a day, then its Julian number.</summary>
    public static Cell OfInt96(Int96 stamp)
    {
        var nanoseconds = ((long)stamp.B << 32) | unchecked((uint)stamp.A);
        var days = (long)stamp.C - JulianDayOfEpoch;
        return Stamp((days * TimeSpan.SecondsPerDay) + Seconds(nanoseconds, TimeUnit.Nanos), isInstant: true);
    }

    private static Cell Stamp(long seconds, bool isInstant) =>
        Write(seconds, isInstant ? "yyyy-MM-dd'T'HH:mm:ss'Z'" : "s");

    private static long Seconds(long count, TimeUnit unit)
    {
        var perSecond = unit switch
        {
            TimeUnit.Millis => 1_000,
            TimeUnit.Micros => 1_000_000,
            TimeUnit.Nanos => 1_000_000_000,
            _ => throw new InvalidDataException("its unit of time is not one of the format's"),
        };
        var seconds = Math.DivRem(count, perSecond, out var rest);
        return rest < 0 ? seconds - 1 : seconds;
    }

    private static Cell Write(long secondsSinceEpoch, string format)
    {
        if (secondsSinceEpoch < FirstSecond || secondsSinceEpoch > LastSecond)
        {
            return OffTheCalendar;
        }

        var time = DateTimeOffset.FromUnixTimeSeconds(secondsSinceEpoch).DateTime;
        return new Cell(time.ToString(format, CultureInfo.InvariantCulture), CellKind.Text);
    }
}
