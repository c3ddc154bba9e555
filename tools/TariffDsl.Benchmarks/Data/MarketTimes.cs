using System.Globalization;
using NodaTime;
using NodaTime.Text;

namespace TariffDsl.Benchmarks;

/// <summary>The hours, days and months of a year or a month in New York, as data files write them.</summary>
internal sealed class MarketTimes
{
    public MarketTimes(string period)
    {
        var isYear = period.Length == "yyyy".Length;
        var firstDay = LocalDatePattern.Iso.Parse(isYear ? period + "-01-01" : period + "-01").Value;
        var zone = DateTimeZoneProviders.Tzdb["America/New_York"];
        var start = zone.AtStartOfDay(firstDay);
        var end = zone.AtStartOfDay(firstDay.PlusMonths(isYear ? 12 : 1));
        var hours = Enumerable.Range(0, (int)(end - start).TotalHours).Select(start.PlusHours).ToList();

        Hours = Written(hours, "uuuu-MM-dd'T'HH:mmo<m>");
        Days = Written(hours, "uuuu-MM-dd");
        Months = Written(hours, "uuuu-MM");
    }

    public List<string> Hours { get; }

    public List<string> Days { get; }

    public List<string> Months { get; }

    private static List<string> Written(List<ZonedDateTime> hours, string pattern) =>
        [.. hours.Select(hour => hour.ToString(pattern, CultureInfo.InvariantCulture)).Distinct()];
}
