using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

/// <summary>A date attribute may have a default. All data is made up.</summary>
public class DefaultDateTests
{
    private const string Section = """
        section: "1"
        title: Fee
        versions:
          - effective: 2030-01-01
            formulas:
              Fee[c,M]: count(d >= c.joined for d in M) * 1 EUR
            lines:
              - { charge: Fee }
        """;

    [Fact]
    public void A_member_with_no_date_takes_the_default()
    {
        using var folder = Pack("{ type: date, default: 2030-06-11 }");

        var result = Tool.Run(["run", .. Inputs(folder), "--format", "csv"]);

        result.Out.ShouldContain("A,1,,Fee,5.00");
        result.Out.ShouldContain("B,1,,Fee,20.00");
    }

    [Theory]
    [InlineData("A", "customers.csv")]
    [InlineData("B", "pack.yaml")]
    public void An_explanation_says_where_the_date_is_from(string customer, string file)
    {
        using var folder = Pack("{ type: date, default: 2030-06-11 }");

        var result = Tool.Run(["explain", "Fee", .. Inputs(folder), "--where", $"customer={customer}"]);

        result.Out.ShouldContain(file, customMessage: result.Error);
    }

    [Theory]
    [InlineData("{ type: text, default: 2030-06-11 }", "only date does")]
    [InlineData("{ type: date, default: soon }", "soon")]
    public void Only_a_date_has_a_default(string attribute, string complaint)
    {
        using var folder = Pack(attribute);

        var result = Tool.Run(["run", .. Inputs(folder)]);

        result.Status.ShouldBe(2);
        result.Error.ShouldContain(complaint);
    }

    private static string[] Inputs(TempFolder folder) =>
        [folder.PathOf("data"), "--rules", folder.PathOf("rules"), "--period", "2030-06"];

    private static TempFolder Pack(string attribute)
    {
        var manifest = $"""
            format: 1
            name: Made-up tariff
            time_zone: Europe/Paris
            currency: EUR
            party: customer
            dimensions:
              customer:
                index: c
                attributes:
                  joined: {attribute}
            """;
        var folder = new TempFolder();
        folder.Write("rules/pack.yaml", manifest);
        folder.Write("rules/1.yaml", Section);
        folder.Write("data/customers.csv", "customer,joined\nA,2030-06-26\nB,\n");
        return folder;
    }
}
