using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Packs.Periods;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Charges;

/// <summary>Floors under a peak, set by the demand of earlier bills.</summary>
/// <param name="section">The section that bills the peak.</param>
/// <param name="power">The peak's unit.</param>
/// <param name="peak">The bill's own peak.</param>
/// <param name="inBand">For a peak in each band, the condition that an hour is in the band.</param>
internal sealed class Ratchet(SectionDraft section, Power power, Rule peak, string? inBand)
{
    /// <summary>The bills that make a year with the present one.</summary>
    private const int RestOfYear = 11;

    private string Reach =>
        "Months before the data starts count as no demand. "
        + (
            inBand is null
                ? "Other charges and tier bounds use the bill's own peak."
                : "Each band looks back at its own hours."
        );

    public static void NoteUnbilled(VersionDraft version)
    {
        const string Reason =
            "is not billed, since the record has no flat or time-of-use demand charge for it to raise.";
        if (version.Record.LookBack is { } lookBack)
        {
            version.Note($"lookbackpercent ({Percent(lookBack.Share)}) {Reason}");
        }

        if (version.Record.Ratchet is { } shares)
        {
            version.Note($"demandratchetpercentage ({Percents(shares)}) {Reason}");
        }
    }

    /// <summary>The demand that is billed: the peak, or the highest of it and the record's floors.</summary>
    public Rule Applied()
    {
        var record = section.Version.Record;
        var floors = new List<string>();
        if (record.LookBack is { } lookBack)
        {
            floors.Add(LookBackFloor(lookBack));
        }

        if (record.Ratchet is { } shares)
        {
            floors.Add(MonthlyFloor(shares));
        }

        return floors.Count == 0
            ? peak
            : Demand("BillingDemand", $"max({peak.Reference}, {string.Join(", ", floors)})");
    }

    private static string Percent(decimal share) => Words.Amount(share, Words.Percent);

    private static string Percents(IEnumerable<decimal> shares) => string.Join(", ", shares.Distinct().Select(Percent));

    private string LookBackFloor(LookBack lookBack)
    {
        var bills = lookBack.Range > 0 ? lookBack.Range : RestOfYear;
        var isSeasonal = lookBack.Months.Count is > 0 and < MonthSet.InYear;
        var inMonths = isSeasonal ? $"month_of_year(h) in {Words.MonthNumbers(lookBack.Months)}" : null;
        var within = isSeasonal ? $" in {string.Join(", ", Words.MonthRuns(lookBack.Months))}" : "";
        section.Version.Note(
            $"lookbackpercent is read as a ratchet: billed demand is at least {Percent(lookBack.Share)} of the highest hour{within} "
                + $"of the {MessageText.Count(bills, "bill")} before. {Reach}"
        );

        var share = section.Parameter("LookBackShare", lookBack.Share, Words.Percent);
        return $"{share.Reference} * {Earlier("LookBackDemand", bills, inMonths)}";
    }

    private string MonthlyFloor(IReadOnlyList<decimal> shares)
    {
        section.Version.Note(
            $"demandratchetpercentage ({Percents(shares)}) is read as a ratchet: billed demand is at least the share for the month "
                + $"in which the bill ends, times the highest hour of the {RestOfYear} bills before. {Reach}"
        );

        return $"{ShareOfMonth(shares)} * {Earlier("RatchetDemand", RestOfYear, inMonths: null)}";
    }

    private string ShareOfMonth(IReadOnlyList<decimal> shares)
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

    // An hour with no use does not ask for its band, since the table need not have been in force before the data starts.
    private string Earlier(string name, int bills, string? inMonths)
    {
        string?[] conditions = [inMonths, inBand is null ? null : $"Use[a,h] > 0 and {inBand}"];
        var condition = string.Join(" and ", conditions.OfType<string>());
        return Demand(
            name,
            Peaks.HighestBefore(section, power, bills, condition.Length == 0 ? null : condition)
        ).Reference;
    }

    private Rule Demand(string name, string formula) => section.Formula(name, peak.Indexes, Words.Unit(power), formula);
}
