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
    private const int CellsPerOddStamp = 8;

    // An end stamp takes the slot that it ends.
    private readonly int _shift = form.Is(RowTraits.ByEnds) ? 1 : 0;
    private SortedDictionary<long, StampedCell>? _offMinute;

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
        var (steps, rest) = Math.DivRem(second, Grid);
        return rest == 0
            ? Pages.TryAdd(new Slot((int)steps - _shift), packed, origin)
            : TryAddOffGrid(new StampedCell(second, packed, origin));
    }

    public long StampOf(Slot slot) => (long)(slot.Number + _shift) * Grid;

    public List<StampedCell> InOrder() => InOrder(SecondRange.Always, []);

    /// <summary>Fills a list with the cells whose stamps lie in a time, and returns it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<StampedCell> InOrder(SecondRange time, List<StampedCell> cells)
    {
        cells.Clear();
        var slots = new SlotRange(SlotFrom(time.Start), SlotFrom(time.End) - 1);
        while (Pages.FirstRow(slots) is { } slot)
        {
            cells.Add(new StampedCell(StampOf(slot), Pages.PackedAt(slot), Pages.OriginAt(slot)!.Value));
            slots = slots with { First = slot + 1 };
        }

        if (_offMinute is not null)
        {
            cells.AddRange(_offMinute.Values.Where(cell => time.Holds(cell.Second)));
            cells.Sort((one, other) => one.Second.CompareTo(other.Second));
        }

        return cells;
    }

    private Slot SlotFrom(long second) => new((int)Math.Min(((second - 1) / Grid) + 1 - _shift, int.MaxValue));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private RowId? TryAddOffGrid(StampedCell cell)
    {
        if (cell.Second % SecondsPerMinute == 0)
        {
            Regrid(Rhythm.CommonDivisor(Grid, cell.Second));
            return TryAdd(cell.Second, cell.Packed, cell.Origin);
        }

        store.Charge(CellsPerOddStamp);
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
