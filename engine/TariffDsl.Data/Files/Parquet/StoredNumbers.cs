using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using TariffDsl.Data.Bulk;
using TariffDsl.Data.Mapping;
using TariffDsl.Tables;

namespace TariffDsl.Data.Files.Parquet;

/// <summary>Packs stored numbers to just what their cells would be read as.</summary>
internal static class StoredNumbers
{
    private const long LargestDigits = 99_999_999_999_999_999;
    private const int MostScale = 27;

    /// <summary>No two decimals of up to fifteen digits have the same double.</summary>
    private const double DistinctDigits = 1e15;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

    /// <summary>As <see cref="PlainNumber.PackAll"/>, for all the rows of a batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void PackAll(StoredValues stored, byte mark, RowBatch batch, int column)
    {
        var form = stored.Type.Form;
        var scale = stored.Type.Scale;
        for (var row = 0; row < batch.Count; row++)
        {
            var bytes = stored.BytesAt(row);
            var packed = form switch
            {
                _ when bytes.IsEmpty => null,
                NumberForm.Int32 => OfInteger(MemoryMarshal.Read<int>(bytes), scale),
                NumberForm.Int64 => OfInteger(MemoryMarshal.Read<long>(bytes), scale),
                NumberForm.BigEndian => OfBigEndian(bytes, scale),
                NumberForm.Double => OfDouble(MemoryMarshal.Read<double>(bytes), ref scale),
                NumberForm.Text => OfText(bytes, mark),
                _ => null,
            };
            if ((packed ?? OfCell(stored.CellAt(row), batch)) is { } value)
            {
                batch.Values[(row * batch.Width) + column] = value;
            }
            else
            {
                batch.Keys[row] = RowBatch.NotPlain;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long? OfInteger(long digits, int scale) =>
        digits is >= -LargestDigits and <= LargestDigits && scale is >= 0 and <= MostScale
            ? Packed.Of(digits, scale)
            : null;

    private static long? OfBigEndian(ReadOnlySpan<byte> bytes, int scale)
    {
        var digits = (long)(sbyte)bytes[0];
        foreach (var next in bytes[1..])
        {
            if (digits is < long.MinValue >> 8 or > long.MaxValue >> 8)
            {
                return null;
            }

            digits = (digits << 8) | next;
        }

        return OfInteger(digits, scale);
    }

    /// <summary>The shortest decimal that stands for a double, if it is short.</summary>
    /// <param name="number">The double.</param>
    /// <param name="usualScale">The most places that its column has needed so far, which are tried first.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long? OfDouble(double number, ref int usualScale)
    {
        for (var scale = usualScale; scale < PowersOfTen.Length; scale++)
        {
            // Both numbers are exact, so their quotient is rounded just as the decimal would be when it is parsed.
            var digits = Math.Round(number * PowersOfTen[scale]);
            if (Math.Abs(digits) < DistinctDigits && digits / PowersOfTen[scale] == number)
            {
                usualScale = scale;
                return WithoutTrailingZeros((long)digits, scale);
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long WithoutTrailingZeros(long digits, int scale)
    {
        for (; digits != 0 && scale > 0 && digits % 10 == 0; scale--)
        {
            digits /= 10;
        }

        return Packed.Of(digits, scale);
    }

    private static long? OfText(ReadOnlySpan<byte> text, byte mark) =>
        PlainNumber.TryPack(text, mark, out var packed) ? packed : null;

    private static long? OfCell(Cell cell, RowBatch batch)
    {
        if (cell.IsBlank)
        {
            batch.HasBlanks = true;
            return SeriesWriter.NoValue;
        }

        return cell.Kind == CellKind.Number ? OfText(Encoding.UTF8.GetBytes(cell.Text), (byte)'.') : null;
    }
}
