using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Data;

/// <summary>A made-up fee, given in one unit and declared in another, by a header and by a setting.</summary>
public sealed class UnitConversionTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("EUR/month", "Fee", "1200", "EUR/year", "100.00")]
    [InlineData("EUR/month", "Fee", "1000", "EUR/year", "83.33")]
    [InlineData("EUR/month", "Fee * 3", "0.10", "EUR/year", "0.03")]
    [InlineData("EUR/month", "Fee", "9000", "cents/quarter", "30.00")]
    [InlineData("EUR/month", "Fee", "25", "EUR", "25.00")]
    [InlineData("EUR/year", "Fee / 12", "10", "EUR/month", "10.00")]
    [InlineData("EUR/day", "Fee * days(M)", "14", "EUR/week", "60.00")]
    [InlineData("EUR/kW-month", "Fee * 50 kW", "24000", "EUR/MW-year", "100.00")]
    [InlineData("EUR", "Fee", "25", "EUR/month", "25.00")]
    public void A_fixed_ratio_is_applied(string declared, string formula, string value, string unit, string amount)
    {
        ByHeader(declared, formula, value, unit).Succeeded().Out.ShouldContain($",{amount},");
        BySetting(declared, formula, value, unit).Succeeded().Out.ShouldContain($",{amount},");
    }

    [Theory]
    [InlineData("EUR/month", "EUR/day")]
    [InlineData("EUR/month", "EUR/week")]
    [InlineData("EUR/day", "EUR/hour")]
    [InlineData("EUR", "EUR/year")]
    public void Any_other_time_is_refused(string declared, string unit)
    {
        ByHeader(declared, "Fee", "1", unit)
            .Refusal()
            .ShouldContain($"cannot be converted to the unit of Fee, {declared}");
        BySetting(declared, "Fee", "1", unit).Refusal().ShouldContain($"it is {declared}, not {unit}");
    }

    public void Dispose() => _folder.Dispose();

    private ToolResult ByHeader(string declared, string formula, string value, string unit)
    {
        _folder.Write("data/fees.csv", $"customer,Fee ({unit})\nAsh,{value}\n");
        return Run(
            $"inputs:\n  Fee[c]: {{ unit: {declared} }}\nversions:\n  - effective: 2030-01-01",
            formula.Replace("Fee", "Fee[c]")
        );
    }

    private ToolResult BySetting(string declared, string formula, string value, string unit)
    {
        _folder.Write("data/fees.csv", "customer,class\nAsh,Small\n");
        return Run(
            $"versions:\n  - effective: 2030-01-01\n    parameters:\n      Fee: 1 {declared}",
            formula,
            "--set",
            $"Fee={value} {unit}"
        );
    }

    private ToolResult Run(string declarations, string formula, params string[] flags)
    {
        _folder.Write("rules/pack.yaml", Packs.Manifest);
        _folder.Write(
            "rules/1.yaml",
            $"section: \"1\"\ntitle: Fee\n{declarations}\n"
                + $"    formulas:\n      Charge[c,M]: {formula}\n    lines:\n      - charge: Charge\n"
        );
        return Tool.Run([
            "run",
            _folder.PathOf("data"),
            "--rules",
            _folder.PathOf("rules"),
            "--period",
            "2030-06",
            "--format",
            "csv",
            .. flags,
        ]);
    }
}
