using System.Runtime.CompilerServices;

namespace TariffDsl.Tables;

/// <summary>
/// A number with all 28 places of a decimal, as three integers: the whole number at or below it, and the first and
/// second fourteen places of the rest.
/// </summary>
/// <remarks>
/// Floating point only ever guesses a carry or a quotient here. What the guess misses is then found in integers.
/// </remarks>
internal readonly record struct WideNumber(long Whole, long High, long Low)
{
    public const int PartPlaces = 14;

    /// <summary>No whole part is larger. Up to here, the product of two parts is well within a guess's reach.</summary>
    public const long Most = 10_000_000_000_000;

    private const long Part = 100_000_000_000_000;
    private const double PerPart = 1.0 / Part;

    // A millionth, in units of High.
    private const long Millionth = Part / 1_000_000;

    public bool IsZero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Whole | High | Low) == 0;
    }

    public bool IsNegative => Whole < 0;

    public bool Fits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Whole is >= -Most and <= Most;
    }

    /// <summary>Whether it is within a millionth of zero, without being zero.</summary>
    public bool IsNearZero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Whole == 0 ? High < Millionth && !IsZero : Whole == -1 && High >= Part - Millionth;
    }

    /// <summary>Whether it is that near zero, and runs on into its last places.</summary>
    public bool IsTiny
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Low != 0 && IsNearZero;
    }

    /// <summary>Its first fifteen digits. In this order no digit of a small negative number is lost.</summary>
    public double Rough
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ((((Whole * (double)Part) + High) * Part) + Low) * (PerPart * PerPart);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideNumber Of(long digits, int scale)
    {
        var whole = FloorOf(digits, ScaledDigits.PowersOfTen[scale], out var rest);
        if (scale <= PartPlaces)
        {
            return new WideNumber(whole, rest * ScaledDigits.PowersOfTen[PartPlaces - scale], 0);
        }

        var high = FloorOf(rest, ScaledDigits.PowersOfTen[scale - PartPlaces], out rest);
        return new WideNumber(whole, high, rest * ScaledDigits.PowersOfTen[(2 * PartPlaces) - scale]);
    }

    /// <summary>Null if it is too large.</summary>
    public static WideNumber? Of(decimal value)
    {
        if (ScaledDigits.TrySplit(value, out var digits, out var scale))
        {
            return Of(digits, scale) is { Fits: true } number ? number : null;
        }

        if (Math.Abs(value) >= Most)
        {
            return null;
        }

        var whole = (long)value;
        var rest = (value - whole) * Part;
        var high = (long)rest;
        return Carried(whole, high, (long)((rest - high) * Part));
    }

    /// <summary>By long division, for a divisor that is not zero. The caller has made sure that it fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideNumber OfQuotient(long dividend, long divisor)
    {
        // A guess may be one out. Its remainder is exact all the same, so the next part makes up for that.
        var reciprocal = 1.0 / divisor;
        var whole = Cut(dividend * reciprocal);
        var rest = dividend - (whole * divisor);
        var high = Cut(rest * reciprocal * Part);
        rest = (rest * Part) - (high * divisor);
        return Carried(whole, high, Cut(Math.Floor((rest * reciprocal * Part) + 0.5)));
    }

    /// <summary>The nearest decimal, without trailing zeros.</summary>
    public decimal ToDecimal()
    {
        const decimal OneWithAllPlaces = 1.0000000000000000000000000000m;
        var places = Packed.ToDecimal(High, PartPlaces) + Packed.ToDecimal(Low, 2 * PartPlaces);
        return IsZero ? 0 : (Whole + places) / OneWithAllPlaces;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideNumber operator +(WideNumber left, WideNumber right)
    {
        // A sum less one part is negative just where there is no carry, and its sign bits then put that part back.
        var low = left.Low + right.Low - Part;
        var high = left.High + right.High + 1 + (low >> 63) - Part;
        var whole = left.Whole + right.Whole + 1 + (high >> 63);
        return new WideNumber(whole, high + (Part & (high >> 63)), low + (Part & (low >> 63)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideNumber operator -(WideNumber left, WideNumber right)
    {
        var low = left.Low - right.Low;
        var high = left.High - right.High + (low >> 63);
        var whole = left.Whole - right.Whole + (high >> 63);
        return new WideNumber(whole, high + (Part & (high >> 63)), low + (Part & (low >> 63)));
    }

    /// <summary>Exact where the product has at most 28 places. The caller has made sure that it fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideNumber operator *(WideNumber left, WideNumber right)
    {
        var whole = left.Whole * right.Whole;
        var high = 0L;
        var low = 0L;
        AddProduct(left.Whole, right.High, ref whole, ref high);
        AddProduct(left.High, right.Whole, ref whole, ref high);
        AddProduct(left.High, right.High, ref high, ref low);
        if ((left.Low | right.Low) != 0)
        {
            AddProduct(left.Whole, right.Low, ref high, ref low);
            AddProduct(left.Low, right.Whole, ref high, ref low);
            var beyond = (left.High * (double)right.Low) + (left.Low * (right.High + (right.Low * PerPart)));
            low += Cut((beyond * PerPart) + 0.5);
        }

        return Carried(whole, high, low);
    }

    /// <summary>For a divisor that is not zero. The caller has made sure that the quotient fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideNumber operator /(WideNumber dividend, WideNumber divisor)
    {
        var reciprocal = 1 / divisor.Rough;
        var guess = Near(dividend.Rough * reciprocal);
        return guess.Corrected((dividend - (guess * divisor)).Rough * reciprocal);
    }

    /// <summary>The square root of a number that is above zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideNumber Root()
    {
        // The root r and a guess g differ by (r² - g²) / (r + g).
        var root = Math.Sqrt(Rough);
        var guess = Near(root);
        return guess.Corrected((this - (guess * guess)).Rough / (root + guess.Rough));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBelow(WideNumber other) => (this - other).IsNegative;

    /// <summary>The quotient rounded down, for a positive divisor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long FloorOf(long dividend, long divisor, out long rest)
    {
        var quotient = dividend / divisor;
        rest = dividend - (quotient * divisor);
        quotient += rest >> 63;
        rest += divisor & (rest >> 63);
        return quotient;
    }

    /// <summary>The number whose parts, of any sign and size, are these.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WideNumber Carried(long whole, long high, long low)
    {
        high += FloorOf(low, Part, out low);
        whole += FloorOf(high, Part, out high);
        return new WideNumber(whole, high, low);
    }

    /// <summary>Shares out a product between two neighbouring parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddProduct(long left, long right, ref long upper, ref long lower)
    {
        // Both products wrap around, and their difference is small enough to come out right all the same.
        var carry = Cut(left * (double)right * PerPart);
        upper += carry;
        lower += (left * right) - (carry * Part);
    }

    /// <summary>A guess with only fourteen places, so that its square has no more than there is room for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WideNumber Near(double value)
    {
        var whole = Math.Floor(value);
        return new WideNumber(Cut(whole), Math.Min(Cut((value - whole) * Part), Part - 1), 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Cut(double value) => double.ConvertToIntegerNative<long>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private WideNumber Corrected(double miss)
    {
        var high = Math.Floor(miss * Part);
        var low = ((miss * Part) - high) * Part;
        return Carried(Whole, High + Cut(high), Low + Cut(low + 0.5));
    }
}
