using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Evaluation;

public class WorkLimitTests
{
    [Theory]
    [InlineData("X[M]: sum(sum(count(b for b in h .. h+743 where b > a) for a in h .. h+743) for h in M)", "X[M]")]
    [InlineData(
        "X[M]: sum(B[h] for h in M)\n  B[h]: sum(count(b for b in h .. h+743 where b > a) for a in h .. h+743)",
        "B[h]"
    )]
    public void Three_loops_over_hours_are_refused_by_name(string formulas, string name)
    {
        var problem = MadeUp.Refusal(() => Of(formulas).Value("X", "2030-01"));

        problem.Code.ShouldBe("TD0414");
        problem.Message.ShouldContain($"work limit: {name} would take more than 100,000,000 steps");
        problem.Location!.File.ShouldBe("1.yaml");
    }

    [Fact]
    public void Hours_can_be_ranked_against_each_other() =>
        Of("X[M]: sum(count(a for a in h-743 .. h where month_of_year(a) == 1) for h in M)")
            .Value("X", "2030-01")
            .ShouldBe(744 * 745 / 2);

    [Fact]
    public void Loops_that_a_condition_skips_are_not_held_against_a_formula() =>
        Of(
                "X[M]: sum(sum(count(b for b in h .. h+743) for a in h .. h+743) "
                    + "for h in M where day_of_month(h) == 1 and hour_of_day(h) == 0)"
            )
            .Value("X", "2030-01")
            .ShouldBe(744 * 744);

    private static MadeUp Of(string formulas) => new("", $"formulas:\n  {formulas}");
}
