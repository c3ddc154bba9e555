using ClosedXML.Excel;
using TariffDsl.Reports.Plain;
using TariffDsl.Reports.Template;

namespace TariffDsl.Reports.Excel;

/// <summary>
/// A <see cref="DataTemplate"/> as one workbook: a README sheet, which the data reader passes over, and a sheet for
/// each table.
/// </summary>
internal static class TemplateWorkbook
{
    // Excel's own limits.
    private const int LongestSheetName = 31;
    private const int LongestPromptTitle = 32;
    private const int LongestPrompt = 255;

    private const int RoomForNumber = 5;

    public static void Write(DataTemplate template, Stream stream)
    {
        using var book = new XLWorkbook();
        var (readme, headerRow) = book.AddCover("README", template.Title, template.Introduction);
        var rows = new List<IReadOnlyList<GridCell>>();
        foreach (var (index, table) in template.Tables.Index())
        {
            var isUsable = table.Name.Length <= LongestSheetName && !book.Worksheets.Contains(table.Name);
            var name = isUsable ? table.Name : $"{Cut(table.Name, LongestSheetName - RoomForNumber)} {index + 1}";
            AddTable(book.AddSheet(name), table);
            rows.AddRange(table.Guide.Rows.Select((row, i) => (GridCell[])[i == 0 ? name : "", .. row]));
        }

        AddGuide(readme, headerRow, new Grid(["sheet", .. template.Tables[0].Guide.Columns], rows));
        book.WriteTo(stream);
    }

    /// <summary>The first row about each sheet names it, and links to it.</summary>
    private static void AddGuide(IXLWorksheet readme, int headerRow, Grid guide)
    {
        var lastRow = readme.SetGrid(guide, headerRow);
        foreach (var row in readme.Rows(headerRow + 1, lastRow))
        {
            row.FitHeight();
            var name = row.Cell(1).GetString();
            if (name.Length > 0)
            {
                row.Cell(1).SetHyperlink(new XLHyperlink(readme.Workbook.Worksheet(name).Cell(2, 1)));
                row.Row(1, guide.Columns.Count).Style.Border.SetTopBorder(XLBorderStyleValues.Thin);
            }
        }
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
            if (DropDownOf(column.Choices) is { } list)
            {
                prompt.List(list, inCellDropdown: true);
            }
        }

        sheet.SetHeader(1, [.. table.Columns.Select(column => column.Name)]);
    }

    /// <summary>Null if there are no choices, or Excel cannot list them.</summary>
    private static string? DropDownOf(IReadOnlyList<string> choices)
    {
        if (choices.Count == 0 || choices.Any(choice => choice.AsSpan().ContainsAny(',', '"')))
        {
            return null;
        }

        var list = $"\"{string.Join(',', choices)}\"";
        return list.Length <= LongestPrompt ? list : null;
    }

    private static string Cut(string text, int length) => text.Length <= length ? text : text[..(length - 1)] + "…";
}
