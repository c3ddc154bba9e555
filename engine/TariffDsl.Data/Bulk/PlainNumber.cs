using System.Runtime.CompilerServices;
using TariffDsl.Data.Mapping;
using TariffDsl.Tables;

namespace TariffDsl.Data.Bulk;

/// <summary>Packs fields that are nothing but digits, with an optional minus and decimal mark.</summary>
internal sealed class PlainNumber
{
    private const int MostScale = 28;

    private readonly ShortNumbers _short = new();

    /// <summary>Packs one value of each of some rows of a batch. A row that has no plain number is marked.</summary>
    /// <param name="fields">The values, which may be in quotes.</param>
    /// <param name="mark">The decimal mark.</param>
    /// <param name="batch">The batch.</param>
    /// <param name="firstRow">The row of the first field.</param>
    /// <param name="column">Which of a row's values this is.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PackAll(Fields fields, byte mark, RowBatch batch, int firstRow, int column)
    {
        var shorts = _short.Pack(fields, mark);
        var values = batch.Values;
        var width = batch.Width;
        var place = (firstRow * width) + column;
        for (var row = 0; row < shorts.Length; row++, place += width)
        {
            values[place] = shorts[row];
            if (shorts[row] != ShortNumbers.Other)
            {
                continue;
            }

            if (!TryPackOther(fields, row, mark, out values[place]))
            {
                batch.Keys[firstRow + row] = RowBatch.NotPlain;
            }

            batch.HasBlanks |= values[place] == SeriesWriter.NoValue;
        }
    }

    /// <summary>Packs a field of any length but none.</summary>
    public static bool TryPack(ReadOnlySpan<byte> field, byte mark, out long packed)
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

    /// <summary>Takes what is blank or long.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryPackOther(Fields fields, int row, byte mark, out long packed)
    {
        var field = Fields.Unquoted(fields.Bytes.AsSpan(fields.Starts[row]..(fields.Nexts[row] - 1)));
        packed = SeriesWriter.NoValue;
        return field.IsEmpty || TryPack(field, mark, out packed);
    }
}
