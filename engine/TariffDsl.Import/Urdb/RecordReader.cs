namespace TariffDsl.Import.Urdb;

/// <summary>Reads the fields of one record, under the names of version 3 of the API and of later ones.</summary>
internal sealed class RecordReader(FieldSet fields)
{
    public const string EnergyField = "energyratestructure";
    private const int LongestLookBack = 120;

    private static readonly Remark[] Headings =
    [
        new("basicinformationcomments", "Comments"),
        new("source", "Source"),
        new("sourceparent", "Source's page"),
        new("uri", "Record"),
        new("eiaid", "Utility's EIA number"),
        new("approved", "Approved in the URDB"),
        new("is_default", "Default tariff"),
        new("voltagecategory", "Voltage"),
        new("voltageminimum", "Least volts"),
        new("voltagemaximum", "Most volts"),
        new("phasewiring", "Wiring"),
        new("peakkwcapacityhistory", "Months of history for the demand limits"),
        new("peakkwhusagehistory", "Months of history for the energy limits"),
    ];

    private readonly List<Remark> _unbilled = [];
    private readonly List<Remark> _defaults = [];

    public UrdbRecord Read()
    {
        var record = WithCharges(WithDemand(WithEnergy(Described())));

        // When the database's own entry was edited says nothing about the tariff.
        fields.Take("revisions");
        fields.Take("latest_update");
        _unbilled.AddRange(fields.Untaken.Select(left => new Remark(PlainText.Of(left.Name), left.Words())));
        return HasCharges(record)
            ? record with
            {
                Unbilled = _unbilled,
                Defaults = _defaults,
            }
            : throw UrdbProblems.NoCharges(fields.Place);
    }

    private static bool HasCharges(UrdbRecord record) =>
        record.Energy is not null
        || (record.FlatDemand ?? record.TimeOfUseDemand ?? record.CoincidentDemand) is not null
        || (record.Fixed ?? record.Minimum ?? record.YearlyMinimum) is not null;

    private UrdbRecord Described()
    {
        var label = fields.Text("label")
            ?? throw UrdbProblems.Missing(fields.Place, "label", "a record's label names its pack");
        if (fields.Text("country") is { } country && country.ToUpperInvariant() is not ("USA" or "US"))
        {
            throw UrdbProblems.Foreign(fields.Place, country);
        }

        return new UrdbRecord(fields.Place, label)
        {
            Name = fields.Text("name"),
            Utility = fields.Text("utility"),
            Sector = fields.Text("sector"),
            Supersedes = fields.Text("supersedes") ?? fields.Text("supercedes"),
            StartDate = fields.Take("startdate")?.Day(),
            EndDate = fields.Take("enddate")?.Day(),
            Description = fields.Text("description"),
            ServiceType = fields.Text("servicetype"),
            Particulars = Particulars(),
            DemandLimits = ReadLimits("peakkwcapacitymin", "peakkwcapacitymax"),
            DemandLimitsUnit = fields.Take("demandunits")?.OneOf(UnitNames.Demand).Demand ?? Power.Kilowatts,
            EnergyLimits = ReadLimits("peakkwhusagemin", "peakkwhusagemax"),
        };
    }

    private UrdbRecord WithEnergy(UrdbRecord record) =>
        record with
        {
            Energy = Structures().ByHour(EnergyField, "energyweekdayschedule", "energyweekendschedule"),
            EnergyComments = fields.Text("energycomments"),
            Fuel = Fuel(),
            ExportRule = ReadExportRule(),
        };

    private UrdbRecord WithDemand(UrdbRecord record)
    {
        var flat = Structures().ByMonth("flatdemandstructure", "flatdemandmonths");
        var timeOfUse = Structures().ByHour("demandratestructure", "demandweekdayschedule", "demandweekendschedule");
        var coincidentSchedule = fields.Has("coincidentschedule") ? "coincidentschedule" : "coincidentrateschedule";
        var coincident = Structures().ByHour("coincidentratestructure", coincidentSchedule, coincidentSchedule);
        return record with
        {
            FlatDemand = Demand(flat, "flatdemandunit"),
            TimeOfUseDemand = Demand(timeOfUse, "demandrateunit"),
            CoincidentDemand = Demand(coincident, "coincidentrateunit"),
            DemandComments = fields.Text("demandcomments"),
            DemandWindow = fields.Take("demandwindow")?.NotNegative() ?? 0,
            LookBack = ReadLookBack(),
            Ratchet = Ratchet(),
            ReactiveRate = fields.Number("demandreactivepowercharge"),
        };
    }

