namespace TariffDsl;

/// <summary>What a run reads a file for.</summary>
public enum FileRole
{
    /// <summary>A file of the pack.</summary>
    Rules,

    /// <summary>Period data, or a <c>sources.yaml</c> that maps it.</summary>
    Data,

    /// <summary>Reading cycles, or a <c>sources.yaml</c> that maps them.</summary>
    Cycles,

    /// <summary>Corrections to the data, or a <c>sources.yaml</c> that maps them.</summary>
    Corrections,
}

/// <summary>How a file differs from its record.</summary>
public enum FileChange
{
    /// <summary>It has other bytes, or can no longer be read.</summary>
    Changed,

    /// <summary>The recorded run read it, and today's run does not find it.</summary>
    Missing,

    /// <summary>Today's run reads it, and the recorded run did not.</summary>
    Added,
}

/// <summary>How today's statement compares with the recorded one.</summary>
public enum StatementOutcome
{
    /// <summary>Every line is the same.</summary>
    Same,

    /// <summary>Some line differs.</summary>
    Differs,

    /// <summary>The run is now refused.</summary>
    Unsettled,
}

/// <summary>A file that is not as it was recorded.</summary>
/// <param name="Path">Its path from the record's folder; a built-in pack's file is under the pack's name.</param>
/// <param name="Role">What it is read for.</param>
/// <param name="Change">How it differs.</param>
public sealed record FileDifference(string Path, FileRole Role, FileChange Change);

/// <summary>What came of settling a recorded run again.</summary>
public sealed class Verification
{
    internal Verification() { }

    /// <summary>Whether every file and the statement are as recorded. The tool's version does not count.</summary>
    public bool IsVerified => Differences.Count == 0 && Outcome == StatementOutcome.Same;

    /// <summary>The version of the tool that made the record.</summary>
    public string RecordedVersion { get; internal init; } = "";

    /// <summary>The version of the tool that settled it again.</summary>
    public string CurrentVersion { get; internal init; } = "";

    /// <summary>The name of the built-in pack, if the run used one.</summary>
    public string? BuiltInPack { get; internal init; }

    /// <summary>How many files the record lists.</summary>
    public int RecordedFiles { get; internal init; }

    /// <summary>Each file that changed, went missing or was added, in order of role and path.</summary>
    public IReadOnlyList<FileDifference> Differences { get; internal init; } = [];

    /// <summary>Whether the statement is the same.</summary>
    public StatementOutcome Outcome { get; internal init; }

    /// <summary>Today's statement; null if the run is now refused.</summary>
    public Statement? Statement { get; internal init; }

    /// <summary>Why the run is now refused; empty if it is not.</summary>
    public IReadOnlyList<Diagnostic> Refusal { get; internal init; } = [];
}
