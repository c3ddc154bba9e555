using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Packs.Periods;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Charges;

/// <summary>Turns one record into rules, and into notes of what the rules leave out.</summary>
internal static class Translation
{
    private const int MinutesInHour = 60;

    public static VersionDraft Of(UrdbRecord record, Vocabulary vocabulary)
    {
        var version = new VersionDraft(record, vocabulary);
        DemandCharge.AddAll(version);
        NoteDemandWindow(version);
        SmallCharges.AddFuel(version);
        AddEnergy(version);
        SmallCharges.AddReactive(version);
        SmallCharges.AddFixed(version);
        SmallCharges.AddMinimum(version);
        NoteTheRest(version);
        return version;
    }

    // Free energy is still written if nothing else reads Use, since Use is what names the accounts to bill.
    private static void AddEnergy(VersionDraft version)
    {
        var structure = version.Record.Energy
            ?? RateStructure.Monthly(RecordReader.EnergyField, new decimal[MonthSet.InYear]);
        var bands = BandSet.Of(structure, version);
        if (!bands.IsFree || EnergyCharge.Sells(bands) || version.Sections.Count == 0)
        {
            EnergyCharge.Add(version, bands);
        }

        if (bands.IsFree)
        {
            version.Note("The record gives no price for energy, so none is billed.");
        }
    }

    private static void NoteDemandWindow(VersionDraft version)
    {
        var minutes = version.Record.DemandWindow;
        var measuresDemand =
            version.Sections.Count > 0
            || version.Record.Energy?.Tiers.Any(tier => tier.Scale.Demand is not null) == true;
        if (measuresDemand && minutes is not (0 or MinutesInHour))
        {
            version.Note(
                $"demandwindow is {Words.Number(minutes)} minutes, but demand is taken from whole hours of Use. A shorter peak may be higher."
            );
        }
    }

    private static void NoteTheRest(VersionDraft version)
    {
        var record = version.Record;
        if (record.ServiceType?.ToUpperInvariant() is "DELIVERY" or "ENERGY")
        {
            version.Note(
                $"servicetype is '{record.ServiceType}': the record covers only that part of the service, and the rest is billed elsewhere."
            );
        }

        foreach (var remark in record.Defaults)
        {
            version.Note($"{remark.Field} {remark.Text}.");
        }

        foreach (var remark in record.Unbilled)
        {
            version.Note($"{remark.Field} is not billed: {remark.Text}".TrimEnd());
        }
    }
}
