using System.Globalization;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Evaluation;

public class ExpressionTests
{
    // Each is worked out for Sunday 2030-03-31, a day of 23 hours in Berlin.
    [Theory]
    [InlineData("1 + 2 * 3 - 4 / 8", "6.5")]
    [InlineData("0.1 + 0.2", "0.3")]
    [InlineData("10 - 3 - 2", "5")]
    [InlineData("-(2 - 5) * 2.5%", "0.075")]
    [InlineData("round(2.345, 2) + round(-2.345, 2) * 10", "-21.15")]
    [InlineData("round(1250, -2) + round(0.5)", "1301")]
    [InlineData("round(1 / 3 * 0.015 + 1 / 3 * 3 - 1, 2)", "0.01")]
    [InlineData("floor(1 / 3 * 3) + ceiling(2 / 3 * 3) + floor(-1.5) + ceiling(1.2)", "3")]
    [InlineData("min(3, 1, 2) + max(3, 9, 2) + abs(-4)", "14")]
    [InlineData("clamp(5, 1, 3) + clamp(0, 1, 3) + clamp(2, 1, 3)", "6")]
    [InlineData("pow(1.1, 3) + pow(2, -2) + pow(7, 0)", "2.581")]
    [InlineData("if 1 < 2 and not 2 <= 1 or 1 / 0 > 0 then 7 else 1 / 0", "7")]
    [InlineData("hours(d) * 1000 + hours(M)", "23743")]
    [InlineData("days(M) + days(Q) + days(Y) + days(w) + days(M-1)", "521")]
    [InlineData("day_of_week(d) * 10000 + day_of_month(d) * 100 + month_of_year(d)", "73103")]
    [InlineData("sum(hour_of_day(h) for h in d)", "274")]
    [InlineData("count(h for h in d where hour_of_day(h) >= 20)", "4")]
    [InlineData("sum(days(m) for m in month(Y-1, 12) .. M-1)", "90")]
    [InlineData("sum(1 for m in M+1 .. M)", "0")]
    [InlineData("avg(days(m) for m in Q) + min(days(m) for m in Y) + max(days(m) for m in Y)", "89")]
    [InlineData("product(1.1 for q in Y)", "1.4641")]
    [InlineData("M - month(2029, 7)", "8")]
    [InlineData("last_day(M+1) - first_day(Y)", "119")]
    [InlineData("date(Y, 4, 2) - max(d, 2030-01-01)", "2")]
    [InlineData("if Y == 2030 and M >= 2030-03-01 and M < 2030-03-02 and w < d then 1 else 0", "1")]
    [InlineData("count(z for z where z != \"North\")", "1")]
    public void An_expression_has_the_value_worked_out_on_paper(string formula, string expected) =>
        Of(formula).Value("X", "2030-03-31").ShouldBe(decimal.Parse(expected, CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("1 / (2 - 2)", "TD0406", "2 - 2 is 0")]
    [InlineData("pow(10, 20) * pow(10, 20)", "TD0407", "X for day 2030-03-31")]
    [InlineData("1 + undefined(\"no rate applies\")", "TD0408", "no rate applies")]
    [InlineData("max(1 for m in M+1 .. M)", "TD0409", "has no terms")]
    [InlineData("clamp(1, 3, 2)", "TD0409", "is above the highest")]
    [InlineData("days(M - 0.5)", "TD0409", "whole number")]
    [InlineData("days(month(Y, 13))", "TD0409", "is not a time")]
    [InlineData("days(date(Y, 2, 30))", "TD0409", "is not a time")]
    [InlineData("days(Y + 5000)", "TD0409", "is not a time")]
    public void What_has_no_value_stops_the_run_and_names_the_cell(string formula, string code, string words)
    {
        var problem = MadeUp.Refusal(() => Of(formula).Value("X", "2030-03-31"));

        problem.Code.ShouldBe(code);
        problem.Message.ShouldContain(words);
        problem.Location!.File.ShouldBe("1.yaml");
        problem.ToString().ShouldContain("X for day 2030-03-31");
    }

    [Fact]
    public void Formulas_that_share_compiled_code_keep_their_own_names_and_numbers()
    {
        var tariff = new MadeUp(
            "A[M]: { unit: EUR }\nB[M]: { unit: EUR }",
            "formulas:\n  X[M]: A[M] * 2\n  Z[M]: B[M] * 2\n  V[M]: B[M] * 3"
        )
            .With("A", "2030-01", 1)
            .With("B", "2030-01", 10);

        (tariff.Value("X", "2030-01"), tariff.Value("Z", "2030-01"), tariff.Value("V", "2030-01")).ShouldBe(
            (2, 20, 30)
        );
    }

    [Fact]
    public void A_balance_can_build_on_years_of_hours() =>
        new MadeUp("", "formulas:\n  Count[h]: if h <= 2028-01-01 then 0 else Count[h-1] + 1")
            .Values("Count", "2030-01-01")[0]
            .ShouldBe($"2030-01-01T00:00+01:00 {(366 + 365) * 24}");

    [Fact]
    public void A_past_with_no_start_is_refused_rather_than_overflowing_the_stack()
    {
        var tariff = new MadeUp("", "formulas:\n  Count[h]: Count[h-1] + 1");

        MadeUp.Refusal(() => tariff.Values("Count", "2030-01-01")).Code.ShouldBe("TD0410");
        MadeUp
            .Refusal(() => tariff.Values("Count", "2020-01-02"))
            .Message.ShouldContain("no version of Count for hour 2019-12-31T23:00+01:00");
    }

    private static MadeUp Of(string formula) => new("", $"formulas:\n  X[d]: >\n    {formula}");
}
