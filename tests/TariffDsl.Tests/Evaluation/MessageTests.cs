using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Evaluation;

public class MessageTests
{
    private const string Use = "Use[c,M]: { unit: kWh, missing: zero }";
    private const string Rates = """
        parameters:
          Rate[c]: { Bakery: 2 EUR/kWh }
        formulas:
          Charge[c,M]: Use[c,M] * Rate[c]
        """;

    [Theory]
    [InlineData("Mill", "mill")]
    [InlineData("Old Mill", "OldMill")]
    [InlineData("Mill Inc", "Mill Inc.")]
    [InlineData("Caf\u00E9", "Cafe\u0301")]
    [InlineData("Mill", "\uFF2Dill")]
    public void Names_that_look_alike_are_refused(string one, string other) =>
        MadeUp
            .Refusal(() =>
                _ = new MadeUp(Use, Rates).With("Use", "2030-06", 1, one).With("Use", "2030-07", 1, other).Data
            )
            .Code.ShouldBe("TD0303");

    [Theory]
    [InlineData("c == \"Mill\"", "MILL", "Farm")]
    [InlineData("\"Farm\" == c.class", "Mill", "farm")]
    public void Data_must_spell_a_name_as_the_formula_that_compares_it_does(
        string condition,
        string customer,
        string itsClass
    )
    {
        MadeUp Tariff(string name, string kind) =>
            new MadeUp(Use, $"formulas:\n  Chosen[M]: sum(Use[c,M] for c where {condition})")
                .With("Use", "2030-06", 7, name)
                .WithAttribute("customer", name, "class", kind);

        MadeUp.Refusal(() => _ = Tariff(customer, itsClass).Data).Code.ShouldBe("TD0303");
        Tariff("Mill", "Farm").Value("Chosen", "2030-06").ShouldBe(7);
    }

    [Fact]
    public void A_name_that_is_only_compared_with_makes_no_member() =>
        new MadeUp(Use, "formulas:\n  Fee[c,M]: if c == \"Mill\" then 1 else 2")
            .With("Use", "2030-06", 1, "Farm")
            .Values("Fee", "2030-06")
            .ShouldBe(["Farm 2030-06 2"]);

    [Theory]
    [InlineData("pow(0, -1)", "TD0406", "division by zero")]
    [InlineData("pow(2, 3000000000)", "TD0409", "too far from zero")]
    [InlineData("pow(2, 0.5)", "TD0409", "whole number")]
    public void A_power_that_has_no_value_says_why(string formula, string code, string cause)
    {
        var problem = MadeUp.Refusal(() =>
            new MadeUp(Use, $"formulas:\n  Power[M]: {formula}").Value("Power", "2030-06")
        );

        problem.Code.ShouldBe(code);
        problem.Message.ShouldContain(cause);
    }

    [Fact]
    public void An_accent_makes_another_name() =>
        new MadeUp(Use, Rates)
            .With("Use", "2030-06", 1, "Muller")
            .With("Use", "2030-06", 2, "M\u00FCller")
            .Values("Use", "2030-06")
            .Length.ShouldBe(2);

    [Fact]
    public void A_misspelt_member_in_the_data_gets_the_name_in_the_table() =>
        MadeUp
            .Refusal(() => new MadeUp(Use, Rates).With("Use", "2030-06", 1, "Bakry").Values("Charge", "2030-06"))
            .Remedy.ShouldBe("did you mean 'Bakery'?");

    [Fact]
    public void A_table_lists_the_cells_that_it_has() =>
        new MadeUp(Use, Rates).With("Use", "2030-06", 1, "Mill").Values("Rate", "2030-06").ShouldBe(["Bakery 2"]);

    [Theory]
    [InlineData("Use[c,M]", true)]
    [InlineData("Use[c,M-2]", false)]
    [InlineData("sum(Use[c,m] for m in M-3 .. M-1)", false)]
    public void Data_for_other_times_is_noted_unless_other_times_are_read(string formula, bool isNoted)
    {
        var tariff = new MadeUp(Use, $"formulas:\n  Billed[c,M]: {formula}").With("Use", "2030-04", 1, "Mill");

        var notices = tariff.Pack.Evaluate("Billed", tariff.Data, new RunOptions("2030-06")).Notices;

        notices
            .Any(notice => notice.Message.Contains("only for other times", StringComparison.Ordinal))
            .ShouldBe(isNoted);
    }
}
