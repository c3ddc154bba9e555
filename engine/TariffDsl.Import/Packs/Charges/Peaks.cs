using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Charges;

/// <summary>Formulas for the highest hour, in each unit of demand.</summary>
internal static class Peaks
{
    /// <summary>The electrical horsepower, by definition.</summary>
    public const decimal KilowattsPerHorsepower = 0.746m;

    /// <summary>The highest of a billing period's hours that meet a condition, or 0 if none does.</summary>
    public static string Highest(SectionDraft section, Power power, string? condition = null) =>
        InUnit(section, power, HighestTerm(section, power, condition, "P"));

    /// <summary>The same over some earlier bills. It reads the inputs themselves, since no rule need have been in force then.</summary>
    public static string HighestBefore(SectionDraft section, Power power, int bills, string? condition = null)
    {
        section.Version.LooksBack = true;
        return InUnit(section, power, $"max({HighestTerm(section, power, condition, "p")} for p in P-{bills} .. P-1)");
    }

    private static string HighestTerm(SectionDraft section, Power power, string? condition, string period)
    {
        var use = section.Read(Input.Use);
        var term = power == Power.KilovoltAmperes ? $"pow({use}, 2) + pow({section.Read(Input.Reactive)}, 2)" : use;
        return condition is null
            ? $"max({term} for h in {period})"
            : $"max(if {condition} then {term} else 0 for h in {period})";
    }

    private static string InUnit(SectionDraft section, Power power, string highest)
    {
        switch (power)
        {
            case Power.KilovoltAmperes:
                section.Version.Note(
                    "Demand is in kVA, worked out from Use and Reactive (kVArh by the hour). Without Reactive the power factor is taken as 1, which gives the least that can be billed."
                );
                return $"sqrt({highest}) / 1 hour";
            case Power.Horsepower:
                var factor = Words.Amount(KilowattsPerHorsepower, "kW/hp");
                section.Version.Note(
                    $"Demand is in horsepower, read as the highest hour at {factor}. The utility may bill the motors' rated power instead."
                );
                return $"{highest} / 1 hour / {factor}";
            default:
                return $"{highest} / 1 hour";
        }
    }
}
