using System.Numerics;
using System.Runtime.CompilerServices;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>
/// One series' cells of one grain, in pages of 64 slots. A page exists once it has a row, and holds values once one
/// is not zero.
/// </summary>
internal sealed class CellPages(CellStore store)
{
    private const int PageBits = 6;
    private const int PageSize = 1 << PageBits;
    private const int CellsPerPageHeader = 3;

    private Page[] _pages = [];
    private int _firstPage;

    /// <summary>The lowest slot that may have a row.</summary>
    public Slot First => new(_firstPage << PageBits);

    public Slot Last => First + ((_pages.Length << PageBits) - 1);

    /// <summary>Whether any cell is not zero.</summary>
    public bool HasValues { get; private set; }

    /// <summary>Stores a cell and returns null; or, if the slot has one, leaves it and returns its origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowId? TryAdd(Slot slot, long packed, RowId origin)
    {
        if ((uint)PageIndexOf(slot) >= (uint)_pages.Length)
        {
            Grow(slot.Number >> PageBits);
        }

        ref var page = ref _pages[PageIndexOf(slot)];
        var cell = CellOf(slot);
        if (page.Has(cell))
        {
            return new RowId(page.OriginOf(cell));
        }

        if (page.Origins is not null || page.Present == 0 || page.OriginOf(cell) != origin.Number)
        {
            SetOrigin(ref page, cell, origin.Number);
        }

        page.Present |= 1UL << cell;
        if (packed != 0)
        {
            if (page.Values is null)
            {
                page.Values = store.TakeValues(PageSize, out page.ValuesAt);
                HasValues = true;
            }

            page.Values[page.ValuesAt + cell] = packed;
        }

        return null;
    }

    /// <summary>The cell, packed; 0 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long PackedAt(Slot slot)
    {
        var pages = _pages;
        var index = PageIndexOf(slot);
        return (uint)index < (uint)pages.Length && pages[index].Values is { } values
            ? values[pages[index].ValuesAt + CellOf(slot)]
            : 0;
    }

    /// <summary>The origin of the row at a slot; null if there is none.</summary>
    public RowId? OriginAt(Slot slot)
    {
        var index = PageIndexOf(slot);
        var cell = CellOf(slot);
        var hasRow = (uint)index < (uint)_pages.Length && _pages[index].Has(cell);
        return hasRow ? new RowId(_pages[index].OriginOf(cell)) : null;
    }

    public Slot? FirstRow() => FirstRow(new SlotRange(First, Last));

    /// <summary>The first of some slots that has a row; null if none has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Slot? FirstRow(SlotRange slots)
    {
        var last = NoLaterThanLast(slots.Last);
        for (var slot = NoEarlierThanFirst(slots.First); slot <= last; slot = NextPage(slot))
        {
            var fromSlot = _pages[PageIndexOf(slot)].Present >> CellOf(slot);
            if (fromSlot != 0)
            {
                var found = slot + BitOperations.TrailingZeroCount(fromSlot);
                return found <= last ? found : null;
            }
        }

        return null;
    }

    /// <summary>The slots that have rows, if none is missing between them.</summary>
    public SlotRange? UnbrokenRun()
    {
        if (FirstRow() is not { } first)
        {
            return null;
        }

        var lastPage = Array.FindLastIndex(_pages, page => page.Present != 0);
        var last = First + (lastPage << PageBits) + BitOperations.Log2(_pages[lastPage].Present);
        var slots = new SlotRange(first, last);
        return _pages.Sum(page => BitOperations.PopCount(page.Present)) == slots.Count ? slots : null;
    }

