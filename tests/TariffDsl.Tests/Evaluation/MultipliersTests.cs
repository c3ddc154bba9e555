using System.Numerics;
using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Tests.Evaluation;

public class MultipliersTests
{
    private const long Largest = 99_999_999_999_999;

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(744)]
    public void The_sum_of_products_is_exact_whether_or_not_its_halves_fit(int lanes)
    {
        var random = new Random(lanes);
        for (var bits = 1; bits < 40; bits++)
        {
            var bound = (1L << bits) - 1;
            Check(lanes, () => random.NextInt64(-bound, bound + 1), () => random.NextInt64(-Largest, Largest));
            Check(lanes, () => bound, () => random.Next(2) * -Largest);
            Check(lanes, () => -bound - random.Next(2), () => (1 << 24) - 1);
        }
    }

    [Fact]
    public void A_sum_that_no_decimal_holds_is_an_overflow() =>
        Should.Throw<OverflowException>(() => Check(lanes: 7, () => 1L << 57, () => Largest));

    private static void Check(int lanes, Func<long> nextWeight, Func<long> nextMultiplier)
    {
        // What follows a column's last lane may be anything.
        var room = Enumerable.Repeat(long.MaxValue, lanes + Column.Padding).ToArray();
        var multipliers = new Multipliers(lanes);
        var expected = BigInteger.Zero;
        for (var lane = 0; lane < lanes; lane++)
        {
            var multiplier = nextMultiplier();
            multipliers.Set(lane, multiplier);
            room[lane] = nextWeight();
            expected += (BigInteger)room[lane] * multiplier;
        }

        var weights = Column.Measured(new ArraySegment<long>(room, 0, lanes), scale: 0);
        ((BigInteger)multipliers.Times(weights)).ShouldBe(expected);
    }
}
