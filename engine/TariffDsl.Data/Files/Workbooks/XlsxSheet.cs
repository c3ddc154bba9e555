using System.Globalization;
using System.Xml;

namespace TariffDsl.Data.Files.Workbooks;

/// <summary>Reads the rows of one sheet of an .xlsx.</summary>
internal sealed class XlsxSheet(string table, List<Cell> strings, List<CellFormat> formats)
{
    private const int Letters = 26;

    private readonly List<Range> _hiddenColumns = [];
    private int _width;

    public bool HidesColumn(int column) =>
        _hiddenColumns.Exists(columns => column >= columns.Start.Value && column < columns.End.Value);

    public IEnumerable<SheetRow> Rows(IEnumerable<XmlReader> elements)
    {
        var number = 0;
        foreach (var element in elements)
        {
            if (element.LocalName == "col" && IsHidden(element, "width"))
            {
                var first = Math.Max(1, XlsxPackage.Whole(element, "min") ?? 1);
                _hiddenColumns.Add((first - 1)..Math.Max(first, XlsxPackage.Whole(element, "max") ?? first));
            }
            else if (element.LocalName == "row" && element.Depth == 2)
            {
                number = Math.Max(1, XlsxPackage.Whole(element, "r") ?? number + 1);
                yield return new SheetRow(number, IsHidden(element, "ht"), ReadCells(element, number));
            }
        }
    }

    private static bool IsHidden(XmlReader element, string size) =>
        XlsxPackage.IsSet(element, "hidden") || element.GetAttribute(size) == "0";

    private static int ColumnOf(string address)
    {
        var letters = address.ToUpperInvariant().TakeWhile(char.IsAsciiLetter).Take(4);
        return letters.Aggregate(0, (column, letter) => (column * Letters) + letter - 'A' + 1) - 1;
    }

    private static SheetCell Fault(string what) => SheetCell.Of(new Cell(what, CellKind.Fault));

    /// <summary>Strict Open XML may write a date or a time the ISO way, and not as a number.</summary>
    private static SheetCell FromIso(string text, CellFormat format)
    {
        if (TimeSpan.TryParse(text.TrimStart('T').TrimEnd('Z'), CultureInfo.InvariantCulture, out var time))
        {
            return SheetCell.Of(time.TotalDays, CellFormat.Clock);
        }

        if (text.StartsWith("PT", StringComparison.Ordinal))
        {
            return SheetCell.Of(Cell.OfTimeOfDay(XmlConvert.ToTimeSpan(text)));
        }

        // A spreadsheet shows the clock time as written, with or without a final Z.
        var isMoment = DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var at);
        var hasOffset = at.Kind == DateTimeKind.Local;
        return isMoment && !hasOffset ? FromMoment(at, format) : SheetCell.Of(Cell.OfStored(text));
    }

    /// <summary>A time with no date of its own is written on one of the first days that the workbook counts.</summary>
    private static SheetCell FromMoment(DateTime moment, CellFormat format)
    {
        if (moment.Year < 1900)
        {
            return SheetCell.Of(moment.TimeOfDay.TotalDays, CellFormat.Clock);
        }

        if (moment.Year <= 1904 && format.Kind == FormatKind.TimeOfDay)
        {
            return SheetCell.Of(moment.TimeOfDay.TotalDays + moment.DayOfYear, CellFormat.Clock);
        }

        return SheetCell.Of(SheetNumbers.ToNearestSecond(moment));
    }

    private SheetCell[] ReadCells(XmlReader row, int number)
    {
        if (row.IsEmptyElement)
        {
            return [];
        }

        var cells = new List<SheetCell>();
        var depth = row.Depth;
        var column = -1;
        while (row.Read() && row.Depth > depth)
        {
            if (row.NodeType != XmlNodeType.Element || row.LocalName != "c")
            {
                continue;
            }

            column = row.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
            var cell = ReadCell(row);
            if (cell == SheetCell.Blank)
            {
                continue;
            }

            _width = Math.Max(_width, column + 1);
            Sheet.Admit(table, number, _width);
            cells.AddRange(Enumerable.Repeat(SheetCell.Blank, Math.Max(0, column + 1 - cells.Count)));
            cells[column] = cell;
        }

        return [.. cells];
    }

    private SheetCell ReadCell(XmlReader cell)
    {
        var type = cell.GetAttribute("t");
        var format = formats.ElementAtOrDefault(XlsxPackage.Whole(cell, "s") ?? 0) ?? CellFormat.General;
        var content = XlsxContent.Read(cell);
        var text = content.Text ?? "";
        return type switch
        {
            "e" => Fault($"the error {text}".TrimEnd()),

            // Only a formula that gives text can have an empty value.
            "str" or "inlineStr" when content.Text is not null => SheetCell.Of(Cell.OfStored(text)),
            _ when text.Length == 0 && content.HasFormula => Fault("a formula whose value was not saved"),
            _ when text.Length == 0 => SheetCell.Blank,
            "s" => SheetCell.Of(strings[int.Parse(text, CultureInfo.InvariantCulture)]),
            "b" => SheetCell.Of(Cell.Of(text is "1" or "true" ? "TRUE" : "FALSE")),
            "d" => FromIso(text, format),
            _ when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                SheetCell.Of(number, format),
            _ => SheetCell.Of(Cell.OfStored(text)),
        };
    }
}
