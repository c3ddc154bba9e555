using System.Text.Json;
using TariffDsl.Import.Records;

namespace TariffDsl.Import.Urdb;

/// <summary>A record of the Utility Rate Database, with its fields typed and checked. Its text is <see cref="PlainText"/>.</summary>
internal sealed record UrdbRecord(SourceLocation Location, string Label)
{
    public string? Name { get; init; }

    public string? Utility { get; init; }

    public string? Sector { get; init; }

    /// <summary>The label of the record that this one replaces.</summary>
    public string? Supersedes { get; init; }

    public DateOnly? StartDate { get; init; }

    public DateOnly? EndDate { get; init; }

    public string? Description { get; init; }

    /// <summary>Whether the record covers delivery, energy or both.</summary>
    public string? ServiceType { get; init; }

    /// <summary>Fields that describe the tariff and set no charge, each under its heading.</summary>
    public IReadOnlyList<Remark> Particulars { get; init; } = [];

    public string? EnergyComments { get; init; }

    public string? DemandComments { get; init; }

    public Limits DemandLimits { get; init; }

    public Power DemandLimitsUnit { get; init; }

    public Limits EnergyLimits { get; init; }

    public RateStructure? Energy { get; init; }

    public RateStructure? Fuel { get; init; }

    public ExportRule ExportRule { get; init; }

    public DemandRates? FlatDemand { get; init; }

    public DemandRates? TimeOfUseDemand { get; init; }

    public DemandRates? CoincidentDemand { get; init; }

    /// <summary>The minutes over which the utility measures demand; 0 if the record does not say.</summary>
    public decimal DemandWindow { get; init; }

    public LookBack? LookBack { get; init; }

    /// <summary>For each month, the share of earlier demand that is its floor.</summary>
    public IReadOnlyList<decimal>? Ratchet { get; init; }

    public decimal ReactiveRate { get; init; }

    public TimedCharge? Fixed { get; init; }

    public TimedCharge? ExtraMeter { get; init; }

    public TimedCharge? Minimum { get; init; }

    public TimedCharge? YearlyMinimum { get; init; }

    /// <summary>Fields that may bear on a bill, but that no rule can be made from.</summary>
    public IReadOnlyList<Remark> Unbilled { get; init; } = [];

    /// <summary>Fields that the record leaves out, each with what was taken in its place.</summary>
    public IReadOnlyList<Remark> Defaults { get; init; } = [];

    /// <exception cref="TariffException">The record is not sound; the message names the field.</exception>
    public static UrdbRecord Read(RawRecord raw)
    {
        try
        {
            using var json = JsonDocument.Parse(raw.Json);
            if (json.RootElement.ValueKind != JsonValueKind.Object)
            {
                throw UrdbProblems.Unreadable(raw.Location, "it is not an object");
            }

            return new RecordReader(new FieldSet(new Field("", json.RootElement, raw.Location))).Read();
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            // Text that is not Unicode is found only when it is read, and is reported as an invalid operation.
            throw UrdbProblems.Unreadable(raw.Location, PlainText.Of(fault.Message));
        }
    }
}
