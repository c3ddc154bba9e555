using System.Runtime.CompilerServices;
using TariffDsl.Diagnostics;

namespace TariffDsl.Tables;

/// <summary>
/// The memory behind all of one data set's tables: a few large arrays, which the garbage collector never has to copy.
/// </summary>
internal sealed class CellStore
{
    private const long LargestPacked = 99_999_999_999_999_999;
    private const int LargestSlab = 1 << 18;

    private readonly List<decimal> _wide = [];
    private long[] _values = [];
    private int[] _origins = [];
    private int _valuesUsed;
    private int _originsUsed;
    private long _cells;

    /// <summary>Safe on any thread.</summary>
    public long Pack(decimal value)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(value, bits);
        var size = ((long)bits[1] << 32) | (uint)bits[0];
        if (bits[2] == 0 && size is >= 0 and <= LargestPacked)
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

    public long[] TakeValues(int count, out int offset) => Take(ref _values, ref _valuesUsed, count, out offset);

    public int[] TakeOrigins(int count, out int offset) => Take(ref _origins, ref _originsUsed, count, out offset);

    /// <summary>Counts room set aside, in cells, and refuses once there is too much of it.</summary>
    public void Charge(int cells)
    {
        _cells += cells;
        if (_cells > Limits.DataCells)
        {
            throw new TariffException(TableProblems.TooManyCells());
        }
    }

    private static T[] Take<T>(ref T[] slab, ref int used, int count, out int offset)
    {
        if (used + count > slab.Length)
        {
            slab = new T[Math.Clamp(slab.Length * 4, 1024, LargestSlab)];
            used = 0;
        }

        offset = used;
        used += count;
        return slab;
    }
}
