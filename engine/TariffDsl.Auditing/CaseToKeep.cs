namespace TariffDsl;

/// <summary>A run whose statement is to become a golden case.</summary>
/// <param name="Name">The case's folder under <c>tests</c>: letters, digits, <c>-</c>, <c>_</c> and <c>.</c>.</param>
/// <param name="Data">Folders and files of period data, which are copied into the case.</param>
/// <param name="Options">What to settle. Reading cycles come from <see cref="CyclesPath"/>.</param>
public sealed record CaseToKeep(string Name, IReadOnlyList<string> Data, RunOptions Options)
{
    /// <summary>The most data that a case takes, since it stays with the rules and runs in every test.</summary>
    public static long MostDataBytes => 20 << 20;

    /// <summary>What the case shows, and how its figures were checked.</summary>
    public string? About { get; init; }

    /// <summary>The file of reading cycles, if any.</summary>
    public string? CyclesPath { get; init; }
}

/// <summary>A golden case that was added to a pack, and that passes.</summary>
/// <param name="Name">The case's folder under <c>tests</c>.</param>
/// <param name="Files">What was written, by its path within the pack, in order.</param>
/// <param name="Lines">How many statement lines it expects.</param>
public sealed record KeptCase(string Name, IReadOnlyList<string> Files, int Lines);
