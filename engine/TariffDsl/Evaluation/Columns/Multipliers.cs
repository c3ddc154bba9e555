using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>An integer of up to 14 digits for each lane, by which columns are multiplied exactly.</summary>
internal sealed class Multipliers(int lanes)
{
    // Neither half of a multiplier is larger than this many bits allow.
    private const int HalfBits = 24;
    private const long LowerHalf = (1L << HalfBits) - 1;

    // Empty while all are zero. Zeros follow the last lane, and cancel whatever a column has there.
    private long[] _values = [];

    public void Set(int lane, long value)
    {
        if (value != 0 && _values.Length == 0)
        {
            _values = new long[lanes + Vector<long>.Count - 1];
        }

        if (_values.Length > 0)
        {
            _values[lane] = value;
        }
    }

    /// <summary>The sum of each weight's digits times its multiplier.</summary>
    public Int128 Times(Column weights)
    {
        if (_values.Length == 0)
        {
            return Int128.Zero;
        }

        var halvesFit = weights.Bound <= (long.MaxValue >> HalfBits) / lanes;
        return halvesFit ? TimesByHalves(weights) : TimesByLanes(weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Int128 TimesByHalves(Column weights)
    {
        var multipliers = MemoryMarshal.Cast<long, Vector<long>>(_values);
        var vectors = weights.Vectors;
        var mask = weights.LaneMask;
        var uppers = Vector<long>.Zero;
        var lowers = Vector<long>.Zero;
        for (var i = 0; i < multipliers.Length; i++)
        {
            var weight = vectors[i & mask];
            uppers += weight * (multipliers[i] >> HalfBits);
            lowers += weight * (multipliers[i] & new Vector<long>(LowerHalf));
        }

        return ((Int128)Vector.Sum(uppers) << HalfBits) + Vector.Sum(lowers);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Int128 TimesByLanes(Column weights)
    {
        var total = Int128.Zero;
        for (var lane = 0; lane < lanes; lane++)
        {
            total += Math.BigMul(weights.DigitsAt(lane), _values[lane]);
        }

        return total;
    }
}
