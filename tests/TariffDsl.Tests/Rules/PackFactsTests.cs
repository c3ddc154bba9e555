using TariffDsl.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Rules;

/// <summary>The keys of <c>pack.yaml</c> that describe a tariff and change no figure.</summary>
public sealed class PackFactsTests : IDisposable
{
    private const string Facts = """
        utility: Made-up <Power>
        sector: Commercial
        applies_to: { min_demand: 20 kW, max_demand: 0.5 MW, max_energy: 9000 kWh }
        notes:
          - The city's fee is not billed.
          - |
            Demand is read
            as kW.
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("run")]
    [InlineData("eval", "EnergyCharge")]
    [InlineData("explain", "EnergyCharge")]
    [InlineData("explain", "1")]
    public void Each_note_is_given_once_and_changes_no_result(params string[] verb)
    {
        var plain = RunOn(Pack("pack", "")).Succeeded();

        var noted = RunOn(Pack("pack", Facts)).Succeeded();

        noted.Error.ShouldBe("note TD0819: The city's fee is not billed.\nnote TD0819: Demand is read as kW.\n");
        noted.Out.ShouldBe(plain.Out);

        ToolResult RunOn(string pack) => Tool.Run([.. verb, $"{pack}/data", "--rules", pack, "--period", "2025-06"]);
    }

    [Theory]
    [InlineData("Made-up <Power>", "Other Power", "utility")]
    [InlineData("Commercial", "Industrial", "sector")]
    [InlineData("20 kW", "25 kW", "applies_to.min_demand")]
    [InlineData("max_energy", "min_energy", "applies_to.max_energy")]
    [InlineData("city's fee", "state's tax", "notes")]
    public void A_change_shows_in_a_diff(string before, string after, string key)
    {
        var changed = Pack("new", Facts.Replace(before, after, StringComparison.Ordinal));

        Tool.Run("diff", Pack("old", Facts), changed, "--format", "csv").Succeeded().Out.ShouldContain(key);
    }

    [Theory]
    [InlineData("max_demand: 50", "not a demand with its unit")]
    [InlineData("max_demand: 50 kWh", "not a demand with its unit")]
    [InlineData("min_energy: 2 MW", "not a month's energy with its unit")]
    [InlineData("min_demand: 1 MW, max_demand: 900 kW", "not at least 'min_demand', 1 MW")]
    public void A_limit_needs_a_fitting_unit_and_order(string limits, string message)
    {
        var check = RulePack.Check(Pack("pack", $"applies_to: {{ {limits} }}"), new CheckOptions());

        check.Diagnostics.ShouldHaveSingleItem().Message.ShouldContain(message);
    }

    [Fact]
    public void A_limit_converts_only_by_a_metric_prefix()
    {
        new ServiceLimit(0.5m, "MW").In("kW").ShouldBe(500);
        new ServiceLimit(2500, "Wh").In("kWh").ShouldBe(2.5m);
        new ServiceLimit(50, "kVA").In("kW").ShouldBeNull();
    }

    [Fact]
    public void The_book_opens_with_them()
    {
        Tool.Run("docs", "--rules", Pack("pack", Facts), "--out", _folder.PathOf("book")).Succeeded();

        var book = File.ReadAllText(_folder.PathOf("book/index.html"));
        book.ShouldContain("Utility: Made-up &lt;Power&gt;");
        book.ShouldContain("a demand of at most 0.5 MW, and at most 9000 kWh a month");
        book.ShouldContain("Note: Demand is read as kW.");
    }

    private string Pack(string name, string keys)
    {
        var pack = _folder.Copy(Repository.PathOf("engine/TariffDsl/Starter"), name);
        File.AppendAllText(Path.Combine(pack, "pack.yaml"), keys + "\n");
        return pack;
    }
}
