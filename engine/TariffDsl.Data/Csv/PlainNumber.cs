using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using TariffDsl.Tables;

namespace TariffDsl.Data.Csv;

/// <summary>Packs a field that is nothing but digits, with an optional minus and decimal mark.</summary>
internal static class PlainNumber
{
    private const int WordBytes = sizeof(ulong);
    private const ulong EveryByte = 0x0101010101010101;

    /// <summary>
    /// The field runs from <paramref name="at"/> up to <paramref name="end"/>, and the block has a word of room after
    /// it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryPack(byte[] block, int at, int end, byte mark, out long packed)
    {
        if (end - at == 1)
        {
            packed = Packed.Of(block[at] - '0', 0);
            return char.IsAsciiDigit((char)block[at]);
        }

        if (end - at <= WordBytes)
        {
            var word = BinaryPrimitives.ReadUInt64LittleEndian(block.AsSpan(at));
            if (TryPackWord(word, end - at, mark, out packed))
            {
                return true;
            }
        }

        return TryPackAny(block.AsSpan(at..end), mark, out packed);
    }

    /// <summary>Reads two to eight bytes at once. A loop over them would mispredict its end on most rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryPackWord(ulong word, int length, byte mark, out long packed)
    {
        // Each digit becomes its value, and the field moves to the word's far end, behind zeros.
        word = (word ^ (EveryByte * '0')) << (8 * (WordBytes - length));
        var unlikeMark = word ^ (EveryByte * (byte)(mark ^ '0'));
        var marks = (unlikeMark - EveryByte) & ~unlikeMark & (EveryByte * 0x80);
        var scale = 0;
        if (marks != 0)
        {
            // The digits before the mark move up into its place.
            var place = BitOperations.TrailingZeroCount(marks) >> 3;
            var before = (1UL << (8 * place)) - 1;
            word = ((word & before) << 8) | (word & (~before << 8));
            scale = WordBytes - 1 - place;
        }

        var isAllDigits = ((word | (word + (EveryByte * (0x80 - 10)))) & (EveryByte * 0x80)) == 0;

        // Neighbours are joined: digits into pairs, pairs into fours, fours into the number.
        word = ((word * 10) + (word >> 8)) & 0x00FF00FF00FF00FF;
        word = ((word * 100) + (word >> 16)) & 0x0000FFFF0000FFFF;
        packed = Packed.Of((uint)((word * 10_000) + (word >> 32)), scale);
        return isAllDigits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryPackAny(ReadOnlySpan<byte> field, byte mark, out long packed)
    {
        var isNegative = field[0] == '-';
        var figures = isNegative ? field[1..] : field;
        var hasMark = false;
        var scale = 0;
        var digits = 0L;
        packed = 0;
        for (var i = 0; i < figures.Length; i++)
        {
            if (char.IsAsciiDigit((char)figures[i]))
            {
                digits = (digits * 10) + (figures[i] - '0');
            }
            else if (figures[i] == mark && !hasMark)
            {
                hasMark = true;
                scale = figures.Length - i - 1;
            }
            else
            {
                return false;
            }
        }

        packed = Packed.Of(isNegative ? -digits : digits, scale);
        var digitCount = hasMark ? figures.Length - 1 : figures.Length;
        return digitCount is > 0 and <= Packed.MostDigits;
    }
}
