using TariffDsl.Data.Csv;

namespace TariffDsl.Reports.Plain;

/// <summary>Writes CSV that a spreadsheet opens without running any of it.</summary>
internal static class CsvReport
{
    public static void Write(Grid grid, TextWriter writer)
    {
        WriteRow([.. grid.Columns.Select(column => new GridCell(column))], writer);
        foreach (var row in grid.Rows)
        {
            WriteRow(row, writer);
        }
    }

    // A negative number starts with a minus sign, and must stay a number.
    private static string Guarded(GridCell cell) => cell.Number is null ? CsvText.Guarded(cell.Text) : cell.Text;

    private static void WriteRow(IReadOnlyList<GridCell> row, TextWriter writer)
    {
        for (var i = 0; i < row.Count; i++)
        {
            writer.Write(CsvText.Quoted(Guarded(row[i])));
            writer.Write(i + 1 < row.Count ? ',' : '\n');
        }
    }
}
