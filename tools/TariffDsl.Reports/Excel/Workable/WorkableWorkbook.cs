using System.Globalization;
using ClosedXML.Excel;
using TariffDsl.Binding;

namespace TariffDsl.Reports.Excel.Workable;

/// <summary>
/// Lays a <see cref="WorkModel"/> out: results first, then inputs, parameters and the calculation, each value in a row
/// of its own.
/// </summary>
internal sealed class WorkableWorkbook
{
    private const int ValueColumn = 3;
    private const int DescriptionColumn = 5;
    private const int AtExportColumn = 7;
    private const int ChangeColumn = 8;
    private const int WidestIndexes = 60;
    private const double Tolerance = 1e-9;

    // Each spreadsheet adds in its own order, so another may drift further than the one that works the values out here.
    private const double DriftMargin = 4;

    private static readonly XLColor Shade = XLColor.FromArgb(0xFF, 0xF8, 0xDC);

    private readonly WorkModel _model;
    private readonly XLWorkbook _book;
    private readonly NumberFormats _formats;

    private WorkableWorkbook(WorkModel model, XLWorkbook book)
    {
        _model = model;
        _book = book;
        _formats = new NumberFormats(model);
    }

    /// <summary>
    /// Writes the workbook with its values worked out, and returns a warning for a result that a spreadsheet gets
    /// otherwise.
    /// </summary>
    public static List<Diagnostic> Write(WorkModel model, Stream stream)
    {
        using var book = new XLWorkbook { FullCalculationOnLoad = true };
        var sheets = RowOrder.Arrange(model.Lines);
        var writer = new WorkableWorkbook(model, book);
        var results = writer.AddResults();
        sheets.ForEach(writer.AddLines);
        if (model.Notices.Count > 0)
        {
            TableWorkbooks.AddNotices(book.AddSheet("Notes"), 1, model.Notices);
        }

        book.RecalculateAllFormulas();
        var warnings = writer.AddChanges(results);
        book.WriteTo(stream, withValues: true);
        return [.. warnings.Take(1)];
    }

    /// <summary>Fills the column of changes, and warns of each result that is already off by more than noise.</summary>
    private List<Diagnostic> AddChanges(List<IXLCell> results)
    {
        var noise = new BinaryNoise();
        var warnings = new List<Diagnostic>();
        foreach (var (result, cell) in _model.Results.Zip(results))
        {
            var expected = Sheets.ToDouble(result.Value!.Value);
            var drift = cell.Value.IsNumber ? Math.Abs(cell.Value.GetNumber() - expected) : double.PositiveInfinity;
            var allowance = noise.In(result);
            var tolerated = Math.Max(allowance, Tolerance * Math.Max(1, Math.Abs(expected)));
            if (drift <= tolerated)
            {
                allowance += DriftMargin * drift;
            }
            else
            {
                var name = $"{result.Rule.Symbol.Name} {result.Indexes}".TrimEnd();
                var shown = cell.Value.ToString(CultureInfo.InvariantCulture);
                warnings.Add(ExcelProblems.Drifts(name, result.Value.Value, shown));
            }

            AddChange(cell.WorksheetRow(), allowance);
        }

        return warnings;
    }

    /// <summary>
    /// Shows how far a result has moved since the export, unless binary arithmetic alone can account for it.
    /// </summary>
    private static void AddChange(IXLRow row, double allowance)
    {
        var change = $"C{row.RowNumber()}-G{row.RowNumber()}";
        var noise = allowance.ToString("0.0E+0", CultureInfo.InvariantCulture);
        row.Cell(ChangeColumn).FormulaA1 = $"IF(ABS({change})<={noise},0,{change})";
    }

