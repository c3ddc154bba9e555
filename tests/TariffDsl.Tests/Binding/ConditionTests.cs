using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Binding;

// All figures are made up. June 2030 starts on a Saturday, so it has ten weekend days and twenty others.
public sealed class ConditionTests
{
    private const string June = "2030-06";
    private const string Inputs = "Use[c,h]: { unit: kWh, missing: zero }\nOwn[c,h]: { unit: kWh, missing: zero }";

    [Theory]
    [InlineData("day_of_week(d) in [6, 7]", 10)]
    [InlineData("day_of_week(d) not in [6,7]", 20)]
    [InlineData("not day_of_week(d) in [7]", 25)]
    [InlineData("day_of_month(d) + 1 in [2, 3, 5, 7, 11] and day_of_week(d) in [6, 7]", 2)]
    [InlineData("d in [2030-06-03, 2030-07-04, last_day(M)]", 2)]
    [InlineData("Y in [2029, 2030]", 30)]
    [InlineData("day_of_month(d) / 3 * 3 in [1, 2]", 2)]
    [InlineData("count(1 for h in d) in [23, 24]", 30)]
    public void A_list_holds_the_values_that_it_names(string condition, int days) =>
        Of($"Days[M]: count(Holds[d] for d in M)\nHolds[d]: {condition}").Value("Days", June).ShouldBe(days);

    [Fact]
    public void A_list_may_hold_members() =>
        Of("Total[M]: sum(Use[c,M] for c where c not in [\"A\", \"C\"])")
            .With("Use", "2030-06-03T10:00", 1, "A")
            .With("Use", "2030-06-03T10:00", 20, "B")
            .With("Use", "2030-06-03T10:00", 300, "C")
            .Value("Total", June)
            .ShouldBe(20);

    [Fact]
    public void A_list_may_be_longer_than_a_chain_of_operators() =>
        Of($"Days[M]: count(day_of_month(d) * 100 in [{string.Join(", ", Enumerable.Range(1, 1200))}] for d in M)")
            .Value("Days", June)
            .ShouldBe(12);

    [Fact]
    public void A_condition_holds_throughout_its_time() =>
        Of(
                """
                Hours[M]: count(Evening[h] for h in M)
                Evening[h]: hour_of_day(h) >= 18 and Working[h]
                Working[d]: Same[d]
                Same[d]: day_of_week(d) <= 5
                """
            )
            .Value("Hours", June)
            .ShouldBe(20 * 6);

    [Theory]
    [InlineData("Use[c,h] >= Own[c,h]", 719)]
    [InlineData("Use[c,h] <= Own[c,h]", 719)]
    [InlineData("Use[c,h] == 0", 718)]
    [InlineData("Use[c,h] > 0", 2)]
    public void A_condition_is_worked_out_where_there_are_no_rows(string condition, int hours) =>
        Of($"Holds[c,h]: {condition}\nHours[M]: count(Holds[c,h] for c, h in M)")
            .With("Use", "2030-06-03T10:00", 5, "A")
            .With("Use", "2030-06-03T11:00", 2, "A")
            .With("Own", "2030-06-03T11:00", 9, "A")
            .Value("Hours", June)
            .ShouldBe(hours);

    [Fact]
    public void A_condition_is_listed_as_yes_or_no() =>
        Of("Weekend[d]: day_of_week(d) in [6, 7]")
            .Values("Weekend", "2030-06-02..2030-06-03")
            .ShouldBe(["2030-06-02 yes", "2030-06-03 no"]);

    [Fact]
    public void Data_may_give_a_condition() =>
        Of("Weekend[d]: day_of_week(d) in [6, 7]\nDays[M]: count(Weekend[d] for d in M)")
            .With("Weekend", "2030-06-03", 1)
            .With("Weekend", "2030-06-04", 1)
            .With("Weekend", "2030-06-01", 0)
            .Value("Days", June)
            .ShouldBe(11);

    [Fact]
    public void Data_may_give_a_condition_only_as_one_or_zero()
    {
        var tariff = Of("Weekend[d]: day_of_week(d) in [6, 7]").With("Weekend", "2030-06-03", 0.5m);

        MadeUp.Refusal(() => tariff.Values("Weekend", June)).Code.ShouldBe("TD0263");
    }

    [Theory]
    [InlineData("X[c,h]: Big[c,h] * Use[c,h]", "TD0206", "'Big' is a condition")]
    [InlineData("X[c,M]: sum(Big[c,h] for h in M)", "TD0206", "count(...)")]
    [InlineData("X[c,h]: if Big[c,h] == 1 then 1 else 2", "TD0206", "'Big' is a condition")]
    [InlineData("X[c,M]: if Big[c,M] then 1 else 2", "TD0211", "count(Big[c,h] for h in M)")]
    [InlineData("X[c,h]: { unit: kWh, formula: 'Use[c,h] > 0' }", "TD0260", "'unit'")]
    [InlineData("X[c,h]: { min: 0, formula: 'Use[c,h] > 0' }", "TD0260", "bounds")]
    [InlineData("X[c,h]: Use[c,h] in [1 kWh, 2 MWh]", "TD0208", "MWh")]
    [InlineData("X[d]: day_of_week(d) in [6, \"Sun\"]", "TD0206", "this is text")]
    [InlineData("X[d]: day_of_week(d) in (6, 7)", "TD0201", "[6, 7]")]
    [InlineData("X[d]: day_of_week(d) in [1..5]", "TD0201", "list each value")]
    [InlineData("X[c,h]: Use[c,h] in [1,500, 2,500]", "TD0201", "thousands")]
    public void A_misuse_is_refused_with_what_to_write(string formula, string code, string words)
    {
        var refusal = MadeUp.Refusal(() => Of($"Big[c,h]: Use[c,h] > 5\n{formula}"));

        refusal.Code.ShouldBe(code);
        refusal.ToString().ShouldContain(words);
    }

    [Theory]
    [InlineData("1 > 0", "5", "expected a condition")]
    [InlineData("5", "1 > 0", "expected a number")]
    public void A_name_stays_a_condition_or_a_number(string first, string second, string words)
    {
        var later = $"- effective: 2030-01-01\n  formulas:\n    X[d]: {second}";

        MadeUp.Refusal(() => _ = new MadeUp(Inputs, $"formulas:\n  X[d]: {first}", later)).Message.ShouldContain(words);
    }

    [Theory]
    [InlineData("day_of_week(d) in [0, 6]")]
    [InlineData("day_of_week(d) not in [6, 8]")]
    [InlineData("day_of_week(d) in [0]")]
    [InlineData("day_of_week(d) in [6, 7] and day_of_week(d) <= 5")]
    public void A_list_springs_the_traps_of_its_comparisons(string condition) =>
        TrapsOf($"X[d]: {condition}").ShouldBe(["TD0231"]);

    [Theory]
    [InlineData("month_of_year(M) in [1]", "if Due[M] then 120 USD/year else 5 USD/month")]
    [InlineData("month_of_year(M) not in [1]", "if Due[M] then 5 USD/month else 120 USD/year")]
    public void A_yearly_fee_may_be_billed_in_a_month_that_a_condition_names(string condition, string charge) =>
        TrapsOf($"Due[M]: {condition}\nCharge[c,M]: {charge}").ShouldBeEmpty();

    private static string[] TrapsOf(string formulas) =>
        [.. Of(formulas).Pack.Bound.Traps!.All.Select(trap => trap.Warning.Code)];

    private static MadeUp Of(string formulas) => new(Inputs, "formulas:\n  " + formulas.ReplaceLineEndings("\n  "));
}
