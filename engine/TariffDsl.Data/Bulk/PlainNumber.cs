using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using TariffDsl.Data.Mapping;
using TariffDsl.Tables;

namespace TariffDsl.Data.Bulk;

/// <summary>Packs a field that is nothing but digits, with an optional minus and decimal mark.</summary>
internal static class PlainNumber
{
    private const int WordBytes = sizeof(ulong);
    private const ulong EveryByte = 0x0101010101010101;
    private const int MostScale = 28;

    /// <summary>Packs one value of each of some rows of a batch. A row that has no plain number is marked.</summary>
    /// <param name="fields">The values, which may be in quotes.</param>
    /// <param name="mark">The decimal mark.</param>
    /// <param name="batch">The batch.</param>
    /// <param name="firstRow">The row of the first field.</param>
    /// <param name="column">Which of a row's values this is.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void PackAll(Fields fields, byte mark, RowBatch batch, int firstRow, int column)
    {
        var bytes = fields.Bytes;
        var starts = fields.Starts;
        var nexts = fields.Nexts[..starts.Length];
        var values = batch.Values;
        var width = batch.Width;
        var place = (firstRow * width) + column;
        for (var row = 0; row < starts.Length; row++, place += width)
        {
            if (TryPackShort(bytes, starts[row], nexts[row] - 1, mark, out var packed))
            {
                values[place] = packed;
            }
            else if (!TryPackOther(bytes, starts[row], nexts[row] - 1, mark, out values[place]))
            {
                batch.Keys[firstRow + row] = RowBatch.NotPlain;
            }
            else if (values[place] == SeriesWriter.NoValue)
            {
                batch.HasBlanks = true;
            }
        }
    }

    /// <summary>
    /// The field runs from <paramref name="at"/> up to <paramref name="end"/>, and the block has a word of room after
    /// it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryPack(byte[] block, int at, int end, byte mark, out long packed) =>
        TryPackShort(block, at, end, mark, out packed) || TryPackAny(block.AsSpan(at..end), mark, out packed);

    /// <summary>Takes what is quoted, blank or long.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryPackOther(byte[] block, int at, int end, byte mark, out long packed)
    {
        if (end - at >= 2 && block[at] == '"' && block[end - 1] == '"')
        {
            at++;
            end--;
        }

        packed = SeriesWriter.NoValue;
        return at == end || TryPack(block, at, end, mark, out packed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryPackShort(byte[] block, int at, int end, byte mark, out long packed)
    {
        if (end - at == 1)
        {
            var digit = (uint)(block[at] - '0');
            packed = Packed.Of(digit, 0);
            return digit < 10;
        }

        // Signs come in no order, so they are taken without a branch.
        var minuses = block[at] == '-' ? 1 : 0;
        var length = end - at - minuses;
        if (length is < 2 or > WordBytes)
        {
            packed = 0;
            return false;
        }

        var word = BinaryPrimitives.ReadUInt64LittleEndian(new ReadOnlySpan<byte>(block, at + minuses, WordBytes));
        return TryPackWord(word, length, mark, sign: 1 - (2 * minuses), out packed);
    }

    /// <summary>Reads two to eight bytes at once. A loop over them would mispredict its end on most rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryPackWord(ulong word, int length, byte mark, int sign, out long packed)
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
        packed = Packed.Of(sign * (int)((word * 10_000) + (word >> 32)), scale);
        return isAllDigits;
    }

    /// <summary>Packs a field of any length but none.</summary>
    public static bool TryPackAny(ReadOnlySpan<byte> field, byte mark, out long packed)
    {
        var isNegative = field[0] == '-';
        var figures = isNegative ? field[1..] : field;
        var hasMark = false;
        var scale = 0;
        var digits = 0L;
        var significant = 0;
        packed = 0;
        for (var i = 0; i < figures.Length; i++)
        {
            if (char.IsAsciiDigit((char)figures[i]))
            {
                digits = (digits * 10) + (figures[i] - '0');
                significant += significant > 0 || digits > 0 ? 1 : 0;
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
        return digitCount is > 0 and <= MostScale && significant <= Packed.MostDigits;
    }
}
