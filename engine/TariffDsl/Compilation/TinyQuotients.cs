using System.Runtime.CompilerServices;

namespace TariffDsl.Compilation;

/// <summary>
/// A decimal has 28 places, so a tiny quotient keeps few digits, and a large factor would magnify what it lost.
/// These operations multiply first and divide last where that would happen.
/// </summary>
internal static class TinyQuotients
{
    private const decimal Tiny = 0.000001m;
    private const decimal LastPlace = 1e-28m;
    private const int CutPlaces = 25;

    // Keeps a product of two factors well inside a decimal.
    private const double LargestProduct = 1e28;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static decimal Multiply(decimal left, decimal right)
    {
        if (HasLostDigits(left) && Math.Abs(right) > 1)
        {
            return Magnify(left, right);
        }

        return HasLostDigits(right) && Math.Abs(left) > 1 ? Magnify(right, left) : left * right;
    }

    /// <summary><c>dividend / divisor * factor</c>, for a divisor that is not zero.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static decimal DivideAndMultiply(decimal dividend, decimal divisor, decimal factor)
    {
        var quotient = Divide(dividend, divisor);
        return HasLostDigits(quotient) && Math.Abs(factor) > 1 && ProductFits(dividend, factor)
            ? Divide(Multiply(dividend, factor), divisor)
            : Multiply(quotient, factor);
    }

    /// <summary><c>factor * (dividend / divisor)</c>, for a divisor that is not zero.</summary>
    public static decimal MultiplyByQuotient(decimal factor, decimal dividend, decimal divisor) =>
        DivideAndMultiply(dividend, divisor, factor);

    /// <summary>Divides by a divisor that is not zero.</summary>
    public static decimal Divide(decimal dividend, decimal divisor)
    {
        if (!HasLostDigits(divisor))
        {
            return dividend / divisor;
        }

        var fraction = SimplestFraction(divisor);
        return fraction.Numerator != 0 && ProductFits(dividend, fraction.Denominator)
            ? Multiply(dividend, fraction.Denominator) / fraction.Numerator
            : dividend / divisor;
    }

    private static bool HasLostDigits(decimal value) => value.Scale >= CutPlaces && Math.Abs(value) < Tiny;

    private static bool ProductFits(decimal left, decimal right) =>
        Math.Abs((double)left * (double)right) < LargestProduct;

    private static decimal Magnify(decimal tiny, decimal factor)
    {
        // The factor magnifies the last place too. A much shorter number within that doubt is the true product.
        const int SoundPlaces = 23;
        var product = tiny * factor;
        var doubt = Math.Abs(factor) * LastPlace;
        var nearest = Math.Round(product, Math.Max(SoundPlaces - (int)Math.Log10(Math.Abs((double)factor)), 0));
        if (nearest != 0 && Math.Abs(product - nearest) <= doubt)
        {
            return Residue.WithoutTrailingZeros(nearest);
        }

        var fraction = SimplestFraction(tiny);
        return ProductFits(fraction.Numerator, factor) ? fraction.Numerator * factor / fraction.Denominator : product;
    }

    // The first convergent of the value's continued fraction that gives all of its 28 places. That is the quotient
    // which was cut, if its terms were short; if not, it is as close to that quotient as the value is.
    private static Fraction SimplestFraction(decimal value)
    {
        const decimal Places = 1e28m;
        var dividend = (UInt128)Places;
        var divisor = (UInt128)(Math.Abs(value) * Places);
        var earlier = new Fraction(1, 0);
        var latest = new Fraction(0, 1);

        // The divisor is the latest convergent's error, in last places, times its denominator.
        while ((decimal)divisor * 2 > latest.Denominator)
        {
            var (term, remainder) = UInt128.DivRem(dividend, divisor);
            var next = new Fraction(
                ((decimal)term * latest.Numerator) + earlier.Numerator,
                ((decimal)term * latest.Denominator) + earlier.Denominator
            );
            earlier = latest;
            latest = next;
            dividend = divisor;
            divisor = remainder;
        }

        return latest with
        {
            Numerator = latest.Numerator * Math.Sign(value),
        };
    }

    private readonly record struct Fraction(decimal Numerator, decimal Denominator);
}
