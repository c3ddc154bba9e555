using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

/// <summary>Data that does not use an option is not held to what the option reads. All data is made up.</summary>
public class UnsetSwitchTests
{
    private const string Section = """
        section: "1"
        title: Energy
        inputs:
          Use[c,M]: { unit: kWh, missing: zero, min: 0 }
          InArrears[M]: { unit: ratio, missing: zero }
        versions:
          - effective: 2030-01-01
            formulas:
              Billable[c,M]: if InArrears[M] == 1 then Use[c,M-1] else Use[c,M]
              Charge[c,M]: Billable[c,M] * 1 EUR/kWh
            lines:
              - { charge: Charge }
            checks:
              ArrearsAreSmall[c,M]: InArrears[M] == 0 or Use[c,M-1] < 100
        """;

    [Theory]
    [InlineData("A,2030-06,10", "TD0445")]
    [InlineData("A,2030-06,10\nA,2030-05,-1", "TD0460")]
    public void Last_month_matters_only_once_the_switch_is_given(string rows, string code)
    {
        using var folder = new TempFolder();
        folder.Write("rules/pack.yaml", Packs.Manifest);
        folder.Write("rules/1.yaml", Section);
        folder.Write("data/use.csv", $"customer,month,Use\n{rows}\n");
        string[] run = ["run", folder.PathOf("data"), "--rules", folder.PathOf("rules"), "--period", "2030-06"];

        var without = Tool.Run(run);
        folder.Write("data/switch.csv", "month,InArrears\n2030-06,1\n");
        var with = Tool.Run(run);

        without.Status.ShouldBe(0, without.Error);
        without.Error.ShouldNotContain(code);
        with.Error.ShouldContain(code);
    }
}
