using System.Diagnostics;
using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Data;
using TariffDsl.Queries;
using TariffDsl.Reports.Plain;
using TariffDsl.Settlement;
using TariffDsl.Tables;

namespace TariffDsl.Cli.Golden;

/// <summary>How one case fared. It passed if it has no failures.</summary>
internal sealed record CaseResult(string Name, IReadOnlyList<string> Failures, bool WasUpdated, TimeSpan Time);

/// <summary>Runs a pack's golden cases, for <c>tariff test</c> and for <c>dotnet test</c> alike. Safe on any thread.</summary>
internal sealed class GoldenRunner(BoundPack pack, string testsFolder)
{
    public FunctionCompiler? Functions { get; init; }

    public Coverage? Coverage { get; init; }

    /// <summary>Whether expected files that differ are rewritten.</summary>
    public bool Updates { get; init; }

    /// <exception cref="TariffException">The case file is wrong, or the case needs C# functions that were not allowed.</exception>
    public CaseResult Run(string name)
    {
        var (clock, golden) = (Stopwatch.StartNew(), GoldenCase.Read(Path.Combine(testsFolder, name)));
        var (failures, wasUpdated) = (new List<string>(), false);
        try
        {
            var (data, options) = (
                DataLoader.Load(pack, golden.Data),
                golden.Options with
                {
                    Functions = Functions,
                    Coverage = Coverage,
                }
            );
            var results = (golden.Names.Count == 0 ? [null] : golden.Names.Cast<string?>())
                .Select(target => Result(golden, target, data, options))
                .ToList();
            foreach (var expected in golden.Error is null ? results.Select(result => result.Expected) : [])
            {
                var differences = expected.Differences();
                if (differences.Count > 0 && Updates)
                {
                    expected.Update();
                    wasUpdated = true;
                }
                else
                {
                    failures.AddRange(differences);
                }
            }

            var notices = string.Join('\n', results.SelectMany(result => result.Notices));
            failures.AddRange(
                golden
                    .Warnings.Where(text => !notices.Contains(text, StringComparison.Ordinal))
                    .Select(text => $"expected a warning with '{text}', but got:\n{notices}")
            );
            failures.AddRange(
                golden.Error is null ? [] : [$"expected an error with '{golden.Error}', but the run succeeded"]
            );
        }
        catch (TariffException refusal)
            when (refusal.Diagnostics[0].Code != Evaluation.RunProblems.ScriptsNotAllowedCode)
        {
            var isExpected =
                golden.Error is not null
                && refusal.Diagnostics.Any(problem =>
                    Wording(problem).Contains(golden.Error, StringComparison.Ordinal)
                );
            failures.AddRange(
                isExpected
                    ? []
                    :
                    [
                        golden.Error is null
                            ? refusal.Message
                            : $"expected an error with '{golden.Error}', but got:\n{refusal.Message}",
                    ]
            );
        }

        return new CaseResult(name, failures, wasUpdated, clock.Elapsed);
    }

    // Without the quoted source line, which could hold the expected text by chance.
    private static string Wording(Diagnostic problem) => (problem with { Location = null }).ToString();

    private static (ExpectedRows Expected, IReadOnlyList<Diagnostic> Notices) Result(
        GoldenCase golden,
        string? name,
        DataTables data,
        RunOptions options
    )
    {
        if (name is null)
        {
            var statement = Settler.Settle(data, options);
            return (new ExpectedRows(golden.ExpectedPath(null), Grid.Of(statement), null), statement.Notices);
        }

        var values = ValueLister.Evaluate(name, data, options);
        return (new ExpectedRows(golden.ExpectedPath(name), Grid.Of(values), golden.Places), values.Notices);
    }
}
