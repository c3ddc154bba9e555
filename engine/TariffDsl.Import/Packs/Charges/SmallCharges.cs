using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Packs.Periods;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Charges;

/// <summary>The charges that take a formula or two: fuel, reactive power, fixed and minimum.</summary>
internal static class SmallCharges
{
    public static void AddFuel(VersionDraft version)
    {
        if (version.Record.Fuel is not { } fuel)
        {
            return;
        }

        version.Note(
            "fueladjustmentsmonthly is billed on each kWh of Use, on top of rate and adj, and with the same twelve prices in every year."
        );
        var section = version.Add(Heading.Fuel);
        section.Read(Input.Use);
        var months = BandSet.Of(fuel, version);
        var rate = new PriceList(section, months, "Fuel", "USD/kWh", Dimension.FuelMonth).Price();
        var formula = months.IsSingle
            ? $"Use[a,P] * {rate}"
            : $"sum(Use[a,d] * {rate.Split('[')[0]}[{months.AddTable(section, "FuelMonth", Dimension.FuelMonth)}[d]] for d in P)";
        section.Lines.Add(new Line(Money(section, "Fuel", formula)) { OnChange = null });
    }

    public static void AddReactive(VersionDraft version)
    {
        if (version.Record.ReactiveRate == 0)
        {
            return;
        }

        version.Note(
            "demandreactivepowercharge is billed on the highest hour of Reactive (kVArh by the hour), with no free allowance. Without Reactive, it is not billed."
        );
        var section = version.Add(Heading.Reactive);
        var rate = section.Parameter("ReactiveRate", version.Record.ReactiveRate, "USD/kVAr");
        var demand = section.Formula(
            "ReactiveDemand",
            "[a,P]",
            "kVAr",
            $"max(max({section.Read(Input.Reactive)} for h in P), 0) / 1 hour"
        );
        section.Lines.Add(new Line(Money(section, "ReactiveCharge", $"{demand.Reference} * {rate.Reference}")));
    }

    public static void AddFixed(VersionDraft version)
    {
        var record = version.Record;
        if ((record.Fixed ?? record.ExtraMeter) is null)
        {
            return;
        }

        var section = version.Add(Heading.Fixed);
        if (record.Fixed is { } first)
        {
            section.Lines.Add(new Line(Money(section, "FixedCharge", ForOneBill(section, "Fee", first))));
        }

        if (record.ExtraMeter is { } extra)
        {
            version.Note(
                "fixedchargeeaaddl is billed for each of ExtraMeters (a count by the month). Without it, the account has one meter."
            );
            section.Read(Input.ExtraMeters);
            var formula = $"ExtraMeters[a,month(last_day(P))] * {ForOneBill(section, "MeterFee", extra)}";
            section.Lines.Add(new Line(Money(section, "ExtraMeterCharge", formula)) { Heading = Heading.ExtraMeters });
        }
    }

    /// <summary>Makes the charges so far up to the minimum. Credits for exports are left out, so that it does not take them back.</summary>
    public static void AddMinimum(VersionDraft version)
    {
        var record = version.Record;
        if ((record.Minimum ?? record.YearlyMinimum) is null)
        {
            return;
        }

        var section = version.Add(Heading.Minimum);
        if (record.Minimum is { } minimum)
        {
            var shortfall = $"max({ForOneBill(section, "Minimum", minimum)}{LessCharges(version, "P")}, 0)";
            section.Lines.Add(new Line(Money(section, "MinimumCharge", shortfall)));
        }

        if (record.YearlyMinimum is { } yearly)
        {
            version.Note(
                "The yearly minimum is held against the bills that end in a calendar year, and any shortfall is billed with December 31. That bill needs the whole year's Use."
            );
            var least = section.Parameter("YearlyMinimum", yearly.Amount, "USD/year");
            var shortfall = section.Formula(
                "YearlyMinimumCharge",
                "[a,Y]",
                Words.Money,
                $"max({least.Reference}{LessCharges(version, "Y")}, 0)"
            );
            section.Lines.Add(new Line(shortfall.Name) { Heading = Heading.YearlyMinimum, OnChange = "last_day" });
        }
    }

    private static string LessCharges(VersionDraft version, string time)
    {
        var charges = version.Sections.SelectMany(section => section.Lines).Where(line => !line.IsCredit);
        return string.Concat(charges.Select(line => $" - billed({line.Name}[a,{time}])"));
    }

    private static string ForOneBill(SectionDraft section, string name, TimedCharge charge) =>
        charge.Per switch
        {
            ChargeTime.Day => $"{section.Parameter("Daily" + name, charge.Amount, "USD/day").Reference} * days(P)",
            ChargeTime.Month =>
                $"{section.Parameter("Monthly" + name, charge.Amount, "USD/month").Reference} * 1 month",
            ChargeTime.Year =>
                $"{section.Parameter("Yearly" + name, charge.Amount, "USD/year").Reference} / 12 * 1 month",
            _ => throw new ArgumentOutOfRangeException(nameof(charge)),
        };

    private static string Money(SectionDraft section, string name, string formula) =>
        section.Formula(name, "[a,P]", Words.Money, formula).Name;
}
