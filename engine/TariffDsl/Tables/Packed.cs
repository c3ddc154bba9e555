using System.Runtime.CompilerServices;

namespace TariffDsl.Tables;

/// <summary>An exact decimal in eight bytes: its digits as an integer, and how many of them follow the point.</summary>
internal static class Packed
{
    /// <summary>Seventeen digits always fit.</summary>
    public const int MostDigits = 17;

    public const long Largest = 99_999_999_999_999_999;

    /// <summary>
    /// The scale that marks a value too long to pack. Its digits are then an index into the <see cref="CellStore"/>.
    /// </summary>
    public const int Wide = 31;

    public const int ScaleBits = 5;

    /// <summary>Zero always packs to 0, whatever its scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Of(long digits, int scale) =>
        digits == 0 && scale != Wide ? 0 : (digits << ScaleBits) | (uint)scale;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Digits(long packed) => packed >> ScaleBits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Scale(long packed) => (int)packed & Wide;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal ToDecimal(long digits, int scale)
    {
        var size = digits < 0 ? -digits : digits;
        return new decimal((int)size, (int)(size >> 32), 0, digits < 0, (byte)scale);
    }
}
