using System.Runtime.CompilerServices;

namespace TariffDsl.Compilation;

/// <summary>
/// Arithmetic for values that may have a cut-off quotient behind them, which keeps what the cut leaves from deciding
/// anything. A cut fills a decimal's digits or its places, so a shorter value is taken as exact.
/// </summary>
internal static class Residue
{
    private const int LongPlaces = 23;

    // 10^22 / 2^64: the top word of a number of 23 digits.
    private const int LongTopWord = 542;

    // A year of hourly sums loses under four of 28 digits, and a small quotient starts with 22.
    private const decimal RelativeNoise = 1e-21m;
    private const decimal AbsoluteNoise = 1e-24m;

    private const int ShortDigits = 16;
    private const int ShortPlaces = 18;
    private const decimal ZeroWithAllPlaces = 0.0000000000000000000000000000m;
    private const decimal OneWithAllPlaces = 1.0000000000000000000000000000m;

    /// <summary>Whether a value is long enough to have been cut off.</summary>
    public static bool IsLong(decimal value)
    {
        Span<int> words = stackalloc int[4];
        decimal.GetBits(value, words);
        return value.Scale >= LongPlaces || (uint)words[2] >= LongTopWord;
    }

    /// <summary>The most by which cuts can have moved a value of this size.</summary>
    public static decimal NoiseOf(decimal value) => Math.Max(Math.Abs(value) * RelativeNoise, AbsoluteNoise);

    public static decimal WithoutTrailingZeros(decimal value) => value / OneWithAllPlaces;

    /// <summary>
    /// The short number that a value misses only by a residue, as thirty thirtieths miss 1; otherwise the value.
    /// </summary>
    public static decimal Settle(decimal value)
    {
        if (!IsLong(value))
        {
            return value;
        }

        var wholeDigits = (int)Math.Log10(Math.Max(Math.Abs((double)value), 1e-28)) + 1;
        var nearest = Math.Round(value, Math.Clamp(ShortDigits - wholeDigits, 0, ShortPlaces));
        var isResidue = nearest != value && Math.Abs(value - nearest) <= NoiseOf(value);
        return isResidue ? WithoutTrailingZeros(nearest) : value;
    }

    /// <summary>The whole number that a value misses only by a residue; otherwise the value.</summary>
    public static decimal SettleWhole(decimal value)
    {
        const decimal LeastGuard = 5e-21m;
        var nearest = Math.Round(value);
        return IsLong(value) && Math.Abs(value - nearest) <= Math.Max(NoiseOf(value), LeastGuard) ? nearest : value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Compare(decimal left, decimal right) => AreAlike(left, right) ? 0 : decimal.Compare(left, right);

    public static bool IsZero(decimal value) =>
        Arithmetic.IsZero(value) || (value.Scale >= LongPlaces && Math.Abs(value) <= AbsoluteNoise);

    /// <summary>
    /// Where terms cancel, their residue would be all that is left, so it is settled while their size is still known.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static decimal Add(decimal left, decimal right)
    {
        var sum = left + right;
        if (decimal.IsNegative(left) == decimal.IsNegative(right) || !(IsLong(left) || IsLong(right)))
        {
            return sum;
        }

        if (AreAlike(left, -right))
        {
            return 0;
        }

        const double MuchSmaller = 0.01;
        if (Math.Abs((double)sum) > Math.Abs((double)left) * MuchSmaller)
        {
            return sum;
        }

        var settledLeft = Settle(left);
        var settledRight = Settle(right);

        // Trailing zeros keep a sum that is still cut off from passing for an exact one.
        var padding = IsLong(settledLeft) || IsLong(settledRight) ? ZeroWithAllPlaces : 0;
        return settledLeft + settledRight + padding;
    }

    public static decimal Subtract(decimal left, decimal right) => Add(left, -right);

    /// <summary>A value that misses a multiple of the divisor only by a residue leaves nothing over.</summary>
    public static decimal Mod(decimal value, decimal divisor)
    {
        var settledValue = Settle(value);
        var settledDivisor = Settle(divisor);
        var rest = Arithmetic.Mod(settledValue, settledDivisor);
        if (!IsLong(settledValue) && !IsLong(settledDivisor))
        {
            return rest;
        }

        var miss = Math.Min(Math.Abs(rest), Math.Abs(settledDivisor - rest));
        return miss <= NoiseOf(value) ? 0 : rest + ZeroWithAllPlaces;
    }

    private static bool AreAlike(decimal left, decimal right)
    {
        if (!IsLong(left) && !IsLong(right))
        {
            return false;
        }

        // Doubles rule out nearly every pair quickly, and all those whose difference would overflow.
        const double Apart = 1e-12;
        var roughly = (double)left;
        if (Math.Abs(roughly - (double)right) > (Math.Abs(roughly) + 1) * Apart)
        {
            return false;
        }

        return Math.Abs(left - right) <= NoiseOf(left);
    }
}
