using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Packs.Periods;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Charges;

/// <summary>A bill's energy in one band, and in all of them together, as a formula reads each.</summary>
internal sealed record EnergyQuantity(string InBand, string Whole);

/// <summary>Writes the quantities of energy that are priced: by band, and net of exports where the record says so.</summary>
internal sealed class EnergyMeter
{
    private const string Unit = "kWh";
    private readonly SectionDraft _energy;
    private readonly ExportRule _rule;
    private readonly bool _isSeasonal;
    private readonly string? _table;

    public EnergyMeter(SectionDraft energy, BandSet bands)
    {
        _energy = energy;
        _rule = energy.Version.Record.ExportRule;
        _isSeasonal = bands.Schedule.IsSeasonal;
        _table = bands.IsSingle ? null : bands.AddTable(energy, Kind, Dimension);
        energy.Read(Input.Use);
    }

    public Dimension Dimension => _isSeasonal ? Dimension.Season : Dimension.Band;

    public string Indexes => _table is null ? "[a,P]" : $"[a,{Dimension.Index},P]";

    /// <summary>Whether exports offset use over the whole bill.</summary>
    public bool IsNetted => _rule == ExportRule.NetMetering;

    private string Kind => _isSeasonal ? "Season" : "Band";

    public EnergyQuantity Taken(bool isTiered) => Quantity(_energy, "Use", "Export", "NetUse", isTiered);

    public EnergyQuantity Sent(SectionDraft exports, bool isTiered)
    {
        exports.Read(Input.Export);
        return Quantity(exports, "Export", "Use", "Surplus", isTiered);
    }

    private EnergyQuantity Quantity(SectionDraft section, string flow, string opposite, string netName, bool needsWhole)
    {
        if (_rule is not (ExportRule.NetMetering or ExportRule.NetBillingHourly))
        {
            return Gross(section, flow);
        }

        section.Read(Input.Export);
        if (_rule == ExportRule.NetBillingHourly)
        {
            return Gross(
                section,
                section.Formula("Hourly" + netName, "[a,h]", Unit, $"max({flow}[a,h] - {opposite}[a,h], 0)").Name
            );
        }

        var net = section
            .Formula(
                netName,
                Indexes,
                Unit,
                $"max({Gross(_energy, flow).InBand} - {Gross(_energy, opposite).InBand}, 0)"
            )
            .Reference;
        var whole =
            _table is not null && needsWhole
                ? section.Formula("Whole" + netName, "[a,P]", Unit, $"sum({net} for {Dimension.Index})").Reference
                : net;
        return new EnergyQuantity(net, whole);
    }

    private EnergyQuantity Gross(SectionDraft section, string flow)
    {
        var whole = $"{flow}[a,P]";
        if (_table is null)
        {
            return new EnergyQuantity(whole, whole);
        }

        var step = _isSeasonal ? "d" : "h";
        var sum = $"sum({flow}[a,{step}] for {step} in P where {_table}[{step}] == {Dimension.Index})";
        return new EnergyQuantity(section.Formula(Kind + flow, Indexes, Unit, sum).Reference, whole);
    }
}