    private List<IXLCell> AddResults()
    {
        string[] guide =
        [
            .. TableWorkbooks.Describe(_model.Calculation),
            "Change a shaded cell on the Inputs or Parameters sheet, and everything that depends on it recalculates.",
            "The Calculation sheet has each step, with its formula as the rules write it, "
                + "its citation and its reading.",
        ];
        var (sheet, header) = _book.AddCover("Results", _model.Calculation.Pack.Name, guide);
        Start(sheet, header, _model.Results, [new("Section", 14), new("At export", 20), new("Change", 20)]);
        var headings = sheet.Range(header, AtExportColumn, header, ChangeColumn);
        headings.Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right);
        return [.. _model.Results.Select((result, index) => AddResult(sheet, header + 1 + index, result))];
    }

    private IXLCell AddResult(IXLWorksheet sheet, int row, WorkLine result)
    {
        var cell = Fill(sheet.Row(row), result, isFirst: true, [CitationOf(result)]);
        cell.SetFormulaA1(TermWriter.AddressOf(result));
        cell.Style.Font.SetBold();
        sheet.Cell(row, AtExportColumn).Value = Sheets.ToDouble(result.Value!.Value);
        sheet
            .Range(row, AtExportColumn, row, ChangeColumn)
            .Style.NumberFormat.SetFormat(cell.Style.NumberFormat.Format)
            .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right);
        return cell;
    }

    private void AddLines(List<WorkLine> lines)
    {
        var kind = lines[0].Sheet;
        var sheet = _book.AddSheet(kind.ToString());
        Start(sheet, 1, lines, NoteColumnsOf(kind));
        WorkLine? above = null;
        foreach (var line in lines)
        {
            AddLine(sheet.Row(line.Row), line, above);
            above = line;
        }

        if (kind != WorkSheet.Calculation)
        {
            var values = sheet.Range(lines[0].Row, ValueColumn, lines[^1].Row, ValueColumn);
            values.Style.Font.SetFontColor(XLColor.Blue).Fill.SetBackgroundColor(Shade);
        }

        sheet.SheetView.FreezeColumns(ValueColumn);
    }

    // What is the same for a run of rows is said once, on the first.
    private void AddLine(IXLRow row, WorkLine line, WorkLine? above)
    {
        var isFirst = above?.Rule != line.Rule || above.Block != line.Block || above.Version != line.Version;
        var newSource = line.Source == above?.Source ? "" : line.Source;
        var cell = Fill(row, line, isFirst, isFirst ? NotesOf(line) : [newSource]);
        if (line.Formula is not null)
        {
            cell.FormulaA1 = TermWriter.Write(line);
        }
        else if (line.Value is { } value)
        {
            cell.Value = Sheets.ToDouble(value);
        }
        else
        {
            cell.FormulaA1 = "NA()";
        }
    }

    private static Column[] NoteColumnsOf(WorkSheet sheet)
    {
        var source = new Column(sheet == WorkSheet.Calculation ? "Formula" : "Source", 52);
        var section = new Column("Section", 16);
        var reading = new Column("Reading", 48);
        return sheet == WorkSheet.Inputs
            ? [source, section, reading]
            : [source, section, new Column("In force from", 22), reading];
    }

    private static string[] NotesOf(WorkLine line)
    {
        var reading = line.Block == WorkLine.OwnBlock ? line.Rule.Wording.Reading ?? "" : "";
        return line.Sheet == WorkSheet.Inputs
            ? [line.Source, CitationOf(line), reading]
            : [line.Source, CitationOf(line), VersionOf(line), reading];
    }

    private static string CitationOf(WorkLine line) => line.Rule.Wording.Cites ?? line.Rule.Section.Id;

    private static string VersionOf(WorkLine line) =>
        line.Version switch
        {
            null => "",
            { Assumed: null } version => $"{version.Effective}",
            var version => $"{version.Effective} (assumed)",
        };

    private static Column[] LeadingColumnsOf(List<WorkLine> lines) =>
        [
            new("Name", lines.Max(line => line.Rule.Symbol.Name.Length + 4) * 11 / 10),
            new("For", Math.Min(WidestIndexes, lines.Max(line => line.Indexes.Length + 6))),
            new("Value", 20),
            new("Unit", 11),
            new("Description", 44),
        ];

    /// <summary>Writes the header, and styles the rows that the lines will take.</summary>
    private static void Start(IXLWorksheet sheet, int row, List<WorkLine> lines, Column[] more)
    {
        Column[] columns = [.. LeadingColumnsOf(lines), .. more];
        sheet.SetHeader(row, Array.ConvertAll(columns, column => column.Header));
        for (var column = 1; column <= columns.Length; column++)
        {
            sheet.Column(column).Width = columns[column - 1].Width;
            var side = column == ValueColumn ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left;
            sheet
                .Range(row, column, row + lines.Count, column)
                .Style.Alignment.SetVertical(XLAlignmentVerticalValues.Top)
                .Alignment.SetWrapText(column >= DescriptionColumn)
                .Alignment.SetHorizontal(side)
                .Alignment.SetIndent(1);
        }

        sheet
            .Range(row + 1, 1, row + lines.Count, columns.Length)
            .Style.Border.SetBottomBorder(XLBorderStyleValues.Hair)
            .Border.SetBottomBorderColor(XLColor.Gray);
    }

    /// <summary>Fills a row but for its value, and returns the cell for that.</summary>
    private IXLCell Fill(IXLRow row, WorkLine line, bool isFirst, string[] more)
    {
        var symbol = line.Rule.Symbol;
        var about = isFirst ? line.Rule.Wording.About ?? "" : "";
        var unit = symbol.Type == BoundType.Condition ? "1 is yes" : symbol.Unit.ToString();
        string[] texts = line.IsTerm
            ? [$"  in {symbol.Name}", line.Indexes, "", "", "", .. more]
            : [symbol.Name, line.Indexes, "", unit, about, .. more];
        foreach (var (index, text) in texts.Index())
        {
            row.Cell(index + 1).SetText(index < ValueColumn ? text : text.Trim());
        }

        row.FitHeight();
        var cell = row.Cell(ValueColumn);
        cell.Style.NumberFormat.SetFormat(_formats.Of(line));
        return cell;
    }

    private sealed record Column(string Header, int Width);
}
