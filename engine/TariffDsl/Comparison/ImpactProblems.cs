namespace TariffDsl.Comparison;

/// <summary>The wording of problems with settling under two sides (TD054x).</summary>
internal static class ImpactProblems
{
    public static Diagnostic NotComparable(string key, string old, string @new) =>
        new(
            Severity.Error,
            "TD0540",
            $"amounts cannot be compared: the {key} is {old} on one side and {@new} on the other",
            Remedy: "leave out --data to see the changes alone"
        );

    public static Diagnostic On(Side side, Diagnostic problem) =>
        problem with
        {
            Details = [.. problem.Details, $"when settling under {side.Label}"],
        };
}
