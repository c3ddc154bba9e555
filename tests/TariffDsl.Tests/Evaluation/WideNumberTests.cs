using System.Numerics;
using TariffDsl.Tables;

namespace TariffDsl.Tests.Evaluation;

/// <summary>Holds wide numbers to whole numbers of any length, in units of the 28th place.</summary>
public class WideNumberTests
{
    private const int Trials = 20_000;

    private static readonly BigInteger Part = BigInteger.Pow(10, 14);
    private static readonly BigInteger One = Part * Part;

    [Fact]
    public void Sums_differences_and_order_are_exact()
    {
        var random = new Random(1);
        for (var trial = 0; trial < Trials; trial++)
        {
            var left = MadeUp(random, wholeDigits: 12);
            var right = MadeUp(random, wholeDigits: 12);

            Assert.Equal(Wide(left + right), Wide(left) + Wide(right));
            Assert.Equal(Wide(left - right), Wide(left) - Wide(right));
            Assert.Equal(left < right, Wide(left).IsBelow(Wide(right)));
        }
    }

    [Fact]
    public void A_product_is_exact_or_within_its_last_place()
    {
        var random = new Random(2);
        for (var trial = 0; trial < Trials; trial++)
        {
            var digits = random.Next(13);
            var left = MadeUp(random, digits);
            var right = MadeUp(random, 12 - digits);

            var miss = BigInteger.Abs((Units(Wide(left) * Wide(right)) * One) - (left * right));

            Assert.True(miss < One, $"{left} * {right}");
        }
    }

    [Fact]
    public void A_quotient_is_within_its_last_place_or_its_thirtieth_digit()
    {
        var random = new Random(3);
        for (var trial = 0; trial < Trials; trial++)
        {
            var dividend = MadeUp(random, wholeDigits: 7);
            var divisor = MadeUp(random, wholeDigits: 9);
            if (BigInteger.Abs(divisor) < One / 1_000_000)
            {
                continue;
            }

            var exact = dividend * One / divisor;
            var miss = BigInteger.Abs(Units(Wide(dividend) / Wide(divisor)) - exact);

            // A divisor that fills its own last places is itself known no better than this.
            var ofDivisor = divisor % Part == 0 ? 0 : One / BigInteger.Abs(divisor);
            Assert.True(miss <= 1 + ofDivisor + (BigInteger.Abs(exact) / One / 100), $"{dividend} / {divisor}");
        }
    }

    [Fact]
    public void A_quotient_of_integers_is_within_its_last_place()
    {
        var random = new Random(6);
        for (var trial = 0; trial < Trials; trial++)
        {
            var divisor = (random.NextInt64(ScaledDigits.Most >> random.Next(62)) + 1) * random.GetItems([1, -1], 1)[0];
            var dividend = random.NextInt64(-ScaledDigits.Most, ScaledDigits.Most) >> random.Next(62);
            if (Math.Abs(dividend / divisor) > WideNumber.Most)
            {
                continue;
            }

            var miss = (Units(WideNumber.OfQuotient(dividend, divisor)) * divisor) - (dividend * One);

            Assert.True(BigInteger.Abs(miss) < Math.Abs(divisor), $"{dividend} / {divisor}");
        }
    }

    [Fact]
    public void A_root_is_within_its_last_place_or_its_thirtieth_digit()
    {
        var random = new Random(4);
        for (var trial = 0; trial < Trials; trial++)
        {
            var square = BigInteger.Abs(MadeUp(random, wholeDigits: 12)) + (One / 1_000_000);

            var root = Units(Wide(square).Root());

            var slack = 1 + (root / One / 100);
            var isAbove = BigInteger.Pow(root - slack, 2) > square * One;
            var isBelow = BigInteger.Pow(root + slack, 2) < square * One;
            Assert.False(isAbove || isBelow, $"the root of {square}");
        }
    }

    [Fact]
    public void A_decimal_comes_back_as_it_went_in()
    {
        var random = new Random(5);
        for (var trial = 0; trial < Trials; trial++)
        {
            var value = (decimal)random.NextInt64(-999_999_999_999, 999_999_999_999) / random.Next(1, 10_000);
            value = Math.Round(value / ScaledDigits.PowersOfTen[random.Next(19)], random.Next(29));

            Assert.Equal(value, WideNumber.Of(value)!.Value.ToDecimal());
        }

        WideNumber.Of(-20_000_000_000_000m).ShouldBeNull();
    }

    [Theory]
    [InlineData("2.345", MidpointRounding.AwayFromZero, "2.35")]
    [InlineData("-2.345", MidpointRounding.AwayFromZero, "-2.35")]
    [InlineData("-2.3433333333333333333333333333", MidpointRounding.AwayFromZero, "-2.34")]
    [InlineData("-2.3433333333333333333333333333", MidpointRounding.ToNegativeInfinity, "-2.35")]
    [InlineData("2.3433333333333333333333333333", MidpointRounding.ToPositiveInfinity, "2.35")]
    [InlineData("2.34", MidpointRounding.ToPositiveInfinity, "2.34")]
    [InlineData("2.3449999999999999999999999999", MidpointRounding.AwayFromZero, null)]
    [InlineData("2.3399999999999999999999999999", MidpointRounding.ToNegativeInfinity, null)]
    public void Rounding_leaves_to_decimals_what_a_residue_could_tip(
        string value,
        MidpointRounding mode,
        string? rounded
    )
    {
        using var scratch = Scratch.Open();
        var column = WideColumn.Uniform(decimal.Parse(value, null), mayBeCutOff: true);

        var result = Widening.Round(column, places: 2, mode)?[0];

        result.ShouldBe(rounded is null ? null : decimal.Parse(rounded, null));
    }

    // Runs of nines and zeros try the carries.
    private static BigInteger MadeUp(Random random, int wholeDigits)
    {
        var figures = random.GetItems(["0123456789", "0123456789", "0009", "0999"], 1)[0];
        var places = random.Next(29);
        var digits = BigInteger.Parse("0" + random.GetString(figures, random.Next(wholeDigits + 1) + places), null);
        return digits * BigInteger.Pow(10, 28 - places) * random.GetItems([1, -1], 1)[0];
    }

    private static WideNumber Wide(BigInteger units)
    {
        var places = ((units % One) + One) % One;
        return new WideNumber((long)((units - places) / One), (long)(places / Part), (long)(places % Part));
    }

    private static BigInteger Units(WideNumber number)
    {
        var units = (number.Whole * One) + (number.High * Part) + number.Low;
        Assert.Equal(Wide(units), number);
        return units;
    }
}
