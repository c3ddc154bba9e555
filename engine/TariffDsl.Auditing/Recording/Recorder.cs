using TariffDsl.Data.Sources;
using TariffDsl.Rules;

namespace TariffDsl.Auditing.Recording;

/// <summary>Settles a run between two looks at its files, and makes its record.</summary>
internal static class Recorder
{
    public static RecordedRun Record(RunToRecord run, string recordPath)
    {
        Notation.RequirePeriod(run.Options.Period);
        run = WithCyclesPath(run);
        RequirePlace(recordPath, run.StatementPath);

        var folder = new RecordFolder(recordPath);
        var inputs = RecordedInputs.Of(run, folder);

        // The files are found as verifying will find them: from the record's own paths.
        var packs = Path.GetFullPath(Path.Combine(run.Rules, ".."));
        var inventory = Inventory.Take(inputs.Locate(folder, packs), folder);
        RequireNoInput(recordPath, "record", run, inventory);
        if (run.StatementPath is { } statementPath)
        {
            RequireNoInput(statementPath, "statement", run, inventory);
        }

        inventory.RequireReadable();
        var statement = FileRun.Settle(run);
        inventory.RequireUnchanged();

        var record = new RunRecord(RunRecord.CurrentVersion, inputs, inventory.Files, Hashes.OfStatement(statement));
        return new RecordedRun(statement, RecordWriter.Write(record), recordPath);
    }

    private static RunToRecord WithCyclesPath(RunToRecord run)
    {
        if (run.CyclesPath is not null || run.Options.Cycles is not { } cycles)
        {
            return run;
        }

        return run with
        {
            CyclesPath = cycles.Path ?? throw new TariffException(RecordProblems.CyclesInMemory()),
        };
    }

    private static void RequirePlace(string recordPath, string? statementPath)
    {
        if (Path.GetFileName(recordPath) is "" || Directory.Exists(recordPath))
        {
            throw new TariffException(RecordProblems.NoPlace(recordPath, "it names a folder"));
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(recordPath))))
        {
            throw new TariffException(RecordProblems.NoPlace(recordPath, "its folder does not exist"));
        }

        if (statementPath is { Length: > 0 } && RealPath.AreSame(recordPath, statementPath))
        {
            throw new TariffException(RecordProblems.NoPlace(recordPath, "the statement is to be written there"));
        }
    }

    private static void RequireNoInput(string path, string what, RunToRecord run, Inventory inventory)
    {
        if (path is "")
        {
            return;
        }

        var inPack = Path.GetRelativePath(RealPath.Of(run.Rules), RealPath.Of(path));
        var wouldBeRules = PackSource.IsRuleFile(inPack.Replace(Path.DirectorySeparatorChar, '/'));
        if (inventory.Holds(path) || wouldBeRules || SourcesFile.IsNamed(path))
        {
            throw new TariffException(RecordProblems.OverInput(path, what));
        }
    }
}
