using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Packs.Periods;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Charges;

/// <summary>Floors under demand, set by the demand of earlier bills.</summary>
internal static class Ratchets
{
    /// <summary>The bills that make a year with the present one.</summary>
    private const int RestOfYear = 11;

    private const string Reach = "Months before the data starts count as no demand. Other charges and tier bounds use the bill's own peak.";

    /// <summary>The demand that is billed: the peak, or the highest of it and the record's floors.</summary>
    public static string Applied(SectionDraft section, Power power, string peak)
    {
        var record = section.Version.Record;
        var floors = new List<string>();
        if (record.LookBack is { } lookBack)
        {
            floors.Add(LookBackFloor(section, power, lookBack));
        }

        if (record.Ratchet is { } shares)
        {
            floors.Add(RatchetFloor(section, power, shares));
        }

        return floors.Count == 0
            ? peak
            : section.Formula("BillingDemand", "[a,P]", Words.Unit(power), $"max({peak}, {string.Join(", ", floors)})").Reference;
    }

    public static void NoteUnbilled(VersionDraft version)
    {
        const string Reason = "is not billed, since the record has no flat demand charge for the ratchet to raise.";
        if (version.Record.LookBack is { } lookBack)
        {
            version.Note($"lookbackpercent ({Percent(lookBack.Share)}) {Reason}");
        }

        if (version.Record.Ratchet is { } shares)
        {
            version.Note($"demandratchetpercentage ({Percents(shares)}) {Reason}");
        }
    }

    private static string LookBackFloor(SectionDraft section, Power power, LookBack lookBack)
    {
        var bills = lookBack.Range > 0 ? lookBack.Range : RestOfYear;
        var isSeasonal = lookBack.Months.Count is > 0 and < MonthSet.InYear;
        var condition = isSeasonal ? $"month_of_year(h) in {Words.MonthNumbers(lookBack.Months)}" : null;
        var within = isSeasonal ? $" in {string.Join(", ", Words.MonthRuns(lookBack.Months))}" : "";
        section.Version.Note(
            $"lookbackpercent is read as a ratchet: billed demand is at least {Percent(lookBack.Share)} of the highest hour{within} of the {bills} bills before. {Reach}"
        );

        var share = section.Parameter("LookBackShare", lookBack.Share, Words.Percent);
        var earlier = section.Formula("LookBackDemand", "[a,P]", Words.Unit(power), Peaks.HighestBefore(section, power, bills, condition));
        return $"{share.Reference} * {earlier.Reference}";
    }

    private static string RatchetFloor(SectionDraft section, Power power, IReadOnlyList<decimal> shares)
    {
        section.Version.Note(
            $"demandratchetpercentage ({Percents(shares)}) is read as a ratchet: billed demand is at least the share for the month in which the bill ends, "
                + $"times the highest hour of the {RestOfYear} bills before. {Reach}"
        );

        var share = ShareOfMonth(section, shares);
        var earlier = section.Formula("RatchetDemand", "[a,P]", Words.Unit(power), Peaks.HighestBefore(section, power, RestOfYear));
        return $"{share} * {earlier.Reference}";
    }

    private static string ShareOfMonth(SectionDraft section, IReadOnlyList<decimal> shares)
    {
        const string Name = "RatchetShare";
        var seasons = BandSet.Of(RateStructure.Monthly("demandratchetpercentage", shares), section.Version);
        if (seasons.IsSingle)
        {
            return section.Parameter(Name, shares[0], Words.Percent).Reference;
        }

        var table = seasons.AddTable(section, "RatchetSeason", Dimension.RatchetSeason);
        var cells = seasons.Bands.Select(season => new Cell(season.Name, Percent(season.Tiers[0].Rate)));
        return $"{section.Table(Name, Dimension.RatchetSeason, Words.Percent, cells).Name}[{table}[last_day(P)]]";
    }

    private static string Percent(decimal share) => Words.Amount(share, Words.Percent);

    private static string Percents(IEnumerable<decimal> shares) => string.Join(", ", shares.Distinct().Select(Percent));
}
