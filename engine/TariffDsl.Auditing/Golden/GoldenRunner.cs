using System.Diagnostics;
using TariffDsl.Compilation;
using TariffDsl.Evaluation;

namespace TariffDsl.Auditing.Golden;

/// <summary>Runs one of a pack's golden cases at a time. Safe on any thread.</summary>
internal sealed class GoldenRunner(RulePack pack, GoldenOptions options, Coverage? coverage = null)
{
    /// <exception cref="TariffException">The case file is wrong, or its C# functions are not allowed.</exception>
    public GoldenCaseResult Run(string name)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var clock = Stopwatch.StartNew();
        var golden = GoldenCase.Read(Path.Combine(options.Folder, name));
        var verdict = new Verdict();
        try
        {
            JudgeSuccess(golden, Work(golden), verdict);
        }
        catch (TariffException refusal) when (refusal.Diagnostics[0].Code != RunProblems.ScriptsNotAllowedCode)
        {
            JudgeRefusal(golden, refusal, verdict);
        }

        return new GoldenCaseResult(name, verdict.Failures, verdict.WasUpdated, clock.Elapsed);
    }

    private List<Outcome> Work(GoldenCase golden)
    {
        var cycles = golden.CyclesPath is { } path ? pack.ReadCycles(path) : null;
        var data = pack.ReadData(golden.Data, new ReadOptions { Cycles = cycles, Cancellation = options.Cancellation });
        var run = golden.Options with
        {
            Cycles = cycles,
            Functions = options.Functions,
            Cancellation = options.Cancellation,
            Coverage = coverage,
        };
        return golden.Names.Count == 0 ? [Settle()] : [.. golden.Names.Select(Evaluate)];

        Outcome Settle()
        {
            var statement = pack.Settle(data, run);
            var expected = new ExpectedRows(golden.ExpectedPath, TextRows.Of(statement), places: null);
            return new Outcome(expected, statement.Notices);
        }

        Outcome Evaluate(string name)
        {
            var values = pack.Evaluate(name, data, run);
            var expected = new ExpectedRows(golden.ExpectedPathOf(name), TextRows.Of(values), golden.Places);
            return new Outcome(expected, values.Notices);
        }
    }

    private void JudgeSuccess(GoldenCase golden, List<Outcome> outcomes, Verdict verdict)
    {
        if (golden.Error is null)
        {
            outcomes.ForEach(outcome => JudgeRows(outcome.Expected, verdict));
        }

        var notices = string.Join('\n', outcomes.SelectMany(outcome => outcome.Notices));
        foreach (var missing in golden.Warnings.Where(text => !notices.Contains(text, StringComparison.Ordinal)))
        {
            verdict.Failures.Add($"expected a warning with '{missing}', but got:\n{notices}");
        }

        if (golden.Error is not null)
        {
            verdict.Failures.Add($"expected an error with '{golden.Error}', but the run succeeded");
        }
    }

    private void JudgeRows(ExpectedRows expected, Verdict verdict)
    {
        var differences = expected.Differences();
        if (differences.Count > 0 && options.Update)
        {
            expected.Update();
            verdict.WasUpdated = true;
        }
        else
        {
            verdict.Failures.AddRange(differences);
        }
    }

    private static void JudgeRefusal(GoldenCase golden, TariffException refusal, Verdict verdict)
    {
        if (golden.Error is null)
        {
            verdict.Failures.Add(refusal.Message);
        }
        else if (!refusal.Diagnostics.Any(problem => Says(problem, golden.Error)))
        {
            verdict.Failures.Add($"expected an error with '{golden.Error}', but got:\n{refusal.Message}");
        }
    }

    // The quoted source line is left out, since it could hold the text by chance.
    private static bool Says(Diagnostic problem, string text) =>
        (problem with { Location = null }).ToString().Contains(text, StringComparison.Ordinal);

    /// <summary>A statement or one name's values, paired with the file that it should match.</summary>
    private sealed record Outcome(ExpectedRows Expected, IReadOnlyList<Diagnostic> Notices);

    private sealed class Verdict
    {
        public List<string> Failures { get; } = [];

        public bool WasUpdated { get; set; }
    }
}
