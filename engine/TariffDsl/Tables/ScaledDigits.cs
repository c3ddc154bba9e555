using System.Runtime.CompilerServices;

namespace TariffDsl.Tables;

/// <summary>Exact decimals as integers, with the number of their places kept apart: 1.50 is 150 at a scale of 2.</summary>
internal static class ScaledDigits
{
    public const int MostScale = 18;

    /// <summary>No digits are larger, so the sum of two cannot wrap around.</summary>
    public const long Most = (1L << 62) - 1;

    public static ReadOnlySpan<long> PowersOfTen =>
        [
            1,
            10,
            100,
            1_000,
            10_000,
            100_000,
            1_000_000,
            10_000_000,
            100_000_000,
            1_000_000_000,
            10_000_000_000,
            100_000_000_000,
            1_000_000_000_000,
            10_000_000_000_000,
            100_000_000_000_000,
            1_000_000_000_000_000,
            10_000_000_000_000_000,
            100_000_000_000_000_000,
            1_000_000_000_000_000_000,
        ];

    /// <summary>A decimal's digits and places as it has them, unless there are too many of either.</summary>
    public static bool TrySplit(decimal value, out long digits, out int scale)
    {
        Span<int> words = stackalloc int[4];
        decimal.GetBits(value, words);
        var size = ((long)words[1] << 32) | (uint)words[0];
        digits = decimal.IsNegative(value) ? -size : size;
        scale = value.Scale;
        return words[2] == 0 && size is >= 0 and <= Most && scale <= MostScale;
    }

    /// <summary>The same value with some more places, unless its digits would be too large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRaise(long digits, int places, out long raised) =>
        TryMultiply(digits, PowersOfTen[places], out raised);

    /// <summary>The product of some digits, unless it would be too large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryMultiply(long left, long right, out long product)
    {
        var high = Math.BigMul(left, right, out product);
        return high == product >> 63 && product is <= Most and >= -Most;
    }
}
