using System.Runtime.CompilerServices;
using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>
/// A series' short rows of one form, by their stamps. Their pages have the widest grid of whole minutes that fits
/// them, so that quarter hours take no more room than hours do, and can become the series' intervals as they lie.
/// </summary>
internal sealed class StampedCells(RowForm form, int firstGrid, CellStore store)
{
    private const int WordsPerOddStamp = 8;

    // An end stamp takes the slot that it ends.
    private readonly int _shift = form.Is(RowTraits.ByEnds) ? 1 : 0;
    private SortedDictionary<long, StampedCell>? _offMinute;
    private Slot _lastSlot;

    public RowForm Form => form;

    /// <summary>The seconds to a slot of the pages.</summary>
    public int Grid { get; private set; } = firstGrid;

    public CellPages Pages { get; private set; } = new(store);

    public bool IsAllInPages => _offMinute is null;

    /// <summary>How long a row lasts, in seconds, unless the stamps around it show otherwise.</summary>
    public int UsualLength { get; set; } = form.Length;

    /// <summary>As <see cref="CellPages.TryAdd"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowId? TryAdd(long second, long packed, RowId origin)
    {
        // A row mostly follows the one before, which spares a division.
        var slot = _lastSlot + 1;
        if (StampOf(slot) != second)
        {
            var (steps, rest) = Math.DivRem(second, Grid);
            if (rest != 0)
            {
                return TryAddOffGrid(new StampedCell(second, packed, origin));
            }

            slot = new Slot((int)steps - _shift);
        }

        _lastSlot = slot;
        return Pages.TryAdd(slot, packed, origin);
    }

    public long StampOf(Slot slot) => (long)(slot.Number + _shift) * Grid;

    /// <summary>Where a row starts if it fills its slot, whichever end its stamp marks.</summary>
    public long StartOf(Slot slot) => (long)slot.Number * Grid;

    public List<StampedCell> InOrder() => InOrder(SecondRange.Always, []);

    /// <summary>Fills a list with the cells whose stamps lie in a time, and returns it.</summary>
    public List<StampedCell> InOrder(SecondRange time, List<StampedCell> cells)
    {
        cells.Clear();
        var slots = SlotsOf(time);
        Span<SlotCell> rows = stackalloc SlotCell[Chunk.Size];
        while (Pages.ReadNextRows(ref slots, rows) is > 0 and var count)
        {
            foreach (var row in rows[..count])
            {
                cells.Add(new StampedCell(StampOf(row.Slot), row.Packed, row.Origin));
            }
        }

        if (_offMinute is not null)
        {
            cells.AddRange(_offMinute.Values.Where(cell => time.Holds(cell.Second)));
            cells.Sort((one, other) => one.Second.CompareTo(other.Second));
        }

        return cells;
    }

    public bool HasStampIn(SecondRange time) =>
        Pages.FirstRow(SlotsOf(time)) is not null || _offMinute?.Keys.Any(time.Holds) == true;

    private SlotRange SlotsOf(SecondRange time) => new(SlotFrom(time.Start), SlotFrom(time.End) - 1);

    private Slot SlotFrom(long second) => new((int)Math.Min(((second - 1) / Grid) + 1 - _shift, int.MaxValue));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private RowId? TryAddOffGrid(StampedCell cell)
    {
        if (cell.Second % SecondsPerMinute == 0)
        {
            Regrid(Rhythm.CommonDivisor(Grid, cell.Second));
            return TryAdd(cell.Second, cell.Packed, cell.Origin);
        }

        store.Charge(WordsPerOddStamp);
        _offMinute ??= [];
        return _offMinute.TryAdd(cell.Second, cell) ? null : _offMinute[cell.Second].Origin;
    }

    private void Regrid(int grid)
    {
        var cells = InOrder();
        Grid = grid;
        Pages = new CellPages(store);
        foreach (var cell in cells.Where(cell => cell.Second % SecondsPerMinute == 0))
        {
            TryAdd(cell.Second, cell.Packed, cell.Origin);
        }
    }
}
