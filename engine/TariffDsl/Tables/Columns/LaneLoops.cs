using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TariffDsl.Tables;

/// <summary>The least and the most of some digits.</summary>
internal readonly record struct DigitRange(long Least, long Most);

/// <summary>The loops over vectors. Their callers have matched the scales and ruled out an overflow.</summary>
internal static class LaneLoops
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Map<T>(Column left, Column right, ArraySegment<long> room)
        where T : struct, ILaneOperation
    {
        var result = Column.VectorsOf(room);
        var lefts = left.Vectors;
        var rights = right.Vectors;
        var leftMask = left.LaneMask;
        var rightMask = right.LaneMask;
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = T.Apply(lefts[i & leftMask], rights[i & rightMask]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Choose(Column condition, Column then, Column otherwise, ArraySegment<long> room)
    {
        var result = Column.VectorsOf(room);
        var conditions = condition.Vectors;
        var thens = then.Vectors;
        var others = otherwise.Vectors;
        var thenMask = then.LaneMask;
        var otherMask = otherwise.LaneMask;
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = Vector.ConditionalSelect(-conditions[i], thens[i & thenMask], others[i & otherMask]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Sum(ReadOnlySpan<long> digits)
    {
        var vectors = MemoryMarshal.Cast<long, Vector<long>>(digits);
        var totals = Vector<long>.Zero;
        foreach (var vector in vectors)
        {
            totals += vector;
        }

        var total = Vector.Sum(totals);
        foreach (var term in digits[(vectors.Length * Vector<long>.Count)..])
        {
            total += term;
        }

        return total;
    }

    /// <summary>The greatest of each run of digits; with a sign of -1, the least. An empty run has zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ExtremesOfEach(ReadOnlySpan<long> digits, ReadOnlySpan<int> starts, long sign, Span<long> result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            var run = digits[starts[i]..starts[i + 1]];
            var most = run.IsEmpty ? 0 : run[0] * sign;
            foreach (var value in run)
            {
                // Which is greater comes in no order, so this is done without a branch.
                var shortfall = most - (value * sign);
                most -= shortfall & (shortfall >> 63);
            }

            result[i] = most * sign;
        }
    }

    /// <summary>Remainders with the sign of their divisors; zero where a divisor is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Mod(Column dividends, Column divisors, Span<long> result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            var divisor = divisors.DigitsAt(i);
            var rest = divisor == 0 ? 0 : dividends.DigitsAt(i) % divisor;
            result[i] = rest != 0 && (rest ^ divisor) < 0 ? rest + divisor : rest;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static DigitRange Range(ReadOnlySpan<long> digits)
    {
        var vectors = MemoryMarshal.Cast<long, Vector<long>>(digits);
        var leasts = new Vector<long>(digits[0]);
        var mosts = leasts;
        foreach (var vector in vectors)
        {
            leasts = Vector.Min(leasts, vector);
            mosts = Vector.Max(mosts, vector);
        }

        var least = digits[0];
        var most = digits[0];
        for (var i = 0; i < Vector<long>.Count; i++)
        {
            // The last few digits stand in for those that fill no whole vector.
            var late = digits[Math.Max(digits.Length - 1 - i, 0)];
            least = Math.Min(least, Math.Min(leasts[i], late));
            most = Math.Max(most, Math.Max(mosts[i], late));
        }

        return new DigitRange(least, most);
    }
}
