namespace TariffDsl;

/// <summary>How the same golden cases fare under two sets of rules.</summary>
/// <param name="Cases">The cases, in order of their names. A pack may have none.</param>
public sealed record GoldenComparison(IReadOnlyList<ComparedCase> Cases);

/// <summary>One golden case under two sets of rules.</summary>
/// <param name="Before">How it fared under the old rules.</param>
/// <param name="After">How it fared under the new rules.</param>
public sealed record ComparedCase(GoldenCaseResult Before, GoldenCaseResult After)
{
    /// <summary>Whether it starts to fail, stops failing, or fails in another way.</summary>
    public bool Changes => !Before.Failures.SequenceEqual(After.Failures);
}
