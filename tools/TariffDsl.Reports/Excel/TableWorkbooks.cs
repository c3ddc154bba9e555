using ClosedXML.Excel;
using TariffDsl.Compilation;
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

        var parties = statement.Lines.GroupBy(line => line.Party).OrderBy(party => party.Key, StringComparer.Ordinal);
        AddTable(
            book,
            "Totals",
            new Grid(
                [statement.PartyName, "total"],
                parties.Select(party => new[] { party.Key, GridCell.Money(party.Sum(line => line.Amount)) })
            )
        );

        var sections = statement
            .Lines.GroupBy(line => (line.Section, line.Title))
            .OrderBy(lines => lines.Key.Section, Binding.Section.Order);
        AddTable(
            book,
            "Sections",
            new Grid(
                ["section", "title", "total"],
                sections.Select(lines =>
                    new[] { lines.Key.Section, lines.Key.Title, GridCell.Money(lines.Sum(line => line.Amount)) }
                )
            )
        );
        if (statement.Balances.Count > 0)
        {
            AddTable(
                book,
                "Recovered",
                new Grid(
                    ["section", "title", "item", "owed", "recovered", "rounding residue", "proof"],
                    statement.Balances.Select(RowOf)
                )
            );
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
    internal static IEnumerable<string> Describe(Calculation calculation) =>
        [
            $"Worked out for {PeriodText.Format(calculation.Days)}{(calculation.Rules.AsOf is { } day ? $", under the versions in force on {day}" : "")}.",
            .. calculation.Options.Only.Count > 0
                ? [$"Only section {string.Join(", ", calculation.Options.Only)}."]
                : Array.Empty<string>(),
            .. calculation.Options.Where.Select(index => $"Only {index.Key} {index.Value}."),
            .. calculation.Options.Set.Select(setting =>
                $"{setting.Key} is set to {setting.Value}, in place of the value that the rules state."
            ),
        ];

    internal static void AddNotices(IXLWorksheet sheet, int row, IReadOnlyList<Diagnostic> notices)
    {
        if (notices.Count > 0)
        {
            var rows = notices.Select(notice =>
                new GridCell[]
                {
                    notice.Severity.ToString().ToLowerInvariant(),
                    notice.Code,
                    string.Join("; ", notice.Details.Prepend(notice.Message)),
                    notice.Location?.ToString() ?? "",
                }
            );
            foreach (
                var written in sheet.Rows(row, sheet.SetGrid(new Grid(["kind", "code", "message", "place"], rows), row))
            )
            {
                written.FitHeight();
            }
        }
    }

    private static GridCell[] RowOf(Balance balance)
    {
        var owed = balance.Owed is { } exact ? Arithmetic.Round(exact, 2) : (decimal?)null;
        return
        [
            balance.Section,
            balance.Title,
            balance.Item,
            GridCell.Money(owed),
            GridCell.Money(balance.Billed),
            GridCell.Money(balance.Billed - owed),
            owed is null ? "not proved" : "proved",
        ];
    }

    private static void AddTable(XLWorkbook book, string name, Grid grid)
    {
        var sheet = book.AddSheet(name);
        sheet.Range(1, 1, sheet.SetGrid(grid), grid.Columns.Count).SetAutoFilter();
    }
}
