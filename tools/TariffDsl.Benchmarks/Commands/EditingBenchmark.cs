using System.Diagnostics;
using OmniSharp.Extensions.LanguageServer.Protocol;
using TariffDsl.Tests.Editing;

namespace TariffDsl.Benchmarks;

/// <summary>
/// Times what an editor of the NYISO pack waits for: diagnostics after a keystroke, and a whole check.
/// </summary>
internal static class EditingBenchmark
{
    private const int Edits = 100;
    private const string EditedFile = "schedule-1/6.1.2.2-annual-budget-charge.yaml";
    private const string Formula = "ISOCosts[Y] / TotalEstWithdrawalUnits[Y]";

    private static readonly string Pack = Path.Combine(Workspace.Root, "rules", "nyiso");

    public static async Task RunAsync(string tool, int runs)
    {
        var waits = await TypeAsync(tool);
        var checks = Enumerable
            .Range(0, runs)
            .Select(_ => Measurement.Of(Path.Combine(Workspace.Scratch, "check.txt"), Pack, tool, "check").Seconds);
        Console.WriteLine(
            $"Diagnostics for an edit: {Measurement.Median(waits):0} ms (median of {Edits}), "
                + $"{waits.Max():0} ms at worst."
        );
        Console.WriteLine($"tariff check: {Measurement.Median(checks):0.00} s (median of {runs}).");
    }

    // Every edit is new text, and every other one is a mistake, so no answer can be one that the server already had.
    private static async Task<List<double>> TypeAsync(string tool)
    {
        using var client = new LspClient(
            new ProcessStartInfo(tool, "lsp") { RedirectStandardInput = true, RedirectStandardOutput = true }
        );
        var path = Path.Combine(Pack, EditedFile);
        var file = DocumentUri.FromFileSystemPath(path);
        var text = await File.ReadAllTextAsync(path);
        await client.InitializeAsync();
        await client.OpenAsync(file, text);

        var waits = new List<double>();
        for (var edit = 0; edit < Edits; edit++)
        {
            var isMistake = edit % 2 == 0;
            var factor = isMistake ? $"Unknown{edit}" : $"{edit}";
            var clock = Stopwatch.StartNew();
            var edited = text.Replace(Formula, $"{Formula} * {factor}", StringComparison.Ordinal);
            var problems = await client.TypeAsync(file, edited);
            if (problems.Any() != isMistake)
            {
                throw new InvalidOperationException($"Edit {edit} got the wrong diagnostics.");
            }

            waits.Add(clock.Elapsed.TotalMilliseconds);
        }

        return waits;
    }
}
