using System.Runtime.CompilerServices;
using TariffDsl.Time;

namespace TariffDsl.Tables;

// Rows go into one open chunk, which is stored when a row comes for a new one. Rows for stored chunks wait as late cells.
internal sealed partial class CellPages
{
    private OpenChunk? _open;
    private LateCells? _late;
    private int? _lastOpened;

    /// <summary>Stores a cell and returns null; or, if the slot has one, leaves it and returns its origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowId? TryAdd(Slot slot, long packed, RowId origin) =>
        _open is { } open && open.TryAdd(slot, packed, origin) ? null : TryAddElsewhere(slot, packed, origin);

    /// <summary>As <see cref="OpenChunk.AddRun"/>. The rows that are left have to be added one by one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AddRun(Slot first, in CellRun run) => _open?.AddRun(first, run) ?? 0;

    /// <summary>Stores every row that is waiting. Reading does this too, and after it changes nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flush()
    {
        if (_open is not null || _late is not null)
        {
            StoreWaitingRows();
        }
    }

    /// <summary>Stores the open chunk, if there is one, and gives up its memory.</summary>
    public void Close()
    {
        if (_open is { } open)
        {
            Write(open);
            _open = null;
            store.Recycle(open);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private RowId? TryAddElsewhere(Slot slot, long packed, RowId origin)
    {
        var number = Chunk.NumberOf(slot);
        if (_open?.Number == number)
        {
            return _open.OriginAt(Chunk.CellOf(slot));
        }

        var stored = _index[number];
        var carriesOn = number == _lastOpened && _late?.Touches(number) != true;
        if (stored.HasRows && !carriesOn)
        {
            _late ??= new LateCells(store.Log);
            return _late.TryAdd(new SlotCell(slot, origin, packed), stored) ? null : OriginAt(slot);
        }

        if (_lastOpened is null)
        {
            store.NoteNewcomer(this);
        }

        Close();
        store.Charge(_index.MakeRoomFor(number));
        _open = Open(number);
        _lastOpened = number;
        return TryAdd(slot, packed, origin);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StoreWaitingRows()
    {
        Close();
        _late?.Deliver(Merge);
        _late = null;
    }

    private void Merge(ReadOnlySpan<SlotCell> cells)
    {
        var open = Open(Chunk.NumberOf(cells[0].Slot));
        foreach (var cell in cells)
        {
            open.TryAdd(cell.Slot, cell.Packed, cell.Origin);
        }

        Write(open);
        store.Recycle(open);
    }

    private OpenChunk Open(int number)
    {
        var open = store.TakeOpenChunk();
        open.Reset(number);
        if (_index[number] is { HasRows: true } stored)
        {
            open.AddAll(Read(stored));
        }

        return open;
    }

    private void Write(OpenChunk open)
    {
        var entry = open.WriteTo(store.Log);
        _index[open.Number] = entry;
        _hasValues |= entry.HasValues;
        _extremes.Include(Read(entry), store);
    }
}
