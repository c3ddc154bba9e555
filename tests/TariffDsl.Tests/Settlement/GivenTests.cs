using TariffDsl.Binding;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

/// <summary>A check can ask what the data gives. All data is made up.</summary>
public class GivenTests
{
    [Theory]
    [InlineData("given(Use[c,M-1])", "A,2030-05-31,0", true)]
    [InlineData("given(Use[c,M-1])", "A,2030-04-30,5", false)]
    [InlineData("given(Use[c,M-1])", "B,2030-05-31,5", false)]
    [InlineData("given(c.class)", "A,2030-05-31,0", true)]
    [InlineData("given(c.joined)", "A,2030-05-31,0", false)]
    public void A_row_of_zero_is_given_and_a_missing_one_is_not(string question, string row, bool isGiven)
    {
        using var folder = new TempFolder();
        folder.Write("rules/pack.yaml", Packs.Manifest);
        folder.Write("rules/1.yaml", Section("Use[c,M] * 1 EUR/kWh", $"Use[c,M] == 0 or {question}"));
        folder.Write("data/use.csv", $"customer,day,Use\nA,2030-06-01,10\n{row}\n");
        folder.Write("data/customers.csv", "customer,class\nA,home\n");

        var result = Tool.Run("run", folder.PathOf("data"), "--rules", folder.PathOf("rules"), "--period", "2030-06");

        result.Error.Contains("it is not given", StringComparison.Ordinal).ShouldBe(!isGiven, result.Error);
        result.Status.ShouldBe(isGiven ? 0 : 2);
    }

    [Theory]
    [InlineData("if given(Use[c,M]) then 1 EUR else 0", "Use[c,M] >= 0")]
    [InlineData("Use[c,M] * 1 EUR/kWh", "given(Use[c,M] + 1)")]
    public void Only_a_check_may_ask_and_only_of_a_name_or_an_attribute(string charge, string check)
    {
        var source = Packs.Source(Section(charge, check));

        MadeUp.Refusal(() => PackBinder.Analyze(source).Require()).Code.ShouldBe("TD0207");
    }

    private static string Section(string charge, string check) =>
        $$"""
            section: "1"
            title: Energy
            inputs:
              Use[c,d]: { unit: kWh, missing: zero }
            versions:
              - effective: 2030-01-01
                formulas:
                  Charge[c,M]: {{charge}}
                lines:
                  - { charge: Charge }
                checks:
                  IsGiven[c,M]:
                    require: {{check}}
                    message: it is not given
            """;
}
