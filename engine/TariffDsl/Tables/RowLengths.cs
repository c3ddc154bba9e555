using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>Gives each of some stamped cells its other end.</summary>
internal sealed class RowLengths(RowForm form, int usual, HourClock clock)
{
    /// <summary>So many rows in a row at a wider spacing come from another meter, and not from gaps.</summary>
    public const int RunOfLongerRows = 12;

    /// <summary>Beside an uneven stamp, a row may last this many usual lengths before rows count as missing.</summary>
    private const int MostStretch = 3;

    private readonly bool _byEnds = form.Is(RowTraits.ByEnds);

    /// <summary>Adds a row for each cell, in order of time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddRows(ReadOnlySpan<StampedCell> cells, List<ShortRow> rows)
    {
        var before = rows.Count;
        for (var i = 0; i < cells.Length; i++)
        {
            rows.Add(RowOf(cells[i], form.Length > 0 ? form.Length : LengthOf(cells, i)));
        }

        var first = 0;
        while (form.Length == 0 && first < cells.Length - 1)
        {
            var gaps = Rhythm.EqualGapsFrom(cells, first);
            if (gaps + 1 >= RunOfLongerRows)
            {
                Lengthen(cells, first, gaps + 1, CollectionsMarshal.AsSpan(rows)[before..]);
            }

            first += gaps;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ShortRow RowOf(StampedCell cell, long length) =>
        new(_byEnds ? cell.Second - length : cell.Second, cell.Packed, cell.Origin, (short)length, form.Traits);

    /// <summary>The time to the stamp on the side where the row lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long RoomFor(ReadOnlySpan<StampedCell> cells, int i)
    {
        var beside = _byEnds ? i - 1 : i + 1;
        return (uint)beside < (uint)cells.Length ? Math.Abs(cells[beside].Second - cells[i].Second) : long.MaxValue;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long LengthOf(ReadOnlySpan<StampedCell> cells, int i)
    {
        var room = RoomFor(cells, i);
        return room <= usual ? room : LengthBesideGap(cells[i].Second, room);
    }

    private long LengthBesideGap(long stamp, long room)
    {
        var isNear = room <= Math.Min(usual * MostStretch, SecondsPerHour);
        if (isNear && (IsOff(usual, stamp) || IsOff(usual, _byEnds ? stamp - room : stamp + room)))
        {
            return room;
        }

        var hour = clock.HourHolding(_byEnds ? stamp - 1 : stamp);
        var toEdge = _byEnds ? stamp - hour.Start : hour.End - stamp;
        return Math.Min(room, usual == SecondsPerHour ? toEdge : ((toEdge - 1) % usual) + 1);
    }

    private void Lengthen(ReadOnlySpan<StampedCell> cells, int first, int count, Span<ShortRow> rows)
    {
        var gap = cells[first + 1].Second - cells[first].Second;
        if (gap <= usual || SecondsPerHour % gap != 0 || IsOff(gap, cells[first].Second))
        {
            return;
        }

        for (var i = first; i < first + count; i++)
        {
            if (RoomFor(cells, i) >= gap)
            {
                rows[i] = RowOf(cells[i], gap);
            }
        }
    }

    private bool IsOff(long grid, long stamp) => clock.SecondsPastHour(stamp) % grid != 0;
}
