using System.Globalization;
using ClosedXML.Excel;
using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Reports.Excel.Workable;

/// <summary>Lays a <see cref="WorkModel"/> out: results first, then inputs, parameters and the calculation, each value in a row of its own.</summary>
internal sealed class WorkableWorkbook
{
    private const int ValueColumn = 3;
    private const int ChangeColumn = 8;
    private const double Tolerance = 1e-9;

    // Each spreadsheet adds in its own order, so another may drift further than the one that works the values out here.
    private const double DriftMargin = 4;

    private static readonly (string Header, int Width)[] LeadingColumns =
    [
        ("Name", 30),
        ("For", 14),
        ("Value", 20),
        ("Unit", 11),
        ("Description", 44),
    ];

    private readonly WorkModel _model;
    private readonly XLWorkbook _book;
    private readonly Dictionary<Symbol, string> _formats;

    private WorkableWorkbook(WorkModel model, XLWorkbook book)
    {
        (_model, _book) = (model, book);
        _formats = model
            .Lines.Where(line => !line.IsTerm)
            .GroupBy(line => line.Rule.Symbol)
            .ToDictionary(lines => lines.Key, lines => FormatOf(lines.Key, [.. lines]));
    }

    /// <summary>Writes the workbook with its values worked out, and returns a warning for a result that a spreadsheet gets otherwise.</summary>
    public static List<Diagnostic> Write(WorkModel model, Stream stream)
    {
        using var book = new XLWorkbook { FullCalculationOnLoad = true };
        var sheets = Arrange(model.Lines);
        var writer = new WorkableWorkbook(model, book);
        var results = writer.AddResults();
        sheets.ForEach(writer.AddLines);
        if (model.Notices.Count > 0)
        {
            TableWorkbooks.AddNotices(book.AddSheet("Notes"), 1, model.Notices);
        }

        book.RecalculateAllFormulas();
        var noise = new BinaryNoise();
        var warnings = new List<Diagnostic>();
        foreach (var (result, cell) in model.Results.Zip(results))
        {
            var expected = Sheets.ToDouble(result.Value!.Value);
            var drift = cell.Value.IsNumber ? Math.Abs(cell.Value.GetNumber() - expected) : double.PositiveInfinity;
            var allowance = noise.In(result);
            if (drift <= Math.Max(allowance, Tolerance * Math.Max(1, Math.Abs(expected))))
            {
                allowance += DriftMargin * drift;
            }
            else
            {
                var name = $"{result.Rule.Symbol.Name} {result.Indexes}".TrimEnd();
                warnings.Add(
                    ExcelProblems.Drifts(name, result.Value.Value, cell.Value.ToString(CultureInfo.InvariantCulture))
                );
            }

            AddChange(cell.WorksheetRow(), allowance);
        }

        book.WriteTo(stream, withValues: true);
        return [.. warnings.Take(1)];
    }

    /// <summary>Shows how far a result has moved since the export, unless binary arithmetic alone can account for it.</summary>
    private static void AddChange(IXLRow row, double allowance)
    {
        var change = $"C{row.RowNumber()}-G{row.RowNumber()}";
        row.Cell(ChangeColumn).FormulaA1 =
            $"IF(ABS({change})<={allowance.ToString("0.0E+0", CultureInfo.InvariantCulture)},0,{change})";
    }

    /// <summary>Numbers the rows. Inputs keep the order in which the rules declare them; formulas follow what they read.</summary>
    private static List<List<WorkLine>> Arrange(IReadOnlyList<WorkLine> lines)
    {
        var sheets = new List<List<WorkLine>>();
        foreach (var sheet in lines.Index().GroupBy(line => line.Item.Sheet).OrderBy(sheet => sheet.Key))
        {
            var blocks = sheet
                .GroupBy(line => (line.Item.Rule.Symbol, line.Item.Block))
                .OrderBy(block => sheet.Key == WorkSheet.Calculation ? block.Last().Index : block.Key.Symbol.Ordinal);
            sheets.Add([
                .. blocks.SelectMany(block =>
                    block.Select(line => line.Item).OrderBy(line => line.Key).ThenBy(line => line.Time.FirstHour)
                ),
            ]);
            foreach (var (index, line) in sheets[^1].Index())
            {
                line.Row = index + 2;
            }
        }

        return sheets;
    }

    /// <summary>Enough places to show a name's values as they are, up to what a reader can use.</summary>
    private string FormatOf(Symbol symbol, List<WorkLine> lines)
    {
        var values = lines.ConvertAll(line => Math.Abs(line.Value ?? 0));
        var isMoney = symbol.Unit.ToString() == _model.Calculation.Pack.Currency;
        var most =
            isMoney && values.Max() >= 1 ? 2
            : values.Max() >= 1000 ? 3
            : 6;
        var places = Enumerable
            .Range(0, most)
            .Where(places => values.TrueForAll(value => Math.Round(value, places) == value))
            .DefaultIfEmpty(most)
            .First();

        // A formula's places may grow when an input is changed.
        places = Math.Max(
            places,
            isMoney ? 2
                : lines.Exists(line => line.Formula is not null) || values.Max() < 1000 ? Math.Min(most, 4)
                : 0
        );
        return places == 0 ? "#,##0" : "#,##0." + new string('0', places);
    }

