using System.Globalization;
using NodaTime;

namespace TariffDsl.Benchmarks;

/// <summary>The start of a meter's reading, and what the clock and the season do to every account then.</summary>
/// <param name="Stamp">The time, as data files write it.</param>
/// <param name="Activity">Use as a multiple of the average: highest on summer afternoons.</param>
/// <param name="Sun">Solar output as a share of its peak: nothing at night.</param>
internal sealed record Moment(string Stamp, double Activity, double Sun)
{
    private const int BusiestHour = 15;
    private const int HottestDay = 200;
    private const int LongestDay = 172;

    public static Moment At(ZonedDateTime time)
    {
        var hour = time.Hour + (time.Minute / 60.0);
        var daily = 1 + (0.4 * Wave(hour - BusiestHour, length: 24));
        var seasonal = 1 + (0.25 * Wave(time.DayOfYear - HottestDay, length: 365));
        var daylight = Math.Max(Wave(hour - 12.5, length: 24), 0);
        var dayLength = 0.75 + (0.25 * Wave(time.DayOfYear - LongestDay, length: 365));
        var stamp = time.ToString("uuuu-MM-dd'T'HH:mmo<m>", CultureInfo.InvariantCulture);
        return new Moment(stamp, daily * seasonal, daylight * dayLength);
    }

    private static double Wave(double fromCrest, int length) => Math.Cos(Math.Tau * fromCrest / length);
}
