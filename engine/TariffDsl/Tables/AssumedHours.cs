using System.Runtime.CompilerServices;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>
/// The tables whose rows were taken for hours because they start on the hour. Later rows, in that table or another,
/// may show that some are only an hour's first quarter.
/// </summary>
internal sealed class AssumedHours
{
    private readonly List<Table> _tables = [];
    private Table? _last;

    /// <summary>Notes a table by its first and last row, and whether any of its stamps was off the hour.</summary>
    public void Add(RowId first, RowId last, bool hasShortRows) => _tables.Add(new Table(first, last, hasShortRows));

    /// <summary>Whether a row gave only its start.</summary>
    public bool Holds(RowId origin) => TableOf(origin) is not null;

    public bool IsAmongShortRows(RowId origin) => TableOf(origin)?.HasShortRows == true;

    /// <summary>Moves the hours that turned out to be short rows to the others of their kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Revise(DataSeries series, HourClock clock, TableBuilder builder)
    {
        var cells = series.ShortRows!.Forms.FirstOrDefault(IsByStartsAlone);
        if (cells is null || series.TakeHours() is not { } hours)
        {
            return;
        }

        var slots = new SlotRange(hours.First, hours.Last);
        Span<SlotCell> rows = stackalloc SlotCell[Chunk.Size];
        Span<bool> isShort = stackalloc bool[Chunk.Size];
        while (hours.ReadNextRows(ref slots, rows) is > 0 and var count)
        {
            // All are judged before any is moved, since reading the short rows stores those that were just added.
            for (var i = 0; i < count; i++)
            {
                isShort[i] = IsShort(clock.SecondsOf(rows[i].Slot.AsHour), rows[i].Origin, cells);
            }

            for (var i = 0; i < count; i++)
            {
                var (slot, origin, packed) = rows[i];
                var earlier = isShort[i]
                    ? cells.TryAdd(clock.SecondsOf(slot.AsHour).Start, packed, origin)
                    : series.AddHour(slot.AsHour, packed, origin);
                if (earlier is { } repeated)
                {
                    builder.ReportRepeat(series, series.Calendar.Label(slot.AsHour), origin, repeated);
                }
            }
        }

        series.Flush();
    }

    private static bool IsByStartsAlone(StampedCells cells) =>
        cells.Form.Length == 0 && cells.Form.Is(RowTraits.InHourColumn) && !cells.Form.Is(RowTraits.ByEnds);

    private bool IsShort(SecondRange hour, RowId origin, StampedCells others) =>
        TableOf(origin) is { } table && (table.HasShortRows || others.HasStampIn(hour));

    // A series' rows mostly come from the same table as the row before.
    private Table? TableOf(RowId origin) => _last?.Holds(origin) == true ? _last : _last = Find(origin);

    private Table? Find(RowId origin) => _tables.Find(table => table.Holds(origin));

    private sealed record Table(RowId First, RowId Last, bool HasShortRows)
    {
        public bool Holds(RowId origin) => origin >= First && origin <= Last;
    }
}
