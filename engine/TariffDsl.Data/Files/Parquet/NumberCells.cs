using System.Globalization;
using System.Numerics;

namespace TariffDsl.Data.Files.Parquet;

/// <summary>Writes stored numbers as cells, with no digit lost or added.</summary>
internal static class NumberCells
{
    /// <summary>The precision of the widest decimal that Parquet's writers have.</summary>
    private const int MostPlaces = 76;
    private const int DigitsThatFit = 28;

    /// <summary>
    /// A binary number is written as the shortest decimal that stands for it, which is the one that it was made from.
    /// </summary>
    public static Cell Of<T>(T number)
        where T : INumber<T> => new(number.ToString(null, CultureInfo.InvariantCulture), CellKind.Number);

    public static Cell OfDecimal(BigInteger unscaled, int scale)
    {
        if (scale is < 0 or > MostPlaces)
        {
            return new Cell($"a number with {scale} decimal places", CellKind.Fault);
        }

        var digits = BigInteger.Abs(unscaled).ToString(CultureInfo.InvariantCulture).PadLeft(scale + 1, '0');
        var whole = digits[..^scale];
        var fraction = digits[^scale..];

        // A wide column pads every value with zeros, which must not count as digits to be held.
        if (digits.Length > DigitsThatFit)
        {
            fraction = fraction.TrimEnd('0');
        }

        var sign = unscaled.Sign < 0 ? "-" : "";
        return new Cell(fraction.Length == 0 ? sign + whole : $"{sign}{whole}.{fraction}", CellKind.Number);
    }
}
