namespace TariffDsl.Auditing.Recording;

/// <summary>What a run was asked to do, with every path relative to the record.</summary>
/// <param name="Rules">The pack's folder, or the name of a built-in pack.</param>
/// <param name="RulesAreBuiltIn">Which of the two it is.</param>
/// <param name="Data">As they were given, with their wildcards.</param>
/// <param name="Options">Only those that affect the statement are recorded.</param>
internal sealed record RecordedInputs(
    string Rules,
    bool RulesAreBuiltIn,
    IReadOnlyList<string> Data,
    RunOptions Options
)
{
    public string? Cycles { get; init; }

    public IReadOnlyList<string> Corrections { get; init; } = [];

    public static RecordedInputs Of(RunToRecord run, RecordFolder folder)
    {
        var rules = run.RulesAreBuiltIn ? new DirectoryInfo(run.Rules).Name : folder.PathTo(run.Rules);
        return new RecordedInputs(rules, run.RulesAreBuiltIn, [.. run.Data.Select(folder.PathTo)], run.Options)
        {
            Cycles = run.CyclesPath is { } cycles ? folder.PathTo(cycles) : null,
            Corrections = [.. run.Corrections.Select(folder.PathTo)],
        };
    }

    /// <summary>The same run, with paths that hold from the current folder.</summary>
    public RunToRecord Locate(RecordFolder folder, string builtInPacks)
    {
        var rules = RulesAreBuiltIn ? Path.Combine(builtInPacks, Rules) : folder.Locate(Rules);
        return new RunToRecord(rules, [.. Data.Select(folder.Locate)], Options)
        {
            RulesAreBuiltIn = RulesAreBuiltIn,
            RulesShownAs = RulesAreBuiltIn ? Rules : null,
            CyclesPath = Cycles is null ? null : folder.Locate(Cycles),
            Corrections = [.. Corrections.Select(folder.Locate)],
        };
    }
}
