using System.Globalization;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Binding;

// All figures are made up. The long roots are from Python's decimal module, at 60 digits.
public sealed class RootAndRankTests
{
    private const string June = "2030-06";

    private const string Inputs = """
        Use[c,d]: { unit: kWh, missing: zero }
        Lagging[c,d]: { unit: kVArh, missing: zero }
        Real[c,d]: { unit: kW, kind: level }
        Reactive[c,d]: { unit: kvar, kind: level }
        Large[c,d]: { unit: MVAr, kind: level }
        """;

    [Theory]
    [InlineData("sqrt(2)", "1.4142135623730950488016887242")]
    [InlineData("sqrt(99)", "9.949874371066199547344798210")]
    [InlineData("sqrt(0.1)", "0.3162277660168379331998893544")]
    [InlineData("sqrt(79228162514264337593543950335)", "281474976710656")]
    [InlineData("sqrt(0.0000000000000000000000000001)", "0.00000000000001")]
    [InlineData("sqrt(152.2756)", "12.34")]
    [InlineData("sqrt(0)", "0")]
    [InlineData("sqrt(1 / 3 * 3 - 1)", "0")]
    [InlineData("if sqrt(2) * sqrt(2) == 2 then 1 else 0", "1")]
    [InlineData("mod(7, 3)", "1")]
    [InlineData("mod(-1, 12)", "11")]
    [InlineData("mod(7, -3)", "-2")]
    [InlineData("mod(-6, 3)", "0")]
    [InlineData("mod(5.5, 0.2)", "0.1")]
    [InlineData("mod(1 / 3 + 1 / 3 + 1 / 3, 1)", "0")]
    [InlineData("mod(2, 2 / 3)", "0")]
    public void A_function_gives_every_digit(string formula, string expected) =>
        Of($"X[M]: {formula}").Value("X", June).ShouldBe(decimal.Parse(expected, CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("sqrt(Real[c,d] * Real[c,d])", "kW")]
    [InlineData("sqrt(Real[c,d] * Real[c,d] + Reactive[c,d] * Reactive[c,d])", "kVA")]
    [InlineData("sqrt(pow(Reactive[c,d], 2) + pow(Real[c,d], 2))", "kVA")]
    [InlineData("sqrt(pow(Use[c,d], 2) + pow(Lagging[c,d], 2))", "kVAh")]
    [InlineData("sqrt(pow(Use[c,d] / hours(d), 2) + pow(Reactive[c,d], 2))", "kVA")]
    [InlineData("sqrt(max(pow(500 kVA, 2) - pow(Real[c,d], 2), 0))", "kvar")]
    [InlineData("mod(Use[c,d], 100)", "kWh")]
    [InlineData("nth_greatest(2, Real[c,x] for x in d-3 .. d)", "kW")]
    public void A_function_gives_its_unit(string formula, string unit) =>
        Of($"X[c,d]: {formula}").Pack.Bound.Find("X")!.Unit.ToString().ShouldBe(unit);

    [Theory]
    [InlineData("sqrt(Real[c,d])", "TD0208")]
    [InlineData("Real[c,d] + Reactive[c,d]", "TD0208")]
    [InlineData("sqrt(pow(Real[c,d], 2) + pow(Large[c,d], 2))", "TD0208")]
    [InlineData("sqrt(pow(Real[c,d], 2) + pow(Lagging[c,d], 2))", "TD0208")]
    [InlineData("sqrt(pow(Real[c,d], 2) - pow(Reactive[c,d], 2))", "TD0208")]
    [InlineData("mod(Use[c,d], 1 MWh)", "TD0208")]
    [InlineData("nth_greatest(Use[c,d], 1 for h in d)", "TD0208")]
    [InlineData("nth_greatest(0, 1 for h in d)", "TD0262")]
    [InlineData("nth_greatest(1.5, 1 for h in d)", "TD0262")]
    [InlineData("nth_greatest(1 for h in d)", "TD0207")]
    [InlineData("nth_greatest(2, Use[c,d])", "TD0207")]
    [InlineData("mod(5)", "TD0207")]
    public void A_misuse_is_refused(string formula, string code) =>
        MadeUp.Refusal(() => Of($"X[c,d]: {formula}")).Code.ShouldBe(code);

    [Theory]
    [InlineData("sqrt(29 - days(M))", "TD0409", "is -1")]
    [InlineData("mod(5, 30 - days(M))", "TD0406", "is 0")]
    [InlineData("nth_greatest(31, day_of_month(d) for d in M)", "TD0409", "has 30 terms")]
    [InlineData("nth_greatest(30 - days(M), day_of_month(d) for d in M)", "TD0409", "is 0")]
    public void A_function_with_no_answer_stops_the_run(string formula, string code, string words)
    {
        var refusal = MadeUp.Refusal(() => Of($"X[M]: {formula}").Value("X", June));

        refusal.Code.ShouldBe(code);
        refusal.Message.ShouldContain(words);
    }

    [Theory]
    [InlineData("nth_greatest(1, Use[c,d] for c, d in M)", 9)]
    [InlineData("nth_greatest(2, Use[c,d] for c, d in M)", 9)]
    [InlineData("nth_greatest(3, Use[c,d] for c, d in M)", 5)]
    [InlineData("nth_greatest(4, Use[c,d] for c, d in M)", 0)]
    [InlineData("nth_greatest(60, Use[c,d] for c, d in M)", -4)]
    [InlineData("nth_greatest(2, Use[c,d] for c, d in M where day_of_month(d) > 3)", 5)]
    [InlineData("nth_greatest(2, Use[c,M] for c)", 5)]
    public void Equal_terms_and_absent_rows_each_have_a_rank(string formula, int expected) =>
        Of($"X[M]: {formula}")
            .With("Use", "2030-06-03", 9, "A")
            .With("Use", "2030-06-04", 5, "A")
            .With("Use", "2030-06-05", 9, "B")
            .With("Use", "2030-06-06", -4, "B")
            .Value("X", June)
            .ShouldBe(expected);

    [Theory]
    [InlineData("sum(Apparent[c,d] for d in M) * 5 EUR/kVA", true)]
    [InlineData("max(Apparent[c,d] for d in M) * 60 EUR/kVA-year", true)]
    [InlineData("max(Apparent[c,d] for d in M) * 5 EUR/kVA-month", false)]
    public void A_root_keeps_the_traps_of_power_and_time(string charge, bool isTrap)
    {
        var rules = $"""
            formulas:
              Apparent[c,d]: sqrt(pow(Real[c,d], 2) + Reactive[c,d] * Reactive[c,d])
              Charge[c,M]: {charge}
            lines:
              - charge: Charge
            """;

        new MadeUp(Inputs, rules).Pack.Bound.Traps!.All.Count.ShouldBe(isTrap ? 1 : 0);
    }

    [Fact]
    public void A_rank_over_time_is_a_level() =>
        MadeUp
            .Refusal(() => Of("Second[c,M]: nth_greatest(2, Use[c,d] for d in M)\nX[c,Y]: Second[c,Y]"))
            .Code.ShouldBe("TD0211");

    [Fact]
    public void The_new_words_may_still_be_names() =>
        Of("sqrt: 9\nmod[M]: 4\nnth_greatest: 1\nX[M]: mod(sqrt(sqrt), mod[M]) + nth_greatest")
            .Value("X", June)
            .ShouldBe(4);

    private static MadeUp Of(string formulas) => new(Inputs, "formulas:\n  " + formulas.ReplaceLineEndings("\n  "));
}
