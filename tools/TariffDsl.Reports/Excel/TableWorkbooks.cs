using ClosedXML.Excel;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Plain;
using TariffDsl.Time;

namespace TariffDsl.Reports.Excel;

/// <summary>Results as workbooks of plain values. The first sheet has the same rows and columns as the CSV.</summary>
internal static class TableWorkbooks
{
    public static void Write(Grid grid, Stream stream)
    {
        using var book = new XLWorkbook();
        AddTable(book, "Result", grid);
        book.WriteTo(stream);
    }

    public static void Write(Statement statement, Stream stream)
    {
        using var book = new XLWorkbook();
        AddTable(book, "Statement", Grid.Of(statement));
        AddTable(book, "Totals", TotalsByParty(statement));
        AddTable(book, "Sections", TotalsBySection(statement));
        if (statement.Balances.Count > 0)
        {
            string[] columns = ["section", "title", "item", "owed", "recovered", "rounding residue", "proof"];
            AddTable(book, "Recovered", new Grid(columns, RoundedBalance.Of(statement).Select(RowOf)));
        }

        string[] about =
        [
            $"Amounts are in {statement.Currency}. The {statement.PartyName} pays a positive amount.",
            .. Describe(statement.Calculation),
        ];
        var (notes, row) = book.AddCover("Notes", statement.Calculation.Pack.Name, about);
        AddNotices(notes, row, statement.Notices);
        book.WriteTo(stream);
    }

    /// <summary>The period and the options that a result was worked out with, in sentences.</summary>
    internal static IEnumerable<string> Describe(Calculation calculation)
    {
        var options = calculation.Options;
        var versions = calculation.Rules.AsOf is { } day ? $", under the versions in force on {day}" : "";
        yield return $"Worked out for {PeriodText.Format(calculation.Days)}{versions}.";
        if (options.Only.Count > 0)
        {
            yield return $"Only section {string.Join(", ", options.Only)}.";
        }

        foreach (var (index, member) in options.Where)
        {
            yield return $"Only {index} {member}.";
        }

        foreach (var (name, value) in options.Set)
        {
            yield return $"{name} is set to {value}, in place of the value that the rules state.";
        }
    }

    internal static void AddNotices(IXLWorksheet sheet, int row, IReadOnlyList<Diagnostic> notices)
    {
        if (notices.Count == 0)
        {
            return;
        }

        var lastRow = sheet.SetGrid(new Grid(["kind", "code", "message", "place"], notices.Select(RowOf)), row);
        foreach (var written in sheet.Rows(row, lastRow))
        {
            written.FitHeight();
        }
    }

    private static Grid TotalsByParty(Statement statement)
    {
        var parties = statement.Lines.GroupBy(line => line.Party).OrderBy(party => party.Key, StringComparer.Ordinal);
        return new Grid(
            [statement.PartyName, "total"],
            parties.Select(party => new[] { party.Key, GridCell.Total(party, statement.MinorUnit) })
        );
    }

    private static Grid TotalsBySection(Statement statement)
    {
        var rows = statement
            .Lines.GroupBy(line => (line.Section, line.Title))
            .OrderBy(lines => lines.Key.Section, Binding.Section.Order)
            .Select(lines => new[] { lines.Key.Section, lines.Key.Title, GridCell.Total(lines, statement.MinorUnit) });
        return new Grid(["section", "title", "total"], rows);
    }

    private static GridCell[] RowOf(Diagnostic notice) =>
        [
            notice.Severity.ToString().ToLowerInvariant(),
            notice.Code,
            string.Join("; ", notice.Details.Prepend(notice.Message)),
            notice.Location?.ToString() ?? "",
        ];

    private static GridCell[] RowOf(RoundedBalance balance) =>
        [.. balance.Cells, balance.Owed is null ? "not proved" : "proved"];

    internal static void AddTable(XLWorkbook book, string name, Grid grid)
    {
        var sheet = book.AddSheet(name);
        var lastRow = sheet.SetGrid(grid);
        sheet.Range(1, 1, lastRow, grid.Columns.Count).SetAutoFilter();
    }
}
