using TariffDsl.Diagnostics;

namespace TariffDsl.Reports.Plain;

/// <summary>What an import did.</summary>
internal static class ImportReport
{
    /// <summary>A longer list would push the reasons for refusals off the screen.</summary>
    private const int MostListed = 20;

    public static void WriteText(ImportResult result, TextWriter writer)
    {
        if (result.Packs.Count is > 0 and <= MostListed)
        {
            TextTable.Write(new Grid(["pack", "name", "records", "outcome"], result.Packs.Select(RowOf)), writer);
            writer.WriteLine();
        }

        if (result.Packs.Count > 0)
        {
            var outcomes = result
                .Packs.CountBy(pack => pack.Outcome)
                .OrderBy(count => count.Key)
                .Select(count => FormattableString.Invariant($"{count.Value:N0} {NameOf(count.Key)}"));
            var packs = Numbers.Count(result.Packs.Count, "pack");
            writer.WriteLine($"{packs} in {TextTable.Printable(result.Folder)}: {string.Join(", ", outcomes)}");
        }

        var imported = Numbers.Count(result.RecordCount, "record");
        writer.WriteLine(FormattableString.Invariant($"{imported} imported, {result.Refused.Count:N0} refused"));
    }

    public static void WriteJson(ImportResult result, Stream stream) => JsonReport.Write(stream, json =>
        {
            json.WriteString("folder", result.Folder);
            json.WriteNumber("imported", result.RecordCount);
            json.WriteNumber("refused", result.Refused.Count);
            json.WriteRows("records", GridOf(result));
            json.WriteDiagnostics("errors", result.Refused.Select(record => record.Reason));
            json.WriteDiagnostics("notices", result.Notices);
        });

    public static Grid GridOf(ImportResult result) =>
        new(
            ["label", "pack", "name", "outcome", "reason"],
            [.. result.Packs.SelectMany(RowsOfRecords), .. result.Refused.Select(RowOf)]
        );

    private static string NameOf(ImportOutcome outcome) => outcome.ToString().ToLowerInvariant();

    private static GridCell[] RowOf(ImportedPack pack) =>
        [pack.Label, pack.Name, new GridCell($"{pack.Records.Count}", pack.Records.Count), NameOf(pack.Outcome)];

    private static GridCell[] RowOf(RefusedRecord record) =>
        [record.Label ?? "", "", "", "refused", $"{record.Reason.Location}: {record.Reason.Message}"];

    private static IEnumerable<GridCell[]> RowsOfRecords(ImportedPack pack) =>
        pack.Records.Select(label => new GridCell[] { label, pack.Label, pack.Name, NameOf(pack.Outcome), "" });
}
