using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Periods;

/// <summary>Names bands, which a record only numbers: by their time of year, and by their price among those that share it.</summary>
internal static class BandNames
{
    private const int January = 0;
    private const int April = 3;
    private const int July = 6;
    private const int October = 9;

    public static List<Band> Given(List<Band> bands)
    {
        var names = bands.ConvertAll(band => Season(band.Months) + Rank(band, bands));
        var named = bands.ConvertAll(band =>
            band with
            {
                Name =
                    IsShared(names[band.Period], names) && HasNamesakeInOtherMonths(band, bands, names)
                        ? ByMonths(band.Months) + Rank(band, bands)
                        : names[band.Period],
            }
        );
        return Numbered(named);
    }

    private static bool IsShared(string name, IEnumerable<string> names) => names.Count(other => other == name) > 1;

    private static bool HasNamesakeInOtherMonths(Band band, List<Band> bands, List<string> names) =>
        bands.Exists(other => names[other.Period] == names[band.Period] && other.Months != band.Months);

    private static List<Band> Numbered(List<Band> bands) =>
        bands.ConvertAll(band =>
        {
            var namesakes = bands.FindAll(other => other.Name == band.Name);
            return namesakes.Count > 1 ? band with { Name = $"{band.Name}{namesakes.IndexOf(band) + 1}" } : band;
        });

    private static string Season(MonthSet months)
    {
        if (months.Count is 1 or MonthSet.InYear)
        {
            return ByMonths(months);
        }

        return (months.Has(January), months.Has(July)) switch
        {
            (false, true) => "Summer",
            (true, false) => "Winter",
            (true, true) => months.Has(April) || months.Has(October) ? ByMonths(months) : "SummerAndWinter",
            (false, false) => Shoulder(months),
        };
    }

    private static string Shoulder(MonthSet months) =>
        (months.Members.Any(month => month < July), months.Members.Any(month => month > July)) switch
        {
            (true, true) => "SpringAndFall",
            (true, false) => "Spring",
            _ => "Fall",
        };

    private static string ByMonths(MonthSet months) =>
        months.Count switch
        {
            MonthSet.InYear => "",
            1 => Words.Month(months.Members.First()),
            _ => string.Concat(Words.MonthRuns(months)).Replace("-", "To", StringComparison.Ordinal),
        };

    private static string Rank(Band band, List<Band> bands)
    {
        var rivals = bands.FindAll(other => other != band && other.Months.Overlaps(band.Months));
        if (rivals.Count == 0)
        {
            return "";
        }

        if (band.IsFree || rivals.TrueForAll(other => Price(other) > Price(band)))
        {
            return "OffPeak";
        }

        return rivals.TrueForAll(other => Price(other) <= Price(band)) ? "Peak" : "MidPeak";
    }

    private static decimal Price(Band band) => band.Tiers.Max(tier => tier.Price);
}
