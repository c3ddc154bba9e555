using System.Numerics;
using System.Runtime.CompilerServices;

namespace TariffDsl.Tables;

/// <summary>One series' hourly or daily cells, in pages of 64 slots. A page exists once it has a row, and holds values once one is not zero.</summary>
internal sealed class CellPages(CellStore store)
{
    private const int PageBits = 6;
    private const int PageSize = 1 << PageBits;
    private const int CellsPerPageHeader = 3;

    private Page[] _pages = [];
    private int _firstPage;

    /// <summary>The lowest slot that may have a row.</summary>
    public int First => _firstPage << PageBits;

    public int Last => ((_firstPage + _pages.Length) << PageBits) - 1;

    /// <summary>Whether any cell is not zero.</summary>
    public bool HasValues { get; private set; }

    /// <summary>Stores a cell and returns null; or, if the slot has one, leaves it and returns its origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowId? TryAdd(int slot, long packed, int origin)
    {
        if ((uint)((slot >> PageBits) - _firstPage) >= (uint)_pages.Length)
        {
            Grow(slot >> PageBits);
        }

        ref var page = ref _pages[(slot >> PageBits) - _firstPage];
        var cell = slot & (PageSize - 1);
        if ((page.Present >> cell & 1) != 0)
        {
            return page.OriginOf(cell);
        }

        if (page.Origins is not null || page.Present == 0 || page.OriginOf(cell) != origin)
        {
            SetOrigin(ref page, cell, origin);
        }

        page.Present |= 1UL << cell;
        if (packed != 0)
        {
            if (page.Values is null)
            {
                (page.Values, HasValues) = (store.TakeValues(PageSize, out page.ValuesAt), true);
            }

            page.Values[page.ValuesAt + cell] = packed;
        }

        return null;
    }

    /// <summary>The cell, packed; 0 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long PackedAt(int slot)
    {
        var (pages, index) = (_pages, (slot >> PageBits) - _firstPage);
        return (uint)index < (uint)pages.Length && pages[index].Values is { } values
            ? values[pages[index].ValuesAt + (slot & (PageSize - 1))]
            : 0;
    }

    /// <summary>The origin of the row at a slot, or -1 if there is none.</summary>
    public int OriginAt(int slot)
    {
        var (index, cell) = ((slot >> PageBits) - _firstPage, slot & (PageSize - 1));
        return (uint)index < (uint)_pages.Length && (_pages[index].Present >> cell & 1) != 0
            ? _pages[index].OriginOf(cell)
            : -1;
    }

    /// <summary>The first of some slots that has a row; null if none has.</summary>
    public int? FirstRow(int first, int last)
    {
        last = Math.Min(last, Last);
        for (var slot = Math.Max(first, First); slot <= last; slot = (slot | (PageSize - 1)) + 1)
        {
            var fromSlot = _pages[(slot >> PageBits) - _firstPage].Present >> (slot & (PageSize - 1));
            if (fromSlot != 0)
            {
                var found = slot + BitOperations.TrailingZeroCount(fromSlot);
                return found <= last ? found : null;
            }
        }

        return null;
    }

    /// <summary>Whether any of some slots is not zero.</summary>
    public bool HasValuesIn(int first, int last)
    {
        last = Math.Min(last, Last);
        for (var slot = Math.Max(first, First); slot <= last; slot = (slot | (PageSize - 1)) + 1)
        {
            ref var page = ref _pages[(slot >> PageBits) - _firstPage];
            var cell = slot & (PageSize - 1);
            var count = Math.Min(PageSize - cell, last - slot + 1);
            if (page.Values is { } values && values.AsSpan(page.ValuesAt + cell, count).ContainsAnyExcept(0))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The first of some slots whose row is outside a range; null if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? FirstOutside(PackedRange range, int first, int last)
    {
        var holdsZero = range.Holds(0, store);
        last = Math.Min(last, Last);
        for (var slot = Math.Max(first, First); slot <= last; slot = (slot | (PageSize - 1)) + 1)
        {
            ref var page = ref _pages[(slot >> PageBits) - _firstPage];
            if (page.Values is null && holdsZero)
            {
                continue;
            }

            var start = slot & (PageSize - 1);
            var end = Math.Min(PageSize, start + last - slot + 1);
            for (var cell = start; cell < end; cell++)
            {
                if (!range.Holds(page.Values?[page.ValuesAt + cell] ?? 0, store) && (page.Present >> cell & 1) != 0)
                {
                    return slot + cell - start;
                }
            }
        }

        return null;
    }

    /// <summary>Adds the cells of a column's slots to it, or subtracts them.</summary>
    public void AddTo(Column column, int sign)
    {
        var end = Math.Min(column.First + column.Count, Last + 1);
        for (
            var slot = Math.Max(column.First, First);
            slot < end && !column.IsAbandoned;
            slot = (slot | (PageSize - 1)) + 1
        )
        {
            ref var page = ref _pages[(slot >> PageBits) - _firstPage];
            if (page.Values is { } values)
            {
                var cell = slot & (PageSize - 1);
                column.AddPacked(
                    slot - column.First,
                    values.AsSpan(page.ValuesAt + cell, Math.Min(PageSize - cell, end - slot)),
                    sign
                );
            }
        }
    }

    /// <summary>The exact total of a run of slots, added as integers for as long as the cells share a scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public decimal Sum(int first, int last)
    {
        const long Headroom = long.MaxValue / 2;
        var (total, digits, scale) = (0m, 0L, 0);
        last = Math.Min(last, Last);
        for (var slot = Math.Max(first, First); slot <= last; slot++)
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
                (digits, scale) = (Packed.Digits(packed), Packed.Scale(packed));
            }
        }

        return total == 0 ? Packed.ToDecimal(digits, scale) : total + Packed.ToDecimal(digits, scale);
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

            (page.Origins, page.Start) = (origins, at);
        }

        page.Origins[page.Start + cell] = origin;
    }

    private void Grow(int page)
    {
        var (first, end) =
            _pages.Length == 0
                ? (page, page + 1)
                : (Math.Min(page, _firstPage), Math.Max(page + 1, _firstPage + _pages.Length));
        var length = Math.Max(end - first, _pages.Length * 2);
        first = page < _firstPage ? end - length : first;
        store.Charge((length - _pages.Length) * CellsPerPageHeader);
        var grown = new Page[length];
        _pages.CopyTo(grown, _pages.Length == 0 ? 0 : _firstPage - first);
        (_pages, _firstPage) = (grown, first);
    }

    // In a sorted file a series' rows lie evenly apart, so a start and a step give their origins. Otherwise Start is a place in Origins.
    private struct Page
    {
        public ulong Present;
        public long[]? Values;
        public int[]? Origins;
        public int ValuesAt;
        public int Start;
        public int Step;

        public readonly int OriginOf(int cell) => Origins is null ? Start + (cell * Step) : Origins[Start + cell];
    }
}
