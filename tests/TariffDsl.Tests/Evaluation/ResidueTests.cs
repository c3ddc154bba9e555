using System.Globalization;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Evaluation;

/// <summary>Results are those of exact fractions, wherever a quotient was cut off.</summary>
public class ResidueTests
{
    private const string Shares = "Load[c,d]: { unit: kWh, missing: zero }\nCost[d]: { unit: EUR }";

    [Theory]
    [InlineData("Daily[M] == Basic and Daily[M] >= Basic and not Daily[M] < Basic")]
    [InlineData("Daily[M] - Basic == 0 and max(Basic - Daily[M], 0) <= 0")]
    [InlineData("Daily[M] + 1 - Basic == 1")]
    [InlineData("Basic / 7 * 7 == Basic and 1 / (1 / Basic) == Basic")]
    [InlineData("count(Daily[d] * 30 - Basic for d in M) == 0")]
    [InlineData("count(d for d in M where Daily[d] * 30 == Basic) == 30")]
    [InlineData("clamp(0, Basic, Basic / 7 * 7) == Basic and clamp(0, Basic / 7 * 7, Basic) == Basic")]
    [InlineData("floor(Daily[M] / Basic) == 1 and ceiling(Daily[M] / Basic) == 1")]
    [InlineData("days(M - Basic / 7 * 7 / Basic) == 31")]
    [InlineData("round(1 / Basic / 3 * Basic * 1.5) == 1")]
    [InlineData("Daily[M] < Basic * 1.000000000000001")]
    public void A_residue_decides_nothing_at_any_size(string condition)
    {
        foreach (var basic in new[] { "0.000001", "0.07", "1000", "2000", "1000000000000" })
        {
            Of(basic, $"if {condition} then 1 else 0").Value("X", "2030-06").ShouldBe(1, basic);
        }
    }

    [Theory]
    [InlineData("1000.00000000000000000001 > Basic")]
    [InlineData("1000.00000000000000000001 - Basic > 0")]
    [InlineData("1 / 3 > 0.333333333333333333")]
    [InlineData("round(0.004999999999999999, 2) == 0 and round(0.009999999999999998 / 2, 2) == 0")]
    [InlineData("floor(0.999999999999999999999999) == 0")]
    public void Values_that_truly_differ_still_do(string condition) =>
        Of("1000", $"if {condition} then 1 else 0").Value("X", "2030-06").ShouldBe(1);

    [Fact]
    public void A_residue_is_no_divisor() =>
        MadeUp.Refusal(() => Of("1000", "1 / (Basic / 3 * 3 - Basic)").Value("X", "2030-06")).Code.ShouldBe("TD0406");

    [Theory]
    [InlineData("Load[c,d] / Total[d] * Cost[d]")]
    [InlineData("Cost[d] * Load[c,d] / Total[d]")]
    [InlineData("Cost[d] / Total[d] * Load[c,d]")]
    [InlineData("Cost[d] * (Load[c,d] / Total[d])")]
    [InlineData("Load[c,d] * (1 / Total[d]) * Cost[d]")]
    [InlineData("max(Load[c,d] / Total[d], 0) * Cost[d]")]
    public void Half_a_cent_rounds_up_at_any_size(string formula)
    {
        foreach (var load in new[] { 0.000003m, 3m, 150_000_000_000m, 712_345_678_901.123m, 3e16m })
        {
            foreach (var cost in new[] { 0.01m, 1_000_000.01m, 1_000_000_000_000.01m })
            {
                var tariff = Sharing(formula).With("Cost", "2030-06-01", cost);
                tariff.With("Load", "2030-06-01", load, "A").With("Load", "2030-06-01", load, "B");

                var amounts = tariff.Settle("2030-06").Lines.Select(line => line.Amount);

                var half = (cost + 0.01m) / 2;
                amounts.ShouldBe([half, half], string.Create(CultureInfo.InvariantCulture, $"{load} of {cost}"));
            }
        }
    }

    [Fact]
    public void An_amount_just_under_half_a_cent_rounds_down()
    {
        var tariff = Sharing("Load[c,d] * Cost[d] / 1 kWh").With("Cost", "2030-06-01", 1.004999999999999999m);

        tariff.With("Load", "2030-06-01", 1, "A").Bill("2030-06").ShouldBe(["06-01..06-30 A 1.00"]);
    }

    private static MadeUp Sharing(string formula) =>
        new(
            Shares,
            $"formulas:\n  Total[d]: sum(Load[c,d] for c)\n  Charge[c,d]: {formula}\n"
                + "lines:\n  - { section: \"1.1\", charge: Charge }"
        );

    private static MadeUp Of(string basic, string formula) =>
        new(
            "",
            $"parameters:\n  Basic: {basic}\n"
                + $"formulas:\n  Daily[d]: {{ formula: \"Basic / days(M)\", kind: flow }}\n  X[M]: >\n    {formula}"
        );
}
