namespace TariffDsl.Compilation;

/// <summary>Square roots of decimals, in whole-number arithmetic so that every digit is right.</summary>
/// <remarks>
/// A square has up to 192 bits, and only its lowest 128 are worked out. That is enough: all that is needed of it is
/// how far it lies from the square of a close guess, and that distance fits.
/// </remarks>
internal static class SquareRoot
{
    private const int MostPlaces = 28;

    // A double's guess is close enough for a root that lacks this many digits, and that root for the whole one.
    private const int LastDigits = 8;

    // A double may be a little out, so a root that it puts just past the limit is tried all the same.
    private const double RoughMostDigits = 7.923e28;

    private static readonly Int128 MostDigits = (Int128)decimal.MaxValue;
    private static readonly Int128[] WrappedPowersOfTen = PowersOfTen(2 * MostPlaces);
    private static readonly double[] RoughPowersOfTen = Array.ConvertAll(PowersOfTen(MostPlaces), power =>
        (double)power
    );

    /// <summary>The nearest decimal to the root of a value that is not negative. An exact root is short.</summary>
    public static decimal Of(decimal value)
    {
        if (value == 0)
        {
            return 0;
        }

        var rough = Math.Sqrt(Math.Abs((double)value));
        var places = MostPlaces;
        while (rough * RoughPowersOfTen[places] > RoughMostDigits)
        {
            places--;
        }

        var root = RootTo(places, value, rough);
        if (root > MostDigits)
        {
            root = RootTo(--places, value, rough);
        }

        var nearest = new decimal((int)root, (int)(root >> 32), (int)(root >> 64), isNegative: false, (byte)places);
        var isExact = root * root == SquareFor(places, value);
        return isExact ? Residue.WithoutTrailingZeros(nearest) : nearest;
    }

    /// <summary>The digits of the root, rounded to some places.</summary>
    private static Int128 RootTo(int places, decimal value, double rough)
    {
        var fewer = places - LastDigits;
        var guess = rough * RoughPowersOfTen[fewer];
        var head = Nearest(SquareFor(fewer, value), (Int128)guess, guess);
        var padded = head * WrappedPowersOfTen[LastDigits];
        return Nearest(SquareFor(places, value), padded, rough * RoughPowersOfTen[places]);
    }

    // Newton's method. The whole number r is the nearest to the root of any square from r² - r + 1 to r² + r.
    private static Int128 Nearest(Int128 square, Int128 root, double roughRoot)
    {
        while (true)
        {
            var excess = square - (root * root);
            if (excess > -root && excess <= root)
            {
                return root;
            }

            var step = (double)excess / (2 * roughRoot);
            root += Math.Abs(step) < 2 ? Math.Sign(step) : (long)Math.Round(step);
        }
    }

    /// <summary>The lowest bits of the whole number whose root is the value's root with so many places.</summary>
    private static Int128 SquareFor(int places, decimal value)
    {
        Span<int> words = stackalloc int[4];
        decimal.GetBits(value, words);
        var digits = new Int128((uint)words[2], ((ulong)(uint)words[1] << 32) | (uint)words[0]);
        return digits * WrappedPowersOfTen[(2 * places) - value.Scale];
    }

    private static Int128[] PowersOfTen(int highest)
    {
        var powers = new Int128[highest + 1];
        powers[0] = 1;
        for (var exponent = 1; exponent <= highest; exponent++)
        {
            powers[exponent] = powers[exponent - 1] * 10;
        }

        return powers;
    }
}
