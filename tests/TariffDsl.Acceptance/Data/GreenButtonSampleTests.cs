using System.Globalization;
using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Data;

/// <summary>
/// The Green Button samples of EnergyOS.org, unedited, in made-up packs. The expected figures and outcomes are those of
/// their README.
/// </summary>
public sealed class GreenButtonSampleTests : IDisposable
{
    private const string Sources = """
        - files: "*.xml"
          columns: { usage_point: account, delivered: Use, received: Export }
          other_columns: ignore
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("15minLP_15Days.xml", "i", "2012-03-01..2012-03-14", 1340, "1397.734")]
    [InlineData("15minLP_15Days.xml", "h", "2012-03-01..2012-03-14", 335, "1397.734")]
    [InlineData("hourlyForMonthMar.xml", "h", "2011-03", 743, "2278.213")]
    [InlineData("12MonthlyUpdates.xml", "d", "2011-04..2012-03", 366, "48348.966")]
    public void Electricity_adds_up_to_its_total(string sample, string index, string period, int count, string total)
    {
        Lay(sample, index, "kWh");

        var result = Eval("Use", period);

        result.Succeeded().Error.ShouldBeEmpty();
        Values(result).Count.ShouldBe(count);
        Values(result).Sum().ShouldBe(Number(total));
    }

    [Fact]
    public void The_largest_quarter_hour_is_kept()
    {
        Lay("15minLP_15Days.xml", "i", "Wh");

        Values(Eval("Use", "2012-03-01..2012-03-14")).Max().ShouldBe(1662);
    }

    [Fact]
    public void Three_usage_points_with_one_title_stay_apart()
    {
        Lay("BatchFeedThreeUsagePoints_M.xml", "i", "Wh");

        var delivered = Eval("Use", "2011-06-06..2011-06-07");
        var received = Eval("Export", "2011-06-06..2011-06-07");

        Values(delivered).Sum().ShouldBe(181_365);
        Values(received).Sum().ShouldBe(30_195);

        // The third usage point has only readings of zero, which a listing leaves out.
        var points = delivered.Lines.Skip(1).Select(line => line.Split('"')[1]);
        var totals = points.Zip(Values(delivered)).GroupBy(row => row.First, row => row.Second);
        totals.Select(point => point.Sum()).ShouldBe([14_635, 166_730]);
        delivered.Error.ShouldContain("3 usage points have the title");
    }

    [Fact]
    public void Gas_is_read_by_billing_period_and_is_not_kWh()
    {
        Lay("Gas.xml", "P", "therm");
        var months = Values(Eval("Use", "2011-04..2012-03"));
        var rest = Values(Eval("Use", "2012-04-01..2012-04-14"));
        Lay("Gas.xml", "P", "kWh");

        (months.Count + rest.Count).ShouldBe(13);
        (months.Sum() + rest.Sum()).ShouldBe(1074.821m);
        Eval("Use", "2011-04").Refusal().ShouldContain("TD0330");
    }

    [Theory]
    [InlineData("h")]
    [InlineData("P")]
    public void Faulty_readings_at_the_clock_changes_are_named(string index)
    {
        Lay("Inland_Single_Family.zip", index, "kWh");

        var refusal = Eval("Use", "2011-01").Refusal();

        refusal.ShouldMatch(@"xml:12090: error .*2011-03-13T09:00:00Z.*2011-03-13T11:00:00Z");
        refusal.ShouldMatch(@"xml:12146: error .*repeats the start");
        refusal.ShouldMatch(@"xml:52130: error .*lasts no time, and its start is repeated");
    }

    private static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

    private static List<decimal> Values(ToolResult result)
    {
        var rows = result.Succeeded().Lines.Select(line => line.Split(',')).ToList();
        var fromEnd = rows[0].Length - Array.FindIndex(rows[0], header => header is "value" or "Use" or "Export");
        return [.. rows.Skip(1).Select(cells => Number(cells[^fromEnd]))];
    }

    private void Lay(string sample, string index, string unit)
    {
        var intervals = index == "i" ? "interval: { minutes: 15, index: i }" : "";
        _folder.Write(
            "rules/pack.yaml",
            $$"""
            format: 1
            name: Made-up tariff
            time_zone: America/New_York
            currency: USD
            party: account
            dimensions:
              account: { index: a }
            {{intervals}}
            """
        );
        _folder.Write(
            "rules/1.yaml",
            $$"""
            section: "1"
            title: Made-up inputs
            inputs:
              Use[a,{{index}}]: { unit: {{unit}}, missing: zero }
              Export[a,{{index}}]: { unit: {{unit}}, missing: zero }
            versions:
              - effective: 2000-01-01
                formulas:
                  Net[a,P]: Use[a,P] - Export[a,P]
            """
        );
        _folder.Write("data/sources.yaml", Sources);
        File.WriteAllBytes(
            _folder.PathOf($"data/{sample}"),
            File.ReadAllBytes(Repository.Shared($"retail/green-button/{sample}"))
        );
    }

    private ToolResult Eval(string name, string period) =>
        Tool.Run(
            "eval",
            name,
            _folder.PathOf("data"),
            "--rules",
            _folder.PathOf("rules"),
            "--period",
            period,
            "--format",
            "csv"
        );
}