    private List<IXLCell> AddResults()
    {
        string[] guide =
        [
            .. TableWorkbooks.Describe(_model.Calculation),
            "Change a shaded cell on the Inputs or Parameters sheet, and everything that depends on it recalculates.",
            "The Calculation sheet has each step, with its formula as the rules write it, its citation and its reading.",
        ];
        var (sheet, row) = _book.AddCover("Results", _model.Calculation.Pack.Name, guide);
        Start(sheet, row, _model.Results, [("Section", 14), ("At export", 20), ("Change", 20)]);
        sheet.Range(row, 7, row, 8).Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right);
        return _model.Results.ConvertAll(result =>
        {
            var cell = Fill(sheet.Row(++row), result, isFirst: true, [CitationOf(result)])
                .SetFormulaA1(TermWriter.AddressOf(result));
            cell.Style.Font.SetBold();
            sheet.Cell(row, 7).Value = Sheets.ToDouble(result.Value!.Value);
            sheet
                .Range(row, 7, row, 8)
                .Style.NumberFormat.SetFormat(cell.Style.NumberFormat.Format)
                .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right);
            return cell;
        });
    }

    private void AddLines(List<WorkLine> lines)
    {
        var (kind, previous) = (lines[0].Sheet, default(WorkLine));
        var sheet = _book.AddSheet(kind.ToString());
        Start(
            sheet,
            1,
            lines,
            [
                (kind == WorkSheet.Calculation ? "Formula" : "Source", 52),
                ("Section", 16),
                .. kind == WorkSheet.Inputs ? [] : new[] { ("In force from", 22) },
                ("Reading", 48),
            ]
        );
        foreach (var line in lines)
        {
            // What is the same for a run of rows is said once, on the first.
            var isFirst =
                previous?.Rule != line.Rule || previous.Block != line.Block || previous.Version != line.Version;
            var version = line.Version is { } known
                ? known.Effective.ToString() + (known.Assumed is null ? "" : " (assumed)")
                : "";
            string[] rest =
            [
                CitationOf(line),
                .. kind == WorkSheet.Inputs ? [] : new[] { version },
                line.Block == 0 ? line.Rule.Wording.Reading ?? "" : "",
            ];
            var cell = Fill(
                sheet.Row(line.Row),
                line,
                isFirst,
                [isFirst || line.Source != previous!.Source ? line.Source : "", .. isFirst ? rest : []]
            );
            if (line.Formula is not null || line.Value is null)
            {
                cell.FormulaA1 = line.Formula is null ? "NA()" : TermWriter.Write(line);
            }
            else
            {
                cell.Value = Sheets.ToDouble(line.Value.Value);
            }

            previous = line;
        }

        if (kind != WorkSheet.Calculation)
        {
            sheet
                .Range(2, ValueColumn, lines[^1].Row, ValueColumn)
                .Style.Font.SetFontColor(XLColor.Blue)
                .Fill.SetBackgroundColor(XLColor.FromArgb(0xFF, 0xF8, 0xDC));
        }

        sheet.SheetView.FreezeColumns(ValueColumn);
    }

    private static string CitationOf(WorkLine line) => line.Rule.Wording.Cites ?? line.Rule.Section.Id;

    private static void Start(IXLWorksheet sheet, int row, List<WorkLine> lines, (string Header, int Width)[] more)
    {
        (string Header, int Width)[] columns = [.. LeadingColumns, .. more];
        columns[0].Width = lines.Max(line => line.Rule.Symbol.Name.Length + 4) * 11 / 10;
        columns[1].Width = Math.Min(60, lines.Max(line => line.Indexes.Length + 6));
        sheet.SetHeader(row, Array.ConvertAll(columns, column => column.Header));
        foreach (var (index, (_, width)) in columns.Index())
        {
            sheet.Column(index + 1).Width = width;
            var cells = sheet.Range(row, index + 1, row + lines.Count, index + 1).Style.Alignment;
            cells
                .SetVertical(XLAlignmentVerticalValues.Top)
                .Alignment.SetWrapText(index >= LeadingColumns.Length - 1)
                .Alignment.SetHorizontal(
                    index + 1 == ValueColumn ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left
                )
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
        string[] texts = line.IsTerm
            ? [$"  in {symbol.Name}", line.Indexes, "", "", "", .. more]
            :
            [
                symbol.Name,
                line.Indexes,
                "",
                symbol.Unit.ToString(),
                isFirst ? line.Rule.Wording.About ?? "" : "",
                .. more,
            ];
        foreach (var (index, text) in texts.Index())
        {
            row.Cell(index + 1).SetText(index < ValueColumn ? text : text.Trim());
        }

        row.FitHeight();
        row.Cell(ValueColumn).Style.NumberFormat.SetFormat(line.IsTerm ? "#,##0.000000" : _formats[symbol]);
        return row.Cell(ValueColumn);
    }
}
