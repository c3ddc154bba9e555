using NodaTime;

namespace TariffDsl;

/// <summary>One side of a <see cref="RuleComparison"/>.</summary>
/// <param name="Pack">The rules.</param>
/// <param name="Label">What reports call this side.</param>
/// <param name="Date">The day to read them on. If null, the other side's day, or else all their versions.</param>
public sealed record ComparedRules(RulePack Pack, string Label, LocalDate? Date = null);

/// <summary>How two sets of rules are found and compared.</summary>
public sealed record CompareOptions
{
    /// <summary>The pack that a side means if it is written as a bare date or as a git revision.</summary>
    public string Folder { get; init; } = ".";

    /// <summary>
    /// If <see cref="Folder"/> is an installed copy, the original's path from the top of the current git repository.
    /// Revisions are read there, and messages name the pack so.
    /// </summary>
    public string? OriginalPath { get; init; }

    /// <summary>Tells the date. An edit to today or before is retroactive.</summary>
    public IClock Clock { get; init; } = SystemClock.Instance;

    /// <summary>Stops the work between its steps, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
