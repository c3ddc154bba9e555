using System.Runtime.CompilerServices;

namespace TariffDsl.Tables;

/// <summary>What is done to two wide numbers. Each operation is a struct, so that it gets a loop of its own.</summary>
internal interface IWideOperation
{
    /// <summary>False if the result does not fit, or if only decimals can be trusted with it.</summary>
    bool TryApply(WideNumber left, WideNumber right, out WideNumber result);
}

/// <summary>
/// Decimals have rules for what a cut-off quotient leaves behind. None of those is repeated here: wherever one might
/// change a result, the operation gives up.
/// </summary>
internal static class WideOperations
{
    // What decimals take for a residue: this share of a value, or this much.
    private const double RelativeNoise = 1e-21;
    private const double AbsoluteNoise = 1e-24;

    // A difference within this factor of the noise is neither surely real nor surely a residue.
    private const double Margin = 100;

    /// <summary>Settles a tiny difference between two terms of about some size, unless it is in doubt.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TrySettle(WideNumber term, bool mayBeCutOff, ref WideNumber difference)
    {
        var noise = Math.Max(Math.Abs(term.Rough) * RelativeNoise, AbsoluteNoise);
        var size = Math.Abs(difference.Rough);
        if (mayBeCutOff && size < noise / Margin)
        {
            difference = default;
            return true;
        }

        return size > noise * Margin;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSound(WideNumber term, bool mayBeCutOff, ref WideNumber sum) =>
        sum.Fits && (!sum.IsNearZero || TrySettle(term, mayBeCutOff, ref sum));

    public readonly struct Add(bool mayBeCutOff) : IWideOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryApply(WideNumber left, WideNumber right, out WideNumber result)
        {
            result = left + right;
            return IsSound(left, mayBeCutOff, ref result);
        }
    }

    public readonly struct Subtract(bool mayBeCutOff) : IWideOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryApply(WideNumber left, WideNumber right, out WideNumber result)
        {
            result = left - right;
            return IsSound(left, mayBeCutOff, ref result);
        }
    }

    /// <summary>A tiny factor has few digits, and the other would magnify what it lost.</summary>
    public readonly struct Multiply : IWideOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryApply(WideNumber left, WideNumber right, out WideNumber result)
        {
            var size = (Math.Abs(left.Whole) + 1.0) * (Math.Abs(right.Whole) + 1.0);
            result = left * right;
            return size < WideNumber.Most && !left.IsTiny && !right.IsTiny;
        }
    }

    /// <summary>Gives zero for a divisor of zero, whose lane the caller has found not to be needed.</summary>
    public readonly struct Divide : IWideOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryApply(WideNumber left, WideNumber right, out WideNumber result)
        {
            if (left.IsZero || right.IsZero)
            {
                result = default;
                return true;
            }

            result = left / right;
            return Math.Abs(left.Rough) < Math.Abs(right.Rough) * WideNumber.Most && !left.IsTiny && !right.IsTiny;
        }
    }

    /// <summary>Of the left number. Gives zero for a negative one, whose lane is likewise not needed.</summary>
    public readonly struct Root : IWideOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryApply(WideNumber left, WideNumber right, out WideNumber result)
        {
            result = left.IsZero || left.IsNegative ? default : left.Root();
            return !left.IsTiny;
        }
    }

    public readonly struct Min : IWideOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryApply(WideNumber left, WideNumber right, out WideNumber result)
        {
            result = right.IsBelow(left) ? right : left;
            return true;
        }
    }

    public readonly struct Max : IWideOperation
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryApply(WideNumber left, WideNumber right, out WideNumber result)
        {
            result = left.IsBelow(right) ? right : left;
            return true;
        }
    }
}