    /// <summary>Whether any of some slots is not zero.</summary>
    public bool HasValuesIn(SlotRange slots)
    {
        var last = NoLaterThanLast(slots.Last);
        for (var slot = NoEarlierThanFirst(slots.First); slot <= last; slot = NextPage(slot))
        {
            if (ValuesInPage(slot, last).ContainsAnyExcept(0))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The first of some slots whose row is outside a range; null if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Slot? FirstOutside(PackedRange range, SlotRange slots)
    {
        var holdsZero = range.Holds(0, store);
        var last = NoLaterThanLast(slots.Last);
        for (var slot = NoEarlierThanFirst(slots.First); slot <= last; slot = NextPage(slot))
        {
            ref var page = ref _pages[PageIndexOf(slot)];
            if (page.Values is null && holdsZero)
            {
                continue;
            }

            var start = CellOf(slot);
            var end = Math.Min(PageSize, start + (last - slot) + 1);
            for (var cell = start; cell < end; cell++)
            {
                var packed = page.Values?[page.ValuesAt + cell] ?? 0;
                if (!range.Holds(packed, store) && page.Has(cell))
                {
                    return slot + (cell - start);
                }
            }
        }

        return null;
    }

    /// <summary>Whether each of some slots has a row.</summary>
    public bool Covers(SlotRange slots)
    {
        if (slots.First < First || slots.Last > Last)
        {
            return false;
        }

        for (var slot = slots.First; slot <= slots.Last; slot = NextPage(slot))
        {
            var wanted = Math.Min(PageSize - CellOf(slot), slots.Last - slot + 1);
            if (BitOperations.TrailingZeroCount(~(_pages[PageIndexOf(slot)].Present >> CellOf(slot))) < wanted)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Writes the values of some slots as integers of one scale, with 0 where there is no row, and gives that scale.
    /// Null if they do not fit in <see cref="ScaledDigits"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? TryRead(SlotRange slots, Span<long> digits)
    {
        var scale = 0;
        for (var i = 0; i < digits.Length; i++)
        {
            digits[i] = PackedAt(slots.First + i);
            scale = Math.Max(scale, Packed.Scale(digits[i]));
        }

        if (scale > ScaledDigits.MostScale)
        {
            return null;
        }

        foreach (ref var cell in digits)
        {
            if (!ScaledDigits.TryRaise(Packed.Digits(cell), scale - Packed.Scale(cell), out cell))
            {
                return null;
            }
        }

        return scale;
    }

    /// <summary>The exact total of a run of slots, added as integers for as long as the cells share a scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public decimal Sum(SlotRange slots)
    {
        const long Headroom = long.MaxValue / 2;
        var total = 0m;
        var digits = 0L;
        var scale = 0;
        var last = NoLaterThanLast(slots.Last);
        for (var slot = NoEarlierThanFirst(slots.First); slot <= last; slot++)
        {
            var packed = PackedAt(slot);
            if (packed == 0)
            {
                continue;
            }

            if (Packed.Scale(packed) == scale && digits is < Headroom and > -Headroom)
            {
                digits += Packed.Digits(packed);
            }
            else if (Packed.Scale(packed) == Packed.Wide)
            {
                total += store.Unpack(packed);
            }
            else
            {
                total = digits == 0 ? total : total + Packed.ToDecimal(digits, scale);
                digits = Packed.Digits(packed);
                scale = Packed.Scale(packed);
            }
        }

        return total == 0 ? Packed.ToDecimal(digits, scale) : total + Packed.ToDecimal(digits, scale);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CellOf(Slot slot) => slot.Number & (PageSize - 1);

    private static Slot NextPage(Slot slot) => slot + (PageSize - CellOf(slot));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PageIndexOf(Slot slot) => (slot.Number >> PageBits) - _firstPage;

    private Slot NoEarlierThanFirst(Slot slot) => slot < First ? First : slot;

    private Slot NoLaterThanLast(Slot slot) => slot > Last ? Last : slot;

    // The cells from a slot to the last one or to the end of its page. Empty if the page holds only zeros.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<long> ValuesInPage(Slot slot, Slot last)
    {
        ref var page = ref _pages[PageIndexOf(slot)];
        var cell = CellOf(slot);
        var count = Math.Min(PageSize - cell, last - slot + 1);
        return page.Values is { } values ? values.AsSpan(page.ValuesAt + cell, count) : [];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetOrigin(ref Page page, int cell, int origin)
    {
        if (page.Present == 0)
        {
            store.Charge(PageSize);
            page.Start = origin;
            return;
        }

        var only = BitOperations.TrailingZeroCount(page.Present);
        if (BitOperations.IsPow2(page.Present) && (origin - page.Start) % (cell - only) == 0)
        {
            page.Step = (origin - page.Start) / (cell - only);
            page.Start -= only * page.Step;
            return;
        }

        if (page.Origins is null)
        {
            var origins = store.TakeOrigins(PageSize, out var at);
            for (var i = 0; i < PageSize; i++)
            {
                origins[at + i] = page.OriginOf(i);
            }

            page.Origins = origins;
            page.Start = at;
        }

        page.Origins[page.Start + cell] = origin;
    }

    private void Grow(int page)
    {
        var isEmpty = _pages.Length == 0;
        var first = isEmpty ? page : Math.Min(page, _firstPage);
        var end = isEmpty ? page + 1 : Math.Max(page + 1, _firstPage + _pages.Length);
        var length = Math.Max(end - first, _pages.Length * 2);

        // The spare room goes on the side that grew.
        if (page < _firstPage)
        {
            first = end - length;
        }

        store.Charge((length - _pages.Length) * CellsPerPageHeader);
        var grown = new Page[length];
        _pages.CopyTo(grown, isEmpty ? 0 : _firstPage - first);
        _pages = grown;
        _firstPage = first;
    }

    // In a sorted file a series' rows lie evenly apart, so a start and a step give their origins. Otherwise Start is a
    // place in Origins.
    private struct Page
    {
        public ulong Present;
        public long[]? Values;
        public int[]? Origins;
        public int ValuesAt;
        public int Start;
        public int Step;

        public readonly bool Has(int cell) => ((Present >> cell) & 1) != 0;

        public readonly int OriginOf(int cell) => Origins is null ? Start + (cell * Step) : Origins[Start + cell];
    }
}
