using System.Numerics;

namespace TariffDsl.Compilation;

/// <summary>Square roots of decimals, in whole-number arithmetic so that every digit is right.</summary>
internal static class SquareRoot
{
    private const int MostPlaces = 28;

    // One more than a decimal holds, to round by.
    private const int WorkingPlaces = MostPlaces + 1;

    private static readonly BigInteger MostDigits = new(decimal.MaxValue);

    /// <summary>The nearest decimal to the root of a value that is not negative. An exact root is short.</summary>
    public static decimal Of(decimal value)
    {
        if (value == 0)
        {
            return 0;
        }

        var square = DigitsOf(value) * BigInteger.Pow(10, (2 * WorkingPlaces) - value.Scale);
        var root = WholeRoot(square);
        var nearest = Nearest(root);
        return root * root == square ? Residue.WithoutTrailingZeros(nearest) : nearest;
    }

    // Newton's method. From its first step on it falls towards the root, so it is done when it stops falling.
    private static BigInteger WholeRoot(BigInteger square)
    {
        var root = Improved(new BigInteger(Math.Sqrt((double)square)));
        for (var next = Improved(root); next < root; next = Improved(root))
        {
            root = next;
        }

        return root;

        BigInteger Improved(BigInteger guess) => (guess + (square / guess)) / 2;
    }

    private static decimal Nearest(BigInteger root)
    {
        var places = MostPlaces;
        while (WithoutLastDigit(root) > MostDigits)
        {
            root /= 10;
            places--;
        }

        var words = decimal.GetBits((decimal)WithoutLastDigit(root));
        return new decimal(words[0], words[1], words[2], isNegative: false, (byte)places);
    }

    private static BigInteger WithoutLastDigit(BigInteger digits) => (digits + 5) / 10;

    private static BigInteger DigitsOf(decimal value)
    {
        var words = decimal.GetBits(value);
        return new BigInteger(new decimal(words[0], words[1], words[2], isNegative: false, scale: 0));
    }
}
