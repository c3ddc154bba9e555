using TariffDsl.Data.Files;

namespace TariffDsl.Data.Mapping;

/// <summary>Turns a row of a table that has a column for each hour into a row for each hour.</summary>
/// <param name="Width">The header's. The hour goes in a cell of its own after that many.</param>
/// <param name="Hours">The hours, as the headers name them.</param>
/// <param name="Series">
/// For each name that the table gives, its column for each hour. The layout reads the first of them.
/// </param>
internal sealed record HourColumns(int Width, IReadOnlyList<string> Hours, IReadOnlyList<int[]> Series)
{
    public IEnumerable<Row> Spread(Row row)
    {
        for (var hour = 0; hour < Hours.Count; hour++)
        {
            var cells = new Cell[Width + 1];
            for (var column = 0; column < Width; column++)
            {
                cells[column] = row[column];
            }

            foreach (var columns in Series)
            {
                cells[columns[0]] = row[columns[hour]];
            }

            cells[Width] = new Cell(Hours[hour], CellKind.Text);
            yield return new Row(row.Number, cells);
        }
    }
}
