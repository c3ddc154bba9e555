using TariffDsl.Diagnostics;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Audit;

/// <summary>Whether a recorded run still holds, and if not, why.</summary>
internal static class VerificationReport
{
    public static void WriteText(Verification result, TextWriter writer)
    {
        writer.WriteLine(Verdict(result));
        if (result.Differences.Count > 0)
        {
            writer.WriteLine();
            TextTable.Write(GridOf(result), writer);
            writer.WriteLine();
        }

        writer.WriteLine(StatementSentence(result.Outcome));
        foreach (var line in result.Refusal.SelectMany(problem => problem.ToString().Split('\n')))
        {
            writer.WriteLine(TextTable.Printable(line));
        }

        if (result.BuiltInPack is { } pack && result.Differences.Any(file => file.Role == FileRole.Rules))
        {
            writer.WriteLine(
                TextTable.Printable($"The rules are the built-in pack {pack}, which comes with the tool.")
            );
        }

        if (result.RecordedVersion != result.CurrentVersion)
        {
            var recorded = TextTable.Printable(result.RecordedVersion);
            writer.WriteLine($"The record was made by version {recorded}; this is version {result.CurrentVersion}.");
        }
    }

    public static void WriteJson(Verification result, Stream stream) => JsonReport.Write(stream, json =>
        {
            json.WriteBoolean("verified", result.IsVerified);
            json.WriteString("statement", Word(result.Outcome));
            json.WriteString("recorded_version", result.RecordedVersion);
            json.WriteString("current_version", result.CurrentVersion);
            json.WriteString("built_in_pack", result.BuiltInPack);
            json.WriteNumber("recorded_files", result.RecordedFiles);
            json.WriteRows("differences", GridOf(result));
            json.WriteDiagnostics("refusal", result.Refusal);
        });

    private static string Verdict(Verification result)
    {
        var recorded = Numbers.Count(result.RecordedFiles, "file");
        return result switch
        {
            { IsVerified: true } => $"Verified: all {recorded} are as recorded.",
            { Differences.Count: 0 } => $"Not verified, although all {recorded} are as recorded.",
            { Differences.Count: 1 } => "Not verified: 1 file is not as recorded.",
            _ => $"Not verified: {Numbers.Count(result.Differences.Count, "file")} are not as recorded.",
        };
    }

    private static string StatementSentence(StatementOutcome outcome) =>
        outcome switch
        {
            StatementOutcome.Same => "The statement is the same.",
            StatementOutcome.Differs => "The statement differs.",
            _ => "The statement can no longer be settled:",
        };

    private static Grid GridOf(Verification result) =>
        new(
            ["change", "role", "path"],
            result.Differences.Select(file => new GridCell[] { Word(file.Change), Word(file.Role), file.Path })
        );

    private static string Word(Enum choice) => choice.ToString().ToLowerInvariant();
}
