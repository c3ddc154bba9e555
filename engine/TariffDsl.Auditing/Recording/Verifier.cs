using TariffDsl.Evaluation;

namespace TariffDsl.Auditing.Recording;

/// <summary>Holds today's files and today's statement against a record.</summary>
internal static class Verifier
{
    public static Verification Verify(string recordPath, VerifyOptions options)
    {
        var record = RecordReader.Read(recordPath);
        var folder = new RecordFolder(recordPath);
        var run = WithCallersOptions(record.Inputs.Locate(folder, options.BuiltInPacks), options);

        var inventory = Inventory.Take(run, folder);
        if (options.ReportPath is { Length: > 0 } path && (inventory.Holds(path) || RealPath.AreSame(path, recordPath)))
        {
            throw new TariffException(RecordProblems.OverInput(path, "result"));
        }

        var differences = Compare(record.Files, inventory.Files);
        var attempt = TrySettle(run, filesAreSame: differences.Count == 0);
        inventory.RequireUnchanged();

        return new Verification
        {
            RecordedVersion = record.Version,
            CurrentVersion = RunRecord.CurrentVersion,
            BuiltInPack = record.Inputs.RulesAreBuiltIn ? record.Inputs.Rules : null,
            RecordedFiles = record.Files.Count,
            Differences = differences,
            Outcome = OutcomeOf(attempt.Statement, record),
            Statement = attempt.Statement,
            Refusal = attempt.Refusal,
        };
    }

    private static RunToRecord WithCallersOptions(RunToRecord run, VerifyOptions caller)
    {
        var options = run.Options with
        {
            Functions = caller.Functions,
            Cancellation = caller.Cancellation,
            Progress = caller.Progress,
        };
        return run with { Options = options };
    }

    private static Attempt TrySettle(RunToRecord run, bool filesAreSame)
    {
        try
        {
            return new Attempt(FileRun.Settle(run), []);
        }
        catch (TariffException refusal) when (!(filesAreSame && LacksOnlyScripts(refusal)))
        {
            return new Attempt(null, refusal.Diagnostics);
        }
    }

    // That says nothing against the record: it is the request that is incomplete.
    private static bool LacksOnlyScripts(TariffException refusal) =>
        refusal
            .Diagnostics.Where(problem => problem.Severity == Severity.Error)
            .All(error => error.Code == RunProblems.ScriptsNotAllowedCode);

    private static StatementOutcome OutcomeOf(Statement? statement, RunRecord record)
    {
        if (statement is null)
        {
            return StatementOutcome.Unsettled;
        }

        return Hashes.OfStatement(statement) == record.StatementHash ? StatementOutcome.Same : StatementOutcome.Differs;
    }

    private static List<FileDifference> Compare(IReadOnlyList<RecordedFile> recorded, IReadOnlyList<RecordedFile> found)
    {
        var today = found.ToDictionary(file => (file.Role, file.Path));
        var differences = new List<FileDifference>();
        foreach (var file in recorded)
        {
            if (!today.Remove((file.Role, file.Path), out var now))
            {
                differences.Add(new FileDifference(file.Path, file.Role, FileChange.Missing));
            }
            else if (now.Hash != file.Hash)
            {
                differences.Add(new FileDifference(file.Path, file.Role, FileChange.Changed));
            }
        }

        differences.AddRange(today.Values.Select(file => new FileDifference(file.Path, file.Role, FileChange.Added)));
        return [.. differences.OrderBy(file => file.Role).ThenBy(file => file.Path, StringComparer.Ordinal)];
    }

    private sealed record Attempt(Statement? Statement, IReadOnlyList<Diagnostic> Refusal);
}
