using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>A row's value, from <see cref="Packed"/>, at its slot.</summary>
internal readonly record struct SlotCell(Slot Slot, RowId Origin, long Packed);

/// <summary>
/// One series' rows that came after their chunks were stored, as in a shuffled file. Rewriting a chunk for each would
/// take a hundred times as long, so they wait in the log, with a bit each in memory to show repeats at once.
/// </summary>
internal sealed class LateCells(CellLog log)
{
    private const int FirstBatch = 4;
    private const int FullBatch = 64;

    private readonly Dictionary<int, CellMask> _rows = [];
    private readonly List<long> _batches = [];
    private SlotCell[] _batch = new SlotCell[FirstBatch];
    private int _inBatch;

    private static int BatchBytes => FullBatch * Unsafe.SizeOf<SlotCell>();

    public bool Touches(int chunk) => _rows.ContainsKey(chunk);

    /// <summary>False if the slot has a row, here or in its stored chunk.</summary>
    public bool TryAdd(SlotCell cell, ChunkEntry stored)
    {
        ref var rows = ref CollectionsMarshal.GetValueRefOrAddDefault(
            _rows,
            Chunk.NumberOf(cell.Slot),
            out var isKnown
        );
        if (!isKnown)
        {
            rows = new Chunk(log.Read(stored.Address)).Header.Rows;
        }

        if (_inBatch == _batch.Length)
        {
            MakeRoom();
        }

        if (!rows.Add(Chunk.CellOf(cell.Slot)))
        {
            return false;
        }

        _batch[_inBatch++] = cell;
        return true;
    }

    /// <summary>Hands over the rows of each chunk in turn.</summary>
    public void Deliver(Action<ReadOnlySpan<SlotCell>> merge)
    {
        var chunks = _rows.Keys.ToArray();
        Array.Sort(chunks);

        // No chunk has more rows than cells, so each can have a place of its own to gather them.
        var gathered = ArrayPool<SlotCell>.Shared.Rent(chunks.Length * Chunk.Size);
        var counts = new int[chunks.Length];
        foreach (var address in _batches)
        {
            Gather(MemoryMarshal.Cast<byte, SlotCell>(log.Read(address)[..BatchBytes]));
        }

        Gather(_batch.AsSpan(0, _inBatch));
        for (var place = 0; place < chunks.Length; place++)
        {
            if (counts[place] > 0)
            {
                merge(gathered.AsSpan(place * Chunk.Size, counts[place]));
            }
        }

        ArrayPool<SlotCell>.Shared.Return(gathered);

        void Gather(ReadOnlySpan<SlotCell> cells)
        {
            foreach (var cell in cells)
            {
                var place = PlaceOf(Chunk.NumberOf(cell.Slot), chunks);
                gathered[(place * Chunk.Size) + counts[place]++] = cell;
            }
        }
    }

    // The chunks mostly follow each other, which spares the search.
    private static int PlaceOf(int chunk, int[] chunks)
    {
        var place = chunk - chunks[0];
        return place < chunks.Length && chunks[place] == chunk ? place : Array.BinarySearch(chunks, chunk);
    }

    private void MakeRoom()
    {
        if (_batch.Length < FullBatch)
        {
            Array.Resize(ref _batch, _batch.Length * FirstBatch);
            return;
        }

        MemoryMarshal.AsBytes(_batch.AsSpan()).CopyTo(log.Append(BatchBytes, out var address));
        _batches.Add(address);
        _inBatch = 0;
    }
}
