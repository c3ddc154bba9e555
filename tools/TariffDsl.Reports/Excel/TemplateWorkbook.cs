using ClosedXML.Excel;
using TariffDsl.Reports.Plain;
using TariffDsl.Reports.Template;

namespace TariffDsl.Reports.Excel;

/// <summary>A <see cref="DataTemplate"/> as one workbook: a README sheet, which the data reader passes over, and a sheet for each table.</summary>
internal static class TemplateWorkbook
{
    // Excel's own limits.
    private const int LongestSheetName = 31;
    private const int LongestPromptTitle = 32;
    private const int LongestPrompt = 255;

    public static void Write(DataTemplate template, Stream stream)
    {
        using var book = new XLWorkbook();
        var (readme, headerRow) = book.AddCover("README", template.Title, template.Introduction);
        var rows = new List<IReadOnlyList<GridCell>>();
        foreach (var (index, table) in template.Tables.Index())
        {
            var name =
                table.Name.Length <= LongestSheetName && !book.Worksheets.Contains(table.Name)
                    ? table.Name
                    : $"{Cut(table.Name, LongestSheetName - 5)} {index + 1}";
            AddTable(book.AddSheet(name), table);
            rows.AddRange(table.Guide.Rows.Select((row, i) => (GridCell[])[i == 0 ? name : "", .. row]));
        }

        foreach (
            var row in readme.Rows(
                headerRow + 1,
                readme.SetGrid(new Grid(["sheet", .. template.Tables[0].Guide.Columns], rows), headerRow)
            )
        )
        {
            row.FitHeight();
            if (row.Cell(1).GetString() is { Length: > 0 } name)
            {
                row.Cell(1).SetHyperlink(new XLHyperlink(book.Worksheet(name).Cell(2, 1)));
                row.Row(1, rows[0].Count).Style.Border.SetTopBorder(XLBorderStyleValues.Thin);
            }
        }

        book.WriteTo(stream);
    }

    private static void AddTable(IXLWorksheet sheet, TemplateTable table)
    {
        foreach (var (index, column) in table.Columns.Index())
        {
            // As text, a name such as 007 or an hour with its offset stays as it is typed.
            var cells = sheet.Column(index + 1);
            cells.Style.NumberFormat.SetFormat(column.IsNumber ? "General" : "@");
            cells.Width = Math.Max(column.IsNumber ? 14 : 24, (column.Name.Length * 1.2) + 3);

            var prompt = sheet.Range(2, index + 1, XLHelper.MaxRowNumber, index + 1).CreateDataValidation();
            prompt.InputTitle = Cut(column.Unit.Length > 0 ? $"In {column.Unit}" : column.Name, LongestPromptTitle);
            prompt.InputMessage = Cut(column.Description, LongestPrompt);
            if (
                column.Choices.Count > 0
                && !column.Choices.Any(choice => choice.AsSpan().ContainsAny(',', '"'))
                && $"\"{string.Join(',', column.Choices)}\"" is { Length: <= LongestPrompt } list
            )
            {
                prompt.List(list, inCellDropdown: true);
            }
        }

        sheet.SetHeader(1, [.. table.Columns.Select(column => column.Name)]);
    }

    private static string Cut(string text, int length) => text.Length <= length ? text : text[..(length - 1)] + "…";
}
