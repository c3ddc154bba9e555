namespace TariffDsl;

/// <summary>A run that is to be proved later, named by its files.</summary>
/// <param name="Rules">The pack's folder.</param>
/// <param name="Data">Folders and files of period data. The last part of each may hold <c>*</c> or <c>?</c>.</param>
/// <param name="Options">What to settle. Reading cycles come from <see cref="CyclesPath"/>.</param>
public sealed record RunToRecord(string Rules, IReadOnlyList<string> Data, RunOptions Options)
{
    /// <summary>Whether the pack ships with the program, so that the record gives its name and not its place.</summary>
    public bool RulesAreBuiltIn { get; init; }

    /// <summary>The path by which messages name the pack, if not <see cref="Rules"/>.</summary>
    public string? RulesShownAs { get; init; }

    /// <summary>The file of reading cycles, if any.</summary>
    public string? CyclesPath { get; init; }

    /// <summary>Folders and files of corrections to the data. They may hold wildcards too.</summary>
    public IReadOnlyList<string> Corrections { get; init; } = [];

    /// <summary>Where the statement will be saved, if anywhere. A path that the run reads is refused.</summary>
    public string? StatementPath { get; init; }

    /// <summary>Told what fraction of the data has been read.</summary>
    public IProgress<double>? ReadingProgress { get; init; }
}
