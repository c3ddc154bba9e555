using System.Globalization;
using ClosedXML.Excel;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Excel;

/// <summary>
/// What every workbook that the tool writes has in common: its look, and cells that hold what they are given.
/// </summary>
internal static class Sheets
{
    private const int MostRows = 1_048_576;
    private const int LongestText = 32_000;
    private const int WidestColumn = 60;
    private const int RoomForCommas = 3;
    private const double LineHeight = 15;
    private const double TallestRow = 409;

    // Lines break between words, so they are not full.
    private const double FilledByWrapping = 0.8;

    /// <summary>
    /// Text stays text, even if it looks like a formula or a number, and even after someone edits the cell.
    /// </summary>
    public static IXLCell SetText(this IXLCell cell, string text)
    {
        // The library takes a leading apostrophe off, and marks the cell as quoted instead.
        var kept = text.Length > LongestText ? text[..LongestText] + "…" : text;
        cell.Value = kept switch
        {
            "" => Blank.Value,
            ['=' or '+' or '-' or '@' or '\'', ..] => "'" + kept,
            _ => kept,
        };
        return cell;
    }

    /// <summary>The binary number nearest to a decimal, which a cast does not always give.</summary>
    public static double ToDouble(decimal value) =>
        double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static IXLWorksheet AddSheet(this XLWorkbook book, string name)
    {
        var sheet = book.AddWorksheet(name);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
        sheet.PageSetup.Footer.Center.AddText(XLHFPredefinedText.SheetName);
        return sheet;
    }

    /// <summary>
    /// A sheet that starts with a title and lines of text. Returns it with the number of the first row that is free for
    /// a table.
    /// </summary>
    public static (IXLWorksheet Sheet, int Row) AddCover(
        this XLWorkbook book,
        string name,
        string title,
        IEnumerable<string> lines
    )
    {
        var sheet = book.AddSheet(name).SetShowGridLines(false);
        sheet.Cell(1, 1).SetText(title).Style.Font.SetBold().Font.SetFontSize(14);
        var row = 2;
        foreach (var line in lines)
        {
            sheet.Cell(row++, 1).SetText(line);
        }

        return (sheet, row + 1);
    }

    /// <summary>Writes a header row. One at the top of its sheet stays in view, and is repeated in print.</summary>
    public static void SetHeader(this IXLWorksheet sheet, int row, IReadOnlyList<string> columns)
    {
        for (var i = 0; i < columns.Count; i++)
        {
            sheet
                .Cell(row, i + 1)
                .SetText(columns[i])
                .Style.Font.SetBold()
                .Font.SetFontColor(XLColor.White)
                .Fill.SetBackgroundColor(XLColor.FromArgb(0x1F, 0x3A, 0x5F));
        }

        if (row == 1)
        {
            sheet.SheetView.FreezeRows(1);
            sheet.PageSetup.SetRowsToRepeatAtTop(1, 1);
        }
    }

    /// <summary>
    /// Writes a grid with real numbers and dates, in columns that fit it. Returns the number of its last row.
    /// </summary>
    public static int SetGrid(this IXLWorksheet sheet, Grid grid, int headerRow = 1)
    {
        var rows = grid.Rows.Take(MostRows).ToList();
        if (headerRow + rows.Count > MostRows)
        {
            throw ExcelProblems.TooManyRows(MostRows - headerRow);
        }

        sheet.SetHeader(headerRow, grid.Columns);
        foreach (var (index, header) in grid.Columns.Index())
        {
            SetColumn(sheet, headerRow, index + 1, header, rows.ConvertAll(row => row[index]));
        }

        return headerRow + rows.Count;
    }

    /// <summary>
    /// Makes a row as tall as its wrapped text needs, since not every program does that on opening a file.
    /// </summary>
    public static void FitHeight(this IXLRow row)
    {
        var lines = row.CellsUsed(cell => !cell.HasFormula && cell.Style.Alignment.WrapText)
            .Select(cell => Math.Ceiling(cell.GetString().Length / (cell.WorksheetColumn().Width * FilledByWrapping)))
            .DefaultIfEmpty()
            .Max();
        if (lines > 1)
        {
            row.Height = Math.Min(TallestRow, lines * LineHeight);
        }
    }

    /// <summary>The library needs a stream that can seek, which standard output cannot.</summary>
    public static void WriteTo(this XLWorkbook book, Stream stream, bool withValues = false)
    {
        using var bytes = new MemoryStream();
        book.SaveAs(bytes, new SaveOptions { EvaluateFormulasBeforeSaving = withValues });
        bytes.WriteTo(stream);
    }

    private static void SetColumn(IXLWorksheet sheet, int headerRow, int column, string header, List<GridCell> cells)
    {
        var longest = 0;
        foreach (var (index, cell) in cells.Index())
        {
            Set(sheet.Cell(headerRow + 1 + index, column), cell);
            longest = Math.Max(longest, cell.Text.Length + (cell.IsMoney ? RoomForCommas : 0));
        }

        var needed = Math.Max(longest * 1.1, header.Length + 3) + 2;
        sheet.Column(column).Width = Math.Min(WidestColumn, needed);

        var sample = cells.Find(cell => cell.Text.Length > 0);
        var side = sample?.Number is null ? XLAlignmentHorizontalValues.Left : XLAlignmentHorizontalValues.Right;
        var style = sheet.Range(headerRow, column, headerRow + cells.Count, column).Style;
        style.Alignment.SetHorizontal(side).Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        style.Alignment.SetWrapText(longest > WidestColumn).Alignment.SetIndent(1);
        style.NumberFormat.SetFormat(FormatOf(sample));
    }

    private static string FormatOf(GridCell? cell) =>
        cell switch
        {
            { Unit: { } unit } => unit.SpreadsheetFormat,
            { Date: not null } => "yyyy-mm-dd",
            _ => "General",
        };

    private static void Set(IXLCell target, GridCell cell)
    {
        if (cell.Number is { } number)
        {
            target.Value = ToDouble(number);
        }
        else if (cell.Date is { } date)
        {
            target.Value = date.ToDateTimeUnspecified();
        }
        else
        {
            target.SetText(cell.Text);
        }
    }
}
