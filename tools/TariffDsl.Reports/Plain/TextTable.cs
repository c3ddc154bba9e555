using TariffDsl.Diagnostics;

namespace TariffDsl.Reports.Plain;

/// <summary>Lines up a grid for a terminal: text to the left, numbers to the right, and columns that are all empty left out.</summary>
internal static class TextTable
{
    public static void Write(Grid grid, TextWriter writer, string indent = "")
    {
        var rows = grid.Rows.ToList();
        var columns = Enumerable
            .Range(0, grid.Columns.Count)
            .Where(column => rows.Count == 0 || rows.Exists(row => row[column].Text.Length > 0))
            .ToList();
        var widths = columns.ConvertAll(column =>
            rows.Select(row => Shown(row[column]).Length).Append(grid.Columns[column].Length).Max()
        );
        var toRight = columns.ConvertAll(column => rows.Exists(row => row[column].Number is not null));
        WriteLine(columns.Select(column => grid.Columns[column]));
        WriteLine(widths.Select(width => new string('-', width)));
        rows.ForEach(row => WriteLine(columns.Select(column => Shown(row[column]))));

        void WriteLine(IEnumerable<string> cells) =>
            writer.WriteLine(
                (
                    indent
                    + string.Join(
                        "  ",
                        cells.Select((cell, i) => toRight[i] ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))
                    )
                ).TrimEnd()
            );
    }

    /// <summary>Text from rules or data with its control characters disarmed, so that it cannot move a terminal's cursor.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl)
            ? string.Concat(
                text.Select(letter =>
                    letter is '\n' or '\t' ? ' '
                    : char.IsControl(letter) ? '\uFFFD'
                    : letter
                )
            )
            : text;

    private static string Shown(GridCell cell) =>
        cell is { IsMoney: true, Number: { } amount } ? Numbers.Money(amount) : Printable(cell.Text);
}