    private UrdbRecord WithCharges(UrdbRecord record)
    {
        var fixedUnit = fields.Take("fixedchargeunits");
        var minimum = Charge("mincharge", fields.Take("minchargeunits"));
        var yearly = minimum is { Per: ChargeTime.Year } ? minimum : null;
        var shorter = minimum is { Per: not ChargeTime.Year } ? minimum : null;
        return record with
        {
            Fixed = OrOlder(Charge("fixedchargefirstmeter", fixedUnit), "fixedmonthlycharge", ChargeTime.Month),
            ExtraMeter = Charge("fixedchargeeaaddl", fixedUnit),
            Minimum = OrOlder(shorter, "minmonthlycharge", ChargeTime.Month),
            YearlyMinimum = OrOlder(yearly, "annualmincharge", ChargeTime.Year),
        };
    }

    private StructureReader Structures() => new(fields, _unbilled);

    private List<Remark> Particulars()
    {
        var particulars = new List<Remark>();
        foreach (var heading in Headings)
        {
            if (fields.Take(heading.Field)?.Words() is { Length: > 0 } text)
            {
                particulars.Add(new Remark(heading.Text, text));
            }
        }

        return particulars;
    }

    private Limits ReadLimits(string leastName, string mostName)
    {
        var limits = new Limits(Limit(leastName), Limit(mostName));
        if (limits.Least > limits.Most)
        {
            _unbilled.Add(
                new Remark(
                    leastName,
                    FormattableString.Invariant(
                        $"{limits.Least} is above {mostName}, {limits.Most}, so neither limit is applied"
                    )
                )
            );
            return default;
        }

        return limits;
    }

    // The database writes 0 for a limit that is not set.
    private decimal? Limit(string name) =>
        fields.Take(name) is { IsEndless: false } field && field.NotNegative() is > 0 and var limit ? limit : null;

    private RateStructure? Fuel()
    {
        const string Name = "fueladjustmentsmonthly";
        var rates = fields.Take(Name)?.Months().ConvertAll(month => month.IsBlank ? 0 : month.Number());
        return rates is null || rates.TrueForAll(rate => rate == 0) ? null : RateStructure.Monthly(Name, rates);
    }

    private ExportRule ReadExportRule()
    {
        var isNetMetered = fields.Take("usenetmetering")?.Flag() ?? false;
        if (fields.Text("dgrules") is { } words)
        {
            if (UnitNames.ExportRules.TryGetValue(words, out var rule))
            {
                return rule;
            }

            _unbilled.Add(new Remark("dgrules", words));
        }

        return isNetMetered ? ExportRule.NetMetering : ExportRule.Unstated;
    }

    private DemandRates? Demand(RateStructure? structure, string unitName)
    {
        var unit = fields.Take(unitName) ?? fields.Take(unitName + "s");
        if (structure is null)
        {
            return null;
        }

        var scale = unit?.OneOf(UnitNames.Demand);
        return new DemandRates(structure, scale?.Demand ?? Power.Kilowatts, scale?.Daily ?? false);
    }

    private LookBack? ReadLookBack()
    {
        var share = fields.Take("lookbackpercent") is { } percent ? Share(percent) : 0;
        var range = fields
            .Take("lookbackrange")
            ?.Whole(LongestLookBack, $"write a count of months, up to {LongestLookBack}")
            ?? 0;
        var flags = fields.Take("lookbackmonths")?.Months();
        var months = flags is null ? default : MonthSet.Where(month => flags[month].Flag());
        return share == 0 ? null : new LookBack(share, range, months);
    }

    private List<decimal>? Ratchet()
    {
        var shares = fields
            .Take("demandratchetpercentage")
            ?.Months()
            .ConvertAll(month => month.IsBlank ? 0 : Share(month));
        return shares is not null && shares.Exists(share => share > 0) ? shares : null;
    }

    // The fields are called percentages, but the database holds 0.8 for 80%. The note of a ratchet gives the share as it was read.
    private static decimal Share(Field field) =>
        field.NotNegative() switch
        {
            <= 1 and var share => share,
            <= 100 and var percent => percent / 100,
            _ => throw field.Refusal("write a share, such as 0.8 for 80%"),
        };

    private TimedCharge? Charge(string name, Field? unit)
    {
        var amount = fields.Number(name);
        if (amount == 0)
        {
            return null;
        }

        if (unit is null)
        {
            _defaults.Add(new Remark(name, "has no unit, and is read as an amount for each month"));
        }

        return new TimedCharge(amount, unit?.OneOf(UnitNames.Charges) ?? ChargeTime.Month);
    }

    private TimedCharge? OrOlder(TimedCharge? charge, string olderName, ChargeTime per)
    {
        var field = fields.Take(olderName);
        var older = field?.Number() is { } amount and not 0 ? new TimedCharge(amount, per) : null;
        if (charge is not null && older is not null && charge != older)
        {
            _unbilled.Add(new Remark(olderName, $"{field?.Words()}, since a newer field gives the charge"));
        }

        return charge ?? older;
    }
}
