using TariffDsl.Diagnostics;

namespace TariffDsl.Rules;

/// <summary>What can be wrong with a table of tiers.</summary>
internal static class TierProblems
{
    private const string CountedFromZero =
        "list the tiers lowest first; 'up_to' counts from zero, not from the row above";

    public static Diagnostic NoRows(SourceSpan at) =>
        Error("TD0120", at, "a table of tiers has no rows", "add a row, as in - { price: 0.10 USD/kWh }");

    public static Diagnostic OpenBeforeLast(SourceSpan at) =>
        Error(
            "TD0120",
            at,
            "this tier has no 'up_to', so nothing is left for the rows below it",
            "say where it ends; only the last row may leave 'up_to' out"
        );

    public static Diagnostic OutOfOrder(SourceSpan at, string bound, string earlier) =>
        Error(
            "TD0121",
            at,
            $"this tier ends at {bound}, but an earlier one already reaches {earlier}",
            CountedFromZero
        );

    public static Diagnostic BelowZero(SourceSpan at, string bound) =>
        Error("TD0121", at, $"this tier ends at {bound}, which is below zero", CountedFromZero);

    public static Diagnostic Unnamed(SourceSpan at) =>
        Error("TD0122", at, "this row has no 'tier', but another row has", "name the tier on every row, or on none");

    public static Diagnostic NamedTwice(YamlScalar name) =>
        Error("TD0122", name.Span, $"two rows are both the tier '{name.Text}'", "give each row a name of its own");

    public static Diagnostic NoDimension(YamlScalar name, string signature) =>
        Error(
            "TD0122",
            name.Span,
            $"no dimension of {signature} lists the tier '{name.Text}'",
            $"add a dimension to pack.yaml, as in tier: {{ index: t, members: [{name.Text}, ...] }}, "
                + "and put its index in the table's name; or leave 'tier' out"
        );

    public static Diagnostic RepeatedForMembers(SourceSpan at, string signature, string dimension, string member) =>
        Error(
            "TD0123",
            at,
            $"{signature} would be the whole table's amount once for each {dimension}",
            $"name each row, as in 'tier: {member}'; or read that index in a cell, or take it out of the name"
        );

    public static Diagnostic ParametersOutOfOrder(SourceSpan at, string bound, string earlier) =>
        new(
            Severity.Warning,
            "TD0124",
            $"this tier is always empty: it ends at {bound}, but the one above reaches {earlier}",
            at.Location,
            CountedFromZero + "; for a tier that is meant to be empty, give it the same bound"
        );

    public static Diagnostic BarePrice(SourceSpan at, string price, string unit) =>
        Error(
                "TD0125",
                at,
                $"this price has no unit, but another tier's is in {unit}",
                $"write it as in {price} {unit}"
            )
            .FixedBy(Fix.Append(at, $" {unit}", $"Add the unit {unit}"));

    /// <summary>The reason that a run gives when it stops.</summary>
    public static string BeyondLastTier(string quantity, string bound) =>
        $"{quantity} is beyond the last tier, which ends at {bound}";

    private static Diagnostic Error(string code, SourceSpan at, string message, string remedy) =>
        new(Severity.Error, code, message, at.Location, remedy);
}
