using System.Numerics;
using System.Runtime.CompilerServices;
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
            _values = new long[lanes + Column.Padding];
        }

        if (_values.Length > 0)
        {
            _values[lane] = value;
        }
    }

    /// <summary>The sum of each weight's digits times its multiplier.</summary>
    public decimal Times(Column weights)
    {
        if (_values.Length == 0)
        {
            return 0;
        }

        var halvesFit = weights.Bound <= (long.MaxValue >> HalfBits) / lanes;
        return halvesFit ? TimesByHalves(weights) : TimesByLanes(weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private decimal TimesByHalves(Column weights)
    {
        var multipliers = Column.VectorsOf(new ArraySegment<long>(_values, 0, lanes));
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

        return Joined(Vector.Sum(uppers), Vector.Sum(lowers));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private decimal TimesByLanes(Column weights)
    {
        var total = Int128.Zero;
        for (var lane = 0; lane < lanes; lane++)
        {
            total += Math.BigMul(weights.DigitsAt(lane), _values[lane]);
        }

        return (decimal)total;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static decimal Joined(long upper, long lower) => ((decimal)upper * (1L << HalfBits)) + lower;
}
