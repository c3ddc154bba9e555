namespace TariffDsl.Reports.Plain;

/// <summary>
/// Lines up a grid for a terminal: text to the left, numbers to the right, and columns that are all empty left out.
/// </summary>
internal static class TextTable
{
    public static void Write(Grid grid, TextWriter writer, string indent = "")
    {
        var rows = grid.Rows.ToList();
        var columns = ColumnsOf(grid.Columns, rows).ToList();
        WriteLine(column => column.Header);
        WriteLine(column => new string('-', column.Width));
        foreach (var row in rows)
        {
            WriteLine(column => Shown(row[column.Index]));
        }

        void WriteLine(Func<Column, string> textIn)
        {
            var cells = columns.Select(column => column.Pad(textIn(column)));
            writer.WriteLine((indent + string.Join("  ", cells)).TrimEnd());
        }
    }

    /// <summary>
    /// Text from rules or data with its control characters disarmed, so that it cannot move a terminal's cursor.
    /// </summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(Disarmed)) : text;

    private static char Disarmed(char letter) =>
        letter switch
        {
            '\n' or '\t' => ' ',
            _ when char.IsControl(letter) => '\uFFFD',
            _ => letter,
        };

    private static IEnumerable<Column> ColumnsOf(IReadOnlyList<string> headers, List<IReadOnlyList<GridCell>> rows)
    {
        foreach (var (index, header) in headers.Index())
        {
            if (rows.Count == 0 || rows.Exists(row => row[index].Text.Length > 0))
            {
                var width = rows.Select(row => Shown(row[index]).Length).Append(header.Length).Max();
                var hasNumbers = rows.Exists(row => row[index].Number is not null);
                yield return new Column(index, header, width, hasNumbers);
            }
        }
    }

    private static string Shown(GridCell cell) =>
        cell is { Unit: { } unit, Number: { } amount } ? unit.Grouped(amount) : Printable(cell.Text);

    private sealed record Column(int Index, string Header, int Width, bool HasNumbers)
    {
        public string Pad(string text) => HasNumbers ? text.PadLeft(Width) : text.PadRight(Width);
    }
}
