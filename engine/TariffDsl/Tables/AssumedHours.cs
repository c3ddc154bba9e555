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
        while (hours.FirstRow(slots) is { } slot)
        {
            var time = clock.SecondsOf(slot.AsHour);
            var origin = hours.OriginAt(slot)!.Value;
            var earlier = IsShort(time, origin, cells)
                ? cells.TryAdd(time.Start, hours.PackedAt(slot), origin)
                : series.AddHour(slot.AsHour, hours.PackedAt(slot), origin);
            if (earlier is { } repeated)
            {
                builder.ReportRepeat(series, series.Calendar.Label(slot.AsHour), origin, repeated);
            }

            slots = slots with { First = slot + 1 };
        }
    }

    private static bool IsByStartsAlone(StampedCells cells) =>
        cells.Form.Length == 0 && cells.Form.Is(RowTraits.InHourColumn) && !cells.Form.Is(RowTraits.ByEnds);

    private bool IsShort(SecondRange hour, RowId origin, StampedCells others) =>
        TableOf(origin) is { } table && (table.HasShortRows || others.InOrder(hour, []).Count > 0);

    // A series' rows mostly come from the same table as the row before.
    private Table? TableOf(RowId origin) => _last?.Holds(origin) == true ? _last : _last = Find(origin);

    private Table? Find(RowId origin) => _tables.Find(table => table.Holds(origin));

    private sealed record Table(RowId First, RowId Last, bool HasShortRows)
    {
        public bool Holds(RowId origin) => origin >= First && origin <= Last;
    }
}
