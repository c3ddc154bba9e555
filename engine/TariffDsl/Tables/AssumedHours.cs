using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>
/// The tables whose rows were taken for hours because they start on the hour. Later rows, in that table or another,
/// may show that some are only an hour's first quarter.
/// </summary>
internal sealed class AssumedHours
{
    private readonly List<Table> _tables = [];

    /// <summary>Notes a table by its first and last row, and whether any of its stamps was off the hour.</summary>
    public void Add(RowId first, RowId last, bool hasShortRows) => _tables.Add(new Table(first, last, hasShortRows));

    /// <summary>Moves the hours that turned out to be short rows to the others of their kind.</summary>
    public void Revise(DataSeries series, HourClock clock, TableBuilder builder)
    {
        var cells = series.ShortRows!.Forms.FirstOrDefault(IsByStartsAlone);
        if (cells is null || series.Hours is null)
        {
            return;
        }

        var split = cells.InOrder().Select(cell => HourClock.HourOf(clock.HourHolding(cell.Second))).ToHashSet();
        foreach (var row in series.TakeHours(row => IsShort(row, split)))
        {
            var start = SecondRange.Of(row.Extent, series.Calendar).Start;
            if (cells.TryAdd(start, series.Store.Pack(row.Value), row.Origin) is { } earlier)
            {
                builder.ReportRepeat(series, row.Extent.Label(series.Calendar), row.Origin, earlier);
            }
        }
    }

    private static bool IsByStartsAlone(StampedCells cells) =>
        cells.Form.Length == 0 && cells.Form.Is(RowTraits.InHourColumn) && !cells.Form.Is(RowTraits.ByEnds);

    private bool IsShort(DataRow row, HashSet<Hour> split)
    {
        var place = _tables.BinarySearch(new Table(row.Origin, row.Origin, HasShortRows: false), Table.ByRows);
        return place >= 0 && (_tables[place].HasShortRows || split.Contains(row.Extent.FirstHour));
    }

    private sealed record Table(RowId First, RowId Last, bool HasShortRows)
    {
        /// <summary>Takes tables that share a row for equal.</summary>
        public static Comparer<Table> ByRows { get; } =
            Comparer<Table>.Create(
                (one, other) => one.Last < other.First ? -1 : Convert.ToInt32(one.First > other.Last)
            );
    }
}
