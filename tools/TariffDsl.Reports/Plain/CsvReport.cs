using System.Buffers;

namespace TariffDsl.Reports.Plain;

/// <summary>Writes CSV that a spreadsheet opens without running any of it.</summary>
internal static class CsvReport
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public static void Write(Grid grid, TextWriter writer)
    {
        WriteRow([.. grid.Columns.Select(column => new GridCell(column))], writer);
        foreach (var row in grid.Rows)
        {
            WriteRow(row, writer);
        }
    }

    /// <summary>A cell's text before quoting. An apostrophe stops a spreadsheet from reading text as a formula; the data readers take it off again.</summary>
    public static string Guarded(GridCell cell) =>
        cell is { Number: null, Text: ['=' or '+' or '-' or '@' or '\t' or '\r', ..] } ? "'" + cell.Text : cell.Text;

    private static void WriteRow(IReadOnlyList<GridCell> row, TextWriter writer)
    {
        for (var i = 0; i < row.Count; i++)
        {
            var text = Guarded(row[i]);
            writer.Write(
                text.AsSpan().ContainsAny(NeedQuotes)
                    ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                    : text
            );
            writer.Write(i + 1 < row.Count ? ',' : '\n');
        }
    }
}
