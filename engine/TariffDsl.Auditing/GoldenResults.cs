namespace TariffDsl;

/// <summary>How a pack's golden cases fared.</summary>
/// <param name="PackName">The tariff's name.</param>
/// <param name="Cases">The cases, in order of their names.</param>
/// <param name="Coverage">Null unless it was asked for.</param>
public sealed record GoldenResults(string PackName, IReadOnlyList<GoldenCaseResult> Cases, GoldenCoverage? Coverage)
{
    /// <summary>How many cases failed.</summary>
    public int Failed => Cases.Count(result => !result.Passed);
}

/// <summary>How one golden case fared.</summary>
/// <param name="Name">The path of its folder within the tests folder.</param>
/// <param name="Failures">What was not as expected, for a reader.</param>
/// <param name="WasUpdated">Whether an expected file was rewritten.</param>
/// <param name="Time">How long it took.</param>
public sealed record GoldenCaseResult(string Name, IReadOnlyList<string> Failures, bool WasUpdated, TimeSpan Time)
{
    /// <summary>Whether it has no failures.</summary>
    public bool Passed => Failures.Count == 0;
}

/// <summary>How much of a pack its golden cases reach.</summary>
/// <param name="Total">How many rules, versions and branches there are.</param>
/// <param name="Unreached">Those that no case reached, in reading order.</param>
public sealed record GoldenCoverage(int Total, IReadOnlyList<UnreachedRule> Unreached);

/// <summary>A rule, version or branch that no golden case reached.</summary>
/// <param name="What">What it is, for a reader.</param>
/// <param name="Location">Where it is written.</param>
public sealed record UnreachedRule(string What, SourceLocation Location);
