using System.Runtime.CompilerServices;
using TariffDsl.Diagnostics;

namespace TariffDsl.Tables;

/// <summary>The storage behind all of one data set's tables.</summary>
/// <param name="budget">How many bytes of stored cells may stay in memory.</param>
/// <param name="folder">Where the rest go; null for the system's temporary folder.</param>
internal sealed class CellStore(int budget = Limits.CellBytesInMemory, string? folder = null)
{
    private const int MostNewcomers = 256;

    private readonly List<decimal> _wide = [];
    private readonly Queue<CellPages> _newcomers = [];
    private OpenChunk? _spare;
    private int _serials;
    private long _words;

    public CellLog Log { get; } = new(budget, folder);

    /// <summary>Safe on any thread.</summary>
    public long Pack(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        var size = ((long)bits[1] << 32) | (uint)bits[0];
        if (bits[2] == 0 && size is >= 0 and <= Packed.Largest)
        {
            return Packed.Of(bits[3] < 0 ? -size : size, value.Scale);
        }

        lock (_wide)
        {
            _wide.Add(value);
            return Packed.Of(_wide.Count - 1, Packed.Wide);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public decimal Unpack(long packed) =>
        Packed.Scale(packed) == Packed.Wide
            ? _wide[(int)Packed.Digits(packed)]
            : Packed.ToDecimal(Packed.Digits(packed), Packed.Scale(packed));

    public int NextSerial() => _serials++;

    /// <summary>
    /// Notes a series' first row, and closes the chunk of one that began long before. In a file sorted by party that
    /// series is over. In one sorted by time it opens its chunk again, and is then left alone.
    /// </summary>
    public void NoteNewcomer(CellPages pages)
    {
        if (_newcomers.Count == MostNewcomers)
        {
            _newcomers.Dequeue().Close();
        }

        _newcomers.Enqueue(pages);
    }

    public OpenChunk TakeOpenChunk()
    {
        var open = _spare ?? new OpenChunk();
        _spare = null;
        return open;
    }

    public void Recycle(OpenChunk open) => _spare = open;

    /// <summary>Counts what has to stay in memory, in words of eight bytes, and refuses once it is too much.</summary>
    public void Charge(int words)
    {
        _words += words;
        if (_words * sizeof(long) > Limits.DataIndexBytes)
        {
            throw new TariffException(TableProblems.TooManySeries());
        }
    }
}
