using System.Runtime.CompilerServices;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>
/// One series' cells of one grain, as <see cref="Chunk"/>s in the store's log. One thread at a time may add; after
/// <see cref="Flush"/> any number may read.
/// </summary>
internal sealed partial class CellPages(CellStore store)
{
    // Keeps one series' neighbouring chunks far from the seats of its neighbours.
    private const int SeatsBetweenChunks = 1531;

    private readonly int _serial = store.NextSerial();
    private ChunkIndex _index = new();
    private Extremes _extremes = new();
    private bool _hasValues;

    /// <summary>The lowest slot that may have a row.</summary>
    public Slot First => _index.Slots.First;

    public Slot Last => _index.Slots.Last;

    /// <summary>Whether any cell is not zero.</summary>
    public bool HasValues
    {
        get
        {
            Flush();
            return _hasValues;
        }
    }

    /// <summary>The cell, packed; 0 if there is none.</summary>
    public long PackedAt(Slot slot)
    {
        var entry = EntryOf(slot);
        var cell = Chunk.CellOf(slot);
        return entry.HasValues && entry.Spans(cell) ? ReadOften(entry, slot).PackedAt(cell) : 0;
    }

    /// <summary>The origin of the row at a slot; null if there is none.</summary>
    public RowId? OriginAt(Slot slot)
    {
        var entry = EntryOf(slot);
        if (!entry.HasRows)
        {
            return null;
        }

        var chunk = ReadOften(entry, slot);
        var cell = Chunk.CellOf(slot);
        return chunk.Header.Rows.Has(cell) ? chunk.OriginAt(cell) : null;
    }

    public Slot? FirstRow() => FirstRow(_index.Slots);

    /// <summary>The first of some slots that has a row; null if none has.</summary>
    public Slot? FirstRow(SlotRange slots)
    {
        foreach (var part in PartsOf(slots))
        {
            if (!part.Entry.HasGaps || part.FirstCell == part.Entry.FirstCell)
            {
                return part.First;
            }

            var cell = ReadOften(part.Entry, part.First).Header.Rows.NextRow(part.FirstCell);
            if (cell <= part.LastCell)
            {
                return part.SlotOf(cell);
            }
        }

        return null;
    }

    /// <summary>The slots that have rows, if none is missing between them.</summary>
    public SlotRange? UnbrokenRun() => Runs() is [var only] ? only : null;

    /// <summary>Whether each of some slots has a row.</summary>
    public bool Covers(SlotRange slots)
    {
        var next = slots.First;
        foreach (var part in PartsOf(slots))
        {
            if (part.First != next || HasGap(part))
            {
                return false;
            }

            next += part.Count;
        }

        return next > slots.Last;
    }

    /// <summary>Whether any of some slots is not zero.</summary>
    public bool HasValuesIn(SlotRange slots)
    {
        // A whole chunk answers without being read, so those are asked first.
        foreach (var part in PartsOf(slots))
        {
            if (part.Entry.HasValues && part.IsWhole)
            {
                return true;
            }
        }

        foreach (var part in PartsOf(slots))
        {
            if (part.Entry.HasValues && HasValue(part))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The first of some slots whose row is outside a range; null if there is none.</summary>
    public Slot? FirstOutside(PackedRange range, SlotRange slots)
    {
        Flush();
        if (_extremes.AreWithin(range.Range))
        {
            return null;
        }

        foreach (var part in PartsOf(slots))
        {
            if (FirstOutside(range, part) is { } slot)
            {
                return slot;
            }
        }

        return null;
    }

    private Slot? FirstOutside(PackedRange range, ChunkPart part)
    {
        var chunk = Read(part.Entry);
        ref readonly var header = ref chunk.Header;
        var isWithin =
            header.HasOneScale
            && range.Holds(Packed.Of(header.LeastDigits, header.Scale), store)
            && range.Holds(Packed.Of(header.MostDigits, header.Scale), store);
        for (var cell = part.FirstCell; !isWithin && cell <= part.LastCell; cell++)
        {
            if (header.Rows.Has(cell) && !range.Holds(chunk.PackedAt(cell), store))
            {
                return part.SlotOf(cell);
            }
        }

        return null;
    }

    private bool HasGap(ChunkPart part) =>
        part.Entry.HasGaps && (part.IsWhole || Read(part.Entry).Header.Rows.NextGap(part.FirstCell) <= part.LastCell);

    private bool HasValue(ChunkPart part)
    {
        var chunk = Read(part.Entry);
        for (var cell = part.FirstCell; cell <= part.LastCell; cell++)
        {
            if (chunk.PackedAt(cell) != 0)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ChunkEntry EntryOf(Slot slot)
    {
        Flush();
        return _index[Chunk.NumberOf(slot)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ChunkIndex.Parts PartsOf(SlotRange slots)
    {
        Flush();
        return _index.PartsOf(slots);
    }

    private Chunk Read(ChunkEntry entry) => new(store.Log.Read(entry.Address));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Chunk ReadOften(ChunkEntry entry, Slot slot) =>
        new(store.Log.ReadOften(entry.Address, _serial + (Chunk.NumberOf(slot) * SeatsBetweenChunks)));
}
