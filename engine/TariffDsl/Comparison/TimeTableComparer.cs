using TariffDsl.Binding;
using TariffDsl.Rules;

namespace TariffDsl.Comparison;

/// <summary>Finds the cells that differ between two versions of a table. The order of the rows means nothing.</summary>
internal sealed class TimeTableComparer(Change whole, TimeTable old, TimeTable @new)
{
    public IEnumerable<Change> Changes()
    {
        List<StatedRow> gone = [.. old.Rows];
        List<StatedRow> come = [.. @new.Rows];
        var pairs = new Dictionary<StatedRow, StatedRow>();

        // The likest rows are paired first, so that a row added above another does not take its partner.
        for (var differences = 0; differences < old.Kind.Columns.Count; differences++)
        {
            foreach (var row in come.Where(row => !pairs.ContainsKey(row)))
            {
                if (gone.Find(earlier => CanBe(earlier.Row, row.Row, differences)) is { } partner)
                {
                    pairs[row] = partner;
                    gone.Remove(partner);
                }
            }
        }

        return
        [
            .. come.SelectMany(row => pairs.TryGetValue(row, out var earlier) ? InCells(earlier, row) : [Added(row)]),
            .. gone.Select(row => Of(old, row) with { Before = row.Row.Times, After = null }),
        ];
    }

    private static bool CanBe(TimeRow earlier, TimeRow later, int differences)
    {
        if (earlier.Name != later.Name)
        {
            return differences == 1 && earlier.Times == later.Times;
        }

        return earlier.Cells.Zip(later.Cells).Count(cells => cells.First != cells.Second) == differences;
    }

    private static string? TextOf(string cell) => cell == "" ? null : cell;

    private Change Added(StatedRow row) =>
        Of(@new, row) with
        {
            Before = null,
            After = row.Row.Times,
            Version = row.Version,
        };

    private IEnumerable<Change> InCells(StatedRow earlier, StatedRow later)
    {
        var change = Of(@new, later) with { Version = later.Version };
        for (var column = 0; column < old.Kind.Columns.Count; column++)
        {
            var before = earlier.Row.Cells[column];
            var after = later.Row.Cells[column];
            if (before != after)
            {
                yield return change.InKey(old.Kind.Columns[column], TextOf(before), TextOf(after));
            }
        }
    }

    // Where several rows have one name, the row's number tells them apart.
    private Change Of(TimeTable table, StatedRow row)
    {
        var isShared = table.Rows.Count(other => other.Row.Name == row.Row.Name) > 1;
        var number = isShared ? $", row {table.Rows.ToList().IndexOf(row) + 1}" : "";
        return whole with { Name = $"{whole.Name}[{row.Row.Name}{number}]", Kind = ChangeKind.Cell };
    }
}
