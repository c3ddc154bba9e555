using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Packs.Periods;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Charges;

/// <summary>Writes the prices of one charge, as named rates or as tables of tiers.</summary>
/// <param name="section">Where they go.</param>
/// <param name="bands">The prices.</param>
/// <param name="stem">How their names start.</param>
/// <param name="unit">The unit of a price.</param>
/// <param name="dimension">The dimension that lists the bands.</param>
internal sealed class PriceList(SectionDraft section, BandSet bands, string stem, string unit, Dimension dimension)
{
    /// <summary>The price, for bands without tiers.</summary>
    public string Price()
    {
        var rate = Named("Rate", band => band.Tiers[0].Rate);
        return bands.Tiers.All(tier => tier.Adjustment == 0)
            ? rate
            : $"({rate} + {Named("Adjustment", band => band.Tiers[0].Adjustment)})";
    }

    /// <summary>Adds the table of one band's tiers.</summary>
    public Rule Tiers(string name, Band band, string quantity, Func<Tier, string> bound)
    {
        var rows = band.Tiers.Select(tier =>
            tier.Max is null ? $"price: {PriceOf(tier)}" : $"up_to: {bound(tier)}, price: {PriceOf(tier)}"
        );
        var costUnit = unit.EndsWith("-day", StringComparison.Ordinal) ? "USD/day" : Words.Money;
        return section.Tiers(name, costUnit, quantity, [.. rows]);
    }

    /// <summary>Adds a table of tiers for each band, and gives the formula that picks the band's own.</summary>
    public string TiersByBand(Func<Band, string> quantity, Func<Tier, string> bound)
    {
        var priced = bands.Bands.Where(band => !band.IsFree).ToList();
        var costs = priced.ConvertAll(band => Tiers($"{band.Name}{stem}Tiers", band, quantity(band), bound).Reference);
        var choices = priced.Select((band, at) => $"if {dimension.Index} == \"{band.Name}\" then {costs[at]}");
        return string.Join("\nelse ", choices.Append("0"));
    }

    private string PriceOf(Tier tier)
    {
        var rate = Words.Amount(tier.Rate, unit);
        if (tier.Adjustment == 0)
        {
            return rate;
        }

        if (bands.Tiers.All(other => other.Adjustment == tier.Adjustment))
        {
            return $"{rate} + {section.Parameter(stem + "Adjustment", tier.Adjustment, unit).Reference}";
        }

        return $"{rate} {(tier.Adjustment < 0 ? '-' : '+')} {Words.Amount(Math.Abs(tier.Adjustment), unit)}";
    }

    private string Named(string ending, Func<Band, decimal> amount)
    {
        var first = amount(bands.Bands[0]);
        if (bands.Bands.All(band => amount(band) == first))
        {
            return section.Parameter(stem + ending, first, unit).Reference;
        }

        var cells = bands.Bands.Select(band => new Cell(band.Name, Words.Amount(amount(band), unit)));
        return section.Table(stem + ending, dimension, unit, cells).Reference;
    }
}
