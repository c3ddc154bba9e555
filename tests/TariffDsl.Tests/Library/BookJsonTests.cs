using System.Text.Json.Nodes;
using TariffDsl.Reports;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Library;

public sealed class BookJsonTests : IDisposable
{
    private readonly SmallPack _pack = new();

    public void Dispose() => _pack.Dispose();

    [Fact]
    public void Each_version_of_a_rule_comes_with_its_days()
    {
        var rates = RulesNamed("Rate").Select(rate => $"{rate["effective"]}..{rate["until"]} {rate["text"]}");

        rates.ShouldBe(["2030-01-01..2030-06-15 5 INR/kWh", "2030-06-16.. 6 INR/kWh"]);
        RulesNamed("Use").Single()["effective"].ShouldBeNull();
    }

    [Fact]
    public void A_formula_lists_the_names_that_it_uses_and_links_them()
    {
        var energy = RulesNamed("Energy").Single();

        energy["uses"]!.ToJsonString().ShouldBe("""["Rate","Use"]""");
        energy["markup"]!.ToJsonString().ShouldContain("""["a",{"href":"#Rate","tabindex":"-1"},"Rate"]""");
    }

    private IEnumerable<JsonNode> RulesNamed(string name)
    {
        using var stream = new MemoryStream();
        Report.Write(RulePack.Load(_pack.Rules), ReportFormat.Json, stream);
        var rules = JsonNode.Parse(stream.ToArray())!["sections"]![0]!["rules"]!.AsArray();
        return rules.OfType<JsonNode>().Where(rule => (string?)rule["name"] == name);
    }
}
