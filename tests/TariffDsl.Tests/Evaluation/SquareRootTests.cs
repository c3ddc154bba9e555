using System.Numerics;
using TariffDsl.Compilation;

namespace TariffDsl.Tests.Evaluation;

public class SquareRootTests
{
    private const int MostPlaces = 28;

    [Fact]
    public void A_root_of_any_size_is_the_nearest_decimal()
    {
        var random = new Random(1);
        for (var i = 0; i < 5000; i++)
        {
            var whole = new decimal(random.Next(), random.Next(), random.Next(), isNegative: false, scale: 0);
            var words = decimal.GetBits(Math.Ceiling(whole / (decimal)BigInteger.Pow(2, random.Next(95))));
            ShouldBeNearest(new decimal(words[0], words[1], words[2], isNegative: false, (byte)random.Next(29)));
        }
    }

    [Fact]
    public void A_root_that_barely_fits_or_barely_does_not_is_the_nearest_decimal()
    {
        const decimal Fullest = 7.9228162514264337593543950335m;
        for (var step = -20; step <= 20; step++)
        {
            ShouldBeNearest((Fullest * Fullest) + (step * 1e-27m));
        }
    }

    // The true root lies within half a last place of ours, and one more place would not fit unless ours is exact.
    private static void ShouldBeNearest(decimal value)
    {
        var root = SquareRoot.Of(value);
        var digits = DigitsOf(root);
        var scale = BigInteger.Pow(10, value.Scale);
        var fourSquares = 4 * DigitsOf(value) * BigInteger.Pow(10, 2 * root.Scale);
        var below = BigInteger.Pow((2 * digits) - 1, 2) * scale;
        var above = BigInteger.Pow((2 * digits) + 1, 2) * scale;
        fourSquares.ShouldBeInRange(below, above, $"{value}");

        var isExact = fourSquares == 4 * digits * digits * scale;
        var isFull = root.Scale == MostPlaces || (digits * 10) + 5 > new BigInteger(decimal.MaxValue);
        (isExact || isFull).ShouldBeTrue($"{value}");
    }

    private static BigInteger DigitsOf(decimal value)
    {
        var words = decimal.GetBits(value);
        return new BigInteger(new decimal(words[0], words[1], words[2], isNegative: false, scale: 0));
    }
}
