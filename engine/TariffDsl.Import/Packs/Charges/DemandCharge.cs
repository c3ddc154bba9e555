using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Packs.Periods;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Charges;

/// <summary>A charge on a peak: the bill's own, each band's, or the one at the system's peak.</summary>
internal sealed class DemandCharge
{
    private readonly SectionDraft _section;
    private readonly DemandRates _rates;
    private readonly BandSet _bands;
    private readonly Dimension _dimension;
    private readonly string _stem;

    private DemandCharge(SectionDraft section, DemandRates rates, BandSet bands, Dimension dimension, string stem)
    {
        _section = section;
        _rates = rates;
        _bands = bands;
        _dimension = dimension;
        _stem = stem;
    }

    private string Unit => Words.Unit(_rates.Power);

    private string Indexes => _bands.IsSingle ? "[a,P]" : $"[a,{_dimension.Index},P]";

    public static void AddAll(VersionDraft version)
    {
        var record = version.Record;
        var flat = Start(version, record.FlatDemand, Heading.Demand, Dimension.DemandSeason, "Demand");
        var timeOfUse = Start(
            version,
            record.TimeOfUseDemand,
            Heading.TimeOfUseDemand,
            Dimension.DemandBand,
            "BandDemand"
        );
        var coincident = Start(
            version,
            record.CoincidentDemand,
            Heading.CoincidentDemand,
            Dimension.CoincidentBand,
            "CoincidentDemand"
        );

        flat?.AddOnWholePeak(hasRatchet: true);
        timeOfUse?.AddOnBandPeaks(hasRatchet: flat is null);
        coincident?.AddOnSystemPeak();
        if ((flat ?? timeOfUse) is null)
        {
            Ratchet.NoteUnbilled(version);
        }

        (flat ?? timeOfUse ?? coincident)?._section.Comments = record.DemandComments;
    }

    private static DemandCharge? Start(
        VersionDraft version,
        DemandRates? rates,
        Heading heading,
        Dimension dimension,
        string stem
    )
    {
        if (rates is null)
        {
            return null;
        }

        var bands = BandSet.OfPeaks(rates.Structure, version);
        return bands.IsFree ? null : new DemandCharge(version.Add(heading), rates, bands, dimension, stem);
    }

    private void AddOnWholePeak(bool hasRatchet)
    {
        var peak = _section.Formula(_stem, "[a,P]", Unit, Peaks.Highest(_section, _rates.Power));
        var billed = (hasRatchet ? new Ratchet(_section, _rates.Power, peak, inBand: null).Applied() : peak).Reference;
        Bill(
            billed,
            _ => billed,
            _bands.IsSingle ? null : SeasonShare(_bands.AddTable(_section, "DemandSeason", _dimension))
        );
    }

    private void AddOnBandPeaks(bool hasRatchet)
    {
        if (_bands.IsSingle)
        {
            AddOnWholePeak(hasRatchet);
            return;
        }

        AddOnPeaksWhere("DemandBand", condition: null, hasRatchet);
    }

    private void AddOnSystemPeak()
    {
        _section.Version.Note(
            "The coincident charge is on demand in the hour of the system's peak, which the record does not give. Mark that hour with a SystemPeak of 1. "
                + "A bill with no such hour is charged on the account's own highest hour in each coincident period, which is the most that it can be."
        );
        var marks = _section.Read(Input.SystemPeak);
        var unknown = _section.Formula("SystemPeakIsUnknown", "[P]", "condition", "SystemPeak[P] == 0").Reference;
        AddOnPeaksWhere("CoincidentBand", $"({marks} > 0 or {unknown})", hasRatchet: false);
    }

    private void AddOnPeaksWhere(string tableName, string? condition, bool hasRatchet)
    {
        var table = _bands.IsSingle ? null : _bands.AddTable(_section, tableName, _dimension);
        var inBand = table is null ? null : $"{table}[h] == {_dimension.Index}";
        string?[] conditions = [inBand, condition];
        var highest = Peaks.Highest(_section, _rates.Power, string.Join(" and ", conditions.OfType<string>()));
        var peak = _section.Formula(_stem, Indexes, Unit, highest);
        var billed = hasRatchet ? new Ratchet(_section, _rates.Power, peak, inBand).Applied() : peak;
        Bill(billed.Reference, band => $"{billed.Name}[a,\"{band.Name}\",P]", table is null ? null : BandShare(table));
    }

    private string SeasonShare(string table) => Share($"{table}[d] == {_dimension.Index}");

    // A reading cycle that crosses a season's end holds both seasons' peaks, and must not pay for each in full.
    private string? BandShare(string table)
    {
        if (_bands.Schedule.IsSeasonal)
        {
            return SeasonShare(table);
        }

        var partYear = _bands.Bands.Where(band => !band.IsFree && band.Months != MonthSet.All).ToList();
        if (partYear.Count == 0)
        {
            return null;
        }

        var index = _dimension.Index;
        var conditions = partYear.Select(band =>
            $"({index} != \"{band.Name}\" or month_of_year(d) in {Words.MonthNumbers(band.Months)})"
        );
        return Share(
            _section
                .Formula(_stem + "InSeason", $"[{index},d]", "condition", string.Join("\nand ", conditions))
                .Reference
        );
    }

    private string Share(string isInSeason) =>
        _section
            .Formula(
                _stem + "ShareOfDays",
                $"[{_dimension.Index},P]",
                "ratio",
                $"avg(if {isInSeason} then 1 else 0 for d in P)"
            )
            .Reference;

    private void Bill(string peak, Func<Band, string> peakOfBand, string? share)
    {
        var prices = new PriceList(
            _section,
            _bands,
            _stem,
            _rates.Daily ? $"USD/{Unit}-day" : $"USD/{Unit}",
            _dimension
        );
        var name = _stem + "Charge";
        var factors = (_rates.Daily ? " * days(P)" : "") + (share is null ? "" : $" * {share}");
        var amount = (_bands.IsTiered, _bands.IsSingle, factors) switch
        {
            (false, _, _) => Money($"{peak} * {prices.Price()}{factors}"),
            (true, true, "") => prices.Tiers(name, _bands.Bands[0], peak, Bound),
            (true, true, _) => Money(prices.Tiers(_stem + "Tiers", _bands.Bands[0], peak, Bound).Reference + factors),
            (true, false, "") => Money(prices.TiersByBand(peakOfBand, Bound)),
            (true, false, _) => Money(WholeCost(prices.TiersByBand(peakOfBand, Bound)) + factors),
        };
        _section.Lines.Add(new Line(amount.Name, _bands.IsSingle ? null : _dimension));
        if (_rates.Daily)
        {
            _section.Version.Note(
                $"{_rates.Structure.Field} is in '{Unit} daily', read as a price for each day of the bill on the bill's highest hour, and not on each day's own."
            );
        }

        Rule Money(string formula) => _section.Formula(name, Indexes, Words.Money, formula);
    }

    private string WholeCost(string formula) =>
        _section.Formula($"Whole{_stem}Cost", Indexes, _rates.Daily ? "USD/day" : Words.Money, formula).Reference;

    private string Bound(Tier tier) => Words.Amount(tier.Max!.Value, Unit);
}
