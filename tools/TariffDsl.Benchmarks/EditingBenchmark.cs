using System.Diagnostics;
using OmniSharp.Extensions.LanguageServer.Protocol;
using TariffDsl.Tests.Editing;

namespace TariffDsl.Benchmarks;

/// <summary>Times what an editor of the NYISO pack waits for: diagnostics after a keystroke, and a whole check.</summary>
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
            $"Diagnostics for an edit: {Measurement.Median(waits):0} ms (median of {Edits}), {waits.Max():0} ms at worst."
        );
        Console.WriteLine($"tariff check: {Measurement.Median(checks):0.00} s (median of {runs}).");
    }

    // Every edit is new text, and every other one is a mistake, so no answer can be one that the server already had.
    private static async Task<List<double>> TypeAsync(string tool)
    {
        using var client = new LspClient(
            new ProcessStartInfo(tool, "lsp") { RedirectStandardInput = true, RedirectStandardOutput = true }
        );
        var (path, waits) = (Path.Combine(Pack, EditedFile), new List<double>());
        var (file, text) = (DocumentUri.FromFileSystemPath(path), await File.ReadAllTextAsync(path));
        await client.InitializeAsync();
        await client.OpenAsync(file, text);
        for (var edit = 0; edit < Edits; edit++)
        {
            var (isMistake, clock) = (edit % 2 == 0, Stopwatch.StartNew());
            var problems = await client.TypeAsync(
                file,
                text.Replace(Formula, $"{Formula} * {(isMistake ? "Unknown" : "")}{edit}", StringComparison.Ordinal)
            );
            waits.Add(
                problems.Any() == isMistake
                    ? clock.Elapsed.TotalMilliseconds
                    : throw new InvalidOperationException($"Edit {edit} got the wrong diagnostics.")
            );
        }

        return waits;
    }
}
