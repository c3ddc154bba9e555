using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Packs.Periods;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Charges;

/// <summary>The charge for energy, and the credit for what is exported.</summary>
internal sealed class EnergyCharge
{
    private const string PriceUnit = "USD/kWh";
    private readonly SectionDraft _energy;
    private readonly BandSet _bands;
    private readonly EnergyMeter _meter;

    private EnergyCharge(VersionDraft version, BandSet bands)
    {
        _energy = version.Add(Heading.Energy);
        _energy.Comments = version.Record.EnergyComments;
        _bands = bands;
        _meter = new EnergyMeter(_energy, bands);
    }

    public static void Add(VersionDraft version, BandSet bands)
    {
        var charge = new EnergyCharge(version, bands);
        charge.AddCharge();
        if (Sells(bands))
        {
            charge.AddCredit(version.Add(Heading.Exports));
        }

        if (ExportNote(version.Record.ExportRule, Sells(bands)) is { } note)
        {
            version.Note(note);
        }
    }

    public static bool Sells(BandSet bands) => bands.Tiers.Any(tier => tier.Sell != 0);

    private static string? ExportNote(ExportRule rule, bool sells) =>
        (rule, sells) switch
        {
            (ExportRule.NetMetering, true) =>
                "Net metering: any Export (kWh by the hour) offsets Use in the same bill and band. A surplus is credited at the sell rate, and is not carried forward.",
            (ExportRule.NetMetering, false) =>
                "Net metering: any Export (kWh by the hour) offsets Use in the same bill and band. The record has no sell rate, so a surplus earns nothing, and it is not carried forward.",
            (ExportRule.Unstated, true) =>
                "The record has sell rates but no dgrules. Any Export (kWh by the hour) is credited at the sell rate, and does not offset Use.",
            (ExportRule.BuyAllSellAll, true) =>
                "Buy all, sell all: Use is read as all that the site consumes, and Export (kWh by the hour) as all that it generates.",
            (not ExportRule.Unstated, false) =>
                "dgrules says that exports are bought, but the record has no sell rate, so they earn nothing.",
            _ => null,
        };

    private void AddCharge()
    {
        var line = Bill(_energy, _bands, "Energy", "Energy", _meter.Taken(_bands.IsTiered));
        _energy.Lines.Add(_meter.IsNetted ? line with { OnChange = "prorate" } : line);
    }

    private void AddCredit(SectionDraft exports)
    {
        var bands = _bands.Bands.Select(band =>
            band with
            {
                Tiers = TierLadder.WithoutRepeats([.. band.Tiers.Select(Sold)]),
            }
        );
        var prices = _bands with { Bands = [.. bands] };
        if (prices.IsTiered)
        {
            exports.Version.Note(
                "Sell rates differ by tier. The bill's credited exports fill the tiers from zero, apart from its use."
            );
        }

        var line = Bill(exports, prices, "Sell", "ExportCredit", _meter.Sent(exports, prices.IsTiered));
        exports.Lines.Add(line with { IsCredit = true, OnChange = _meter.IsNetted ? "prorate" : line.OnChange });

        static Tier Sold(Tier tier) => tier with { Rate = tier.Sell, Adjustment = 0 };
    }

    private Line Bill(SectionDraft section, BandSet bands, string stem, string name, EnergyQuantity quantity)
    {
        var prices = new PriceList(section, bands, stem, PriceUnit, _meter.Dimension);
        var item = bands.IsSingle ? null : _meter.Dimension;
        if (!bands.IsTiered)
        {
            var amount = section.Formula(name, _meter.Indexes, Words.Money, $"{quantity.InBand} * {prices.Price()}");
            return new Line(amount.Name, item) { OnChange = null };
        }

        if (bands.IsSingle)
        {
            return new Line(prices.Tiers(name, bands.Bands[0], quantity.Whole, Bound).Name);
        }

        // The tiers are filled by the whole bill's energy, and each band pays its share of what its own tiers come to.
        var whole = section.Formula(
            $"Whole{stem}Cost",
            _meter.Indexes,
            Words.Money,
            prices.TiersByBand(_ => quantity.Whole, Bound)
        );
        var share = $"if {quantity.InBand} > 0 then {whole.Reference} * {quantity.InBand} / {quantity.Whole} else 0";
        return new Line(section.Formula(name, _meter.Indexes, Words.Money, share).Name, item);
    }

    private string Bound(Tier tier)
    {
        var max = Words.Number(tier.Max!.Value);
        if (tier.Scale.Demand is not { } power)
        {
            return tier.Scale.Daily ? $"{max} kWh/day * days(P)" : $"{max} kWh";
        }

        var unit = Words.Unit(power);
        var peak = _energy.Formula("Peak", "[a,P]", unit, Peaks.Highest(_energy, power)).Reference;
        return tier.Scale.Daily ? $"\"{max} kWh/{unit}-day * {peak} * days(P)\"" : $"\"{max} kWh/{unit} * {peak}\"";
    }
}
