using System.Runtime.CompilerServices;
using TariffDsl.Time;

namespace TariffDsl.Tables;

/// <summary>The cells of one chunk that lie both in some slots and between its first row and its last.</summary>
internal readonly record struct ChunkPart(ChunkEntry Entry, Slot First, int Count)
{
    public int FirstCell => Chunk.CellOf(First);

    public int LastCell => FirstCell + Count - 1;

    public bool IsWhole => FirstCell == Entry.FirstCell && LastCell == Entry.LastCell;

    public Slot SlotOf(int cell) => First + (cell - FirstCell);
}

/// <summary>One series' chunks, by number.</summary>
internal struct ChunkIndex()
{
    private const int LeastGrowth = 4;

    private ChunkEntry[] _entries = [];
    private int _first;

    public readonly SlotRange Slots => new(Chunk.StartOf(_first), Chunk.StartOf(_first + _entries.Length) - 1);

    public readonly ChunkEntry this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)(number - _first) < (uint)_entries.Length ? _entries[number - _first] : default;
        set => _entries[number - _first] = value;
    }

    /// <summary>Makes room for a chunk, and returns how many entries that added.</summary>
    public int MakeRoomFor(int number)
    {
        var before = _entries.Length;
        if ((uint)(number - _first) < (uint)before)
        {
            return 0;
        }

        _first = before == 0 ? number : _first;
        var end = Math.Max(number + 1, _first + before);
        var length = Math.Max(end - Math.Min(number, _first), before + Math.Max(LeastGrowth, before / 4));

        // The spare room goes on the side that grew.
        var first = number < _first ? end - length : _first;
        var grown = new ChunkEntry[length];
        _entries.CopyTo(grown, _first - first);
        _entries = grown;
        _first = first;
        return length - before;
    }

    /// <summary>The parts of some slots that may have rows, in order of time.</summary>
    public readonly Parts PartsOf(SlotRange slots) =>
        new(this, Math.Max(slots.First.Number, Slots.First.Number), Math.Min(slots.Last.Number, Slots.Last.Number));

    internal struct Parts(ChunkIndex index, int next, int last)
    {
        public ChunkPart Current { get; private set; }

        public readonly Parts GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (next <= last)
            {
                var number = Chunk.NumberOf(new Slot(next));
                var start = Chunk.StartOf(number).Number;
                var entry = index[number];
                var from = Math.Max(next, start + entry.FirstCell);
                var to = Math.Min(last, start + entry.LastCell);
                next = start + Chunk.Size;
                if (entry.HasRows && from <= to)
                {
                    Current = new ChunkPart(entry, new Slot(from), to - from + 1);
                    return true;
                }
            }

            return false;
        }
    }
}
