using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Tiers;

// A made-up table, as the commands show it. Ash uses 20 kWh in June.
public sealed class TierReportTests : IDisposable
{
    private const string Section = """
        section: "1"
        title: Energy
        inputs:
          Use[c,h]: { unit: kWh, missing: zero }
          Levy[M]: { unit: INR }
        versions:
          - effective: 2030-01-01
            tiers:
              Energy[c,P]:
                of: Use[c,P]
                rows:
                  - { up_to: 15 kWh, price: 2 INR/kWh }
                  - { price: 3 INR/kWh }
            lines:
              - charge: Energy
          - effective: 2031-01-01
            tiers:
              Energy[c,P]:
                of: Use[c,P]
                rows:
                  - { up_to: 15.0 kWh, price: 2.5 INR/kWh }
                  - { up_to: 40 kWh, price: 2.75 INR/kWh }
                  - { price: 3.00 INR/kWh }
        """;

    private readonly SmallPack _pack = new();

    public TierReportTests() => _pack.Folder.Write("rules/1.yaml", Section);

    public void Dispose() => _pack.Dispose();

    [Fact]
    public void An_explanation_gives_each_tiers_quantity_price_and_amount()
    {
        var text = _pack.InJune("explain", "Energy", _pack.Data, "--where", "account=Ash").Succeeded().Out;
        text.ShouldContain("= 15 kWh * 2 INR/kWh + 5 kWh * 3 INR/kWh");
        text.ShouldContain("tier 1 = 30 INR");
        text.ShouldContain("tier 2 = 15 INR");
    }

    [Fact]
    public void A_diff_names_the_cells_and_rows_that_changed()
    {
        var text = Tool.Run("diff", "2030-06-01", "2031-06-01", "--rules", _pack.Rules).Out;
        text.ShouldContain("2 changes");
        text.ShouldContain("price of Energy[tier 1]: 2 INR/kWh -> 2.5 INR/kWh");
        text.ShouldContain("added cell Energy[tier 2]: up to 40 kWh at 2.75 INR/kWh");
    }

    [Fact]
    public void The_book_shows_the_table()
    {
        var path = _pack.Folder.PathOf("book");
        Tool.Run("docs", "--rules", _pack.Rules, "--out", path).Succeeded();
        File.ReadAllText(Path.Combine(path, "index.html"))
            .ShouldContain("<td>2</td><td>40 kWh</td><td>2.75 INR/kWh</td>");
    }
}
