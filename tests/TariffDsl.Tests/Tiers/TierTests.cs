using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Tiers;

// All figures are made up. The expected ones are worked out by hand, or a unit at a time.
public sealed class TierTests
{
    private const string June = "2030-06";
    private const string Inputs = "Use[c,d]: { unit: kWh, missing: zero }";

    private const string Fixed = """
        tiers:
          Cost[c,P]:
            of: Use[c,P]
            rows:
              - { up_to: 100 kWh, price: 1 EUR/kWh }
              - { up_to: 300 kWh, price: 2 EUR/kWh }
              - { price: 5 EUR/kWh }
        """;

    [Theory]
    [InlineData(40, 40)]
    [InlineData(100, 100)]
    [InlineData(101, 102)]
    [InlineData(300, 500)]
    [InlineData(310, 550)]
    [InlineData(-40, -40)]
    public void A_quantity_fills_the_tiers_from_the_first(int use, int cost) =>
        Using(use, Fixed).Value("Cost", June).ShouldBe(cost);

    [Fact]
    public void Each_unit_is_billed_once_however_the_bounds_cross()
    {
        const string Rules = """
            tiers:
              Cost[c,P]:
                of: Use[c,P]
                rows:
                  - { up_to: "A[c,P]", price: 1 EUR/kWh }
                  - { up_to: 6 kWh, price: 100 EUR/kWh }
                  - { up_to: "2 * A[c,P]", price: 10_000 EUR/kWh }
                  - { up_to: "B[c,P]", price: 1_000_000 EUR/kWh }
                  - { price: 100_000_000 EUR/kWh }
            """;
        int[] prices = [1, 100, 10_000, 1_000_000, 100_000_000];
        var pack = new MadeUp($"{Inputs}\nA[c,P]: {{ unit: kWh }}\nB[c,P]: {{ unit: kWh }}", Rules).Pack;
        var random = new Random(1);
        for (var round = 0; round < 200; round++)
        {
            var use = random.Next(1, 20);
            var a = random.Next(-4, 10);
            var b = random.Next(-4, 20);
            int[] ends = [a, 6, 2 * a, b, int.MaxValue];
            var expected = Enumerable.Range(1, use).Sum(unit => prices[Array.FindIndex(ends, end => unit <= end)]);

            var tariff = new MadeUp(pack).With("Use", "2030-06-03", use, "Ash");
            tariff.With("A", June, a, "Ash").With("B", June, b, "Ash");
            tariff.Value("Cost", June).ShouldBe(expected, $"use {use}, A {a}, B {b}");
        }
    }

    [Fact]
    public void A_bound_scales_with_the_days_of_the_period()
    {
        var rules = Fixed.Replace("100 kWh", "10 kWh/day * days(P)").Replace("300 kWh", "20 kWh/day * days(P)");
        Using(130, rules).Value("Cost", "2030-06-01..2030-06-05").ShouldBe(50 + (50 * 2) + (30 * 5));
    }

    [Fact]
    public void A_free_tier_needs_no_unit() =>
        Using(310, Fixed.Replace("price: 1 EUR/kWh", "price: 0")).Value("Cost", June).ShouldBe(450);

    [Fact]
    public void Cells_may_hold_loops()
    {
        var rules = Fixed
            .Replace("of: Use[c,P]", "of: sum(Use[c,d] for d in P where day_of_week(d) == 1)")
            .Replace("100 kWh", "\"sum(Use[other,P] for other in customer) / 10\"");
        var tariff = Using(400, rules).With("Use", "2030-06-04", 100, "Ash");
        tariff.Value("Cost", June).ShouldBe(50 + (250 * 2) + (100 * 5));
    }

    [Fact]
    public void A_first_tier_that_ends_at_zero_prices_only_what_is_negative()
    {
        var rules = Fixed.Replace("100 kWh", "0 kWh");
        Using(-7, rules).Value("Cost", June).ShouldBe(-7);
        Using(7, rules).Value("Cost", June).ShouldBe(14);
    }

    [Fact]
    public void A_last_row_with_a_bound_refuses_what_is_beyond_it()
    {
        var rules = Fixed.Replace("{ price: 5", "{ up_to: 400 kWh, price: 5") + "\nlines: [{ charge: Cost }]";
        Using(400, rules).Bill(June).ShouldBe(["06-01..06-30 Ash 1000.00"]);

        var refusal = MadeUp.Refusal(() => Using(401, rules).Settle(June));
        refusal.Message.ShouldContain("Use[c,P] is beyond the last tier, which ends at 400 kWh");
        refusal.Location!.LineText!.ShouldContain("up_to: 400 kWh");
    }

    [Fact]
    public void Named_rows_are_members_of_a_dimension()
    {
        const string Rules = """
            tiers:
              Cost[c,z,P]:
                of: Use[c,P]
                rows:
                  - { tier: South, up_to: 100 kWh, price: 1 EUR/kWh }
                  - { tier: North, price: 2 EUR/kWh }
            lines: [{ charge: Cost, item: zone }]
            """;
        var lines = Using(130, Rules).Settle(June).Lines;
        lines.Select(line => (line.Item, line.Amount)).ShouldBe([("North", 60m), ("South", 100m)]);
    }

    [Theory]
    [InlineData("prorate", "525.00")]
    [InlineData("first_day", "550.00")]
    [InlineData("last_day", "500.00")]
    public void A_change_inside_the_period_is_settled_as_the_line_says(string way, string amount) =>
        Amended(way).Bill(June).Sum(line => Amount(line)).ShouldBe(Amount(amount));

    [Fact]
    public void A_split_that_would_give_each_side_a_whole_tier_is_refused() =>
        MadeUp.Refusal(() => Amended("split").Settle(June)).ToString().ShouldContain("prorate");

    private static decimal Amount(string line) =>
        decimal.Parse(line.Split(' ')[^1], System.Globalization.CultureInfo.InvariantCulture);

    private static MadeUp Using(int use, string rules) =>
        new MadeUp(Inputs, rules).With("Use", "2030-06-03", use, "Ash");

    private static MadeUp Amended(string way)
    {
        var rules = $"{Fixed}\nlines: [{{ charge: Cost, on_change: {way} }}]";
        const string Later = "- effective: 2030-06-16\n  formulas:\n    Cost[c,P]: 500 EUR";
        return new MadeUp(Inputs, rules, Later).With("Use", "2030-06-03", 310, "Ash");
    }
}
