using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Data;

public class PowerRowsTests
{
    private const string TwoDays = "customer,day,Demand\nAsh,2030-06-01,40\nAsh,2030-06-02,60\n";

    [Fact]
    public void Daily_rows_of_a_monthly_power_are_added_up_with_a_warning()
    {
        var result = Run("", "", TwoDays).Succeeded();

        result.Out.ShouldContain(",1000.00,");
        result.Error.ShouldContain("warning TD0225");
    }

    [Fact]
    public void A_strict_pack_refuses_them() =>
        Run("strict: true", "", TwoDays).Refusal().ShouldContain("error TD0225");

    [Theory]
    [InlineData(", kind: flow", TwoDays)]
    [InlineData("", "customer,month,Demand\nAsh,2030-06,100\n")]
    public void A_stated_flow_or_a_monthly_row_is_quiet(string kind, string rows) =>
        Run("strict: true", kind, rows).Succeeded().Error.ShouldNotContain("TD0225");

    private static ToolResult Run(string strict, string kind, string rows)
    {
        using var folder = new TempFolder();
        folder.Write("rules/pack.yaml", $"{Packs.Manifest}\n{strict}");
        folder.Write("data/made-up.csv", rows);
        folder.Write(
            "rules/1.yaml",
            $$"""
            section: "1"
            title: Demand
            inputs:
              Demand[c,M]: { unit: kW, missing: zero{{kind}} }
            versions:
              - effective: 2030-01-01
                formulas:
                  Charge[c,M]: Demand[c,M] * 10 EUR/kW
                lines:
                  - charge: Charge
            """
        );
        return Tool.Run(
            "run",
            folder.PathOf("data"),
            "--rules",
            folder.PathOf("rules"),
            "--period",
            "2030-06",
            "--format",
            "csv"
        );
    }
}
