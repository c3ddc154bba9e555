using ClosedXML.Excel;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cli;

/// <summary>
/// A made-up tariff in a currency with no minor unit. Each of three accounts uses 49 kWh at 25.5, which is 1,249.5 and
/// is billed as 1,250. The tax on that is 62.5, billed as 63; on the unrounded amount it would be 62.
/// </summary>
public sealed class MoneyTests : IDisposable
{
    private const string Section = """
        section: "1"
        title: Supply
        inputs:
          Use[a,d]: { unit: kWh, missing: zero }
          Levy[M]: { unit: JPY }
        versions:
          - effective: 2030-01-01
            parameters: { Price: 25.5 JPY/kWh }
            formulas:
              Energy[a,d]: Use[a,d] * Price
              Tax[a,P]: billed(Energy[a,P]) * 5%
              TotalUse[M]: sum(Use[a,M] for a)
              LevyShare[a,M]: Levy[M] * Use[a,M] / TotalUse[M]
              LevyBilled[a,M]: { formula: "billed(LevyShare[a,M])", output: true }
            lines:
              - { section: "1.1", charge: Energy }
              - { section: "1.2", charge: Tax }
              - { section: "1.3", charge: LevyShare, recovers: Levy, rounding: exact }
        """;

    private readonly TempFolder _folder = new();

    public MoneyTests()
    {
        WritePack("rules", decimals: 0);
        _folder.Write("data/use.csv", "account,day,Use\nAsh,2030-06-05,49\nElm,2030-06-05,49\nOak,2030-06-05,49");
        _folder.Write("data/levy.csv", "month,Levy\n2030-06,100.4");
    }

    private string Data => _folder.PathOf("data");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(0, "1250 63 34")]
    [InlineData(1, "1249.5 62.5 33.5")]
    [InlineData(3, "1249.500 62.475 33.467")]
    public void Lines_have_the_packs_places(int decimals, string amounts)
    {
        WritePack("rules", decimals);

        var rows = InJune("run", Data, "--where", "account=Ash", "--format", "csv").Succeeded().Lines.Skip(1);

        string.Join(' ', rows.Select(row => row.Split(',')[6])).ShouldBe(amounts);
    }

    [Theory]
    [InlineData("table", "1,347")]
    [InlineData("json", "\"amount\": 1250")]
    [InlineData("html", "rounding each line to a whole amount")]
    public void No_report_shows_cents(string format, string expected)
    {
        var report = InJune("run", Data, "--format", format).Succeeded().Out;

        report.ShouldContain(expected);
        report.ShouldNotMatch(@"(250|100|347)\.[04]0");
    }

    [Fact]
    public void A_workbook_formats_amounts_with_them()
    {
        var path = _folder.PathOf("june.xlsx");
        InJune("run", Data, "--out", path).Succeeded();

        using var book = new XLWorkbook(path);

        book.Worksheet("Statement").Cell("G2").Style.NumberFormat.Format.ShouldBe("#,##0");
        book.Worksheet("Recovered").Cell("D2").GetDouble().ShouldBe(100);
    }

    [Fact]
    public void An_explanation_names_the_rounding()
    {
        var text = InJune("explain", "1.1", Data, "--where", "account=Ash").Succeeded().Out;

        text.ShouldContain("1,250 JPY");
        text.ShouldContain("1,249.5, rounded to a whole amount");
    }

    [Fact]
    public void An_invoices_fraction_is_shown_and_totalled()
    {
        var invoice = _folder.Write("invoice.csv", "account,section,amount\nAsh,1.1,1250.4\nAsh,1.2,63\nAsh,1.3,34");

        var result = InJune("reconcile", invoice, Data);

        result.Out.ShouldMatch(@"1250\.4 +1,250 +0\.4");
        result.Out.ShouldContain("0.4 JPY higher");
    }

    [Fact]
    public void An_impact_has_the_places_of_the_finer_side()
    {
        WritePack("finer", decimals: 1);
        string[] sides = [_folder.PathOf("rules"), _folder.PathOf("finer")];

        var result = Tool.Run(["diff", .. sides, "--data", Data, "--period", "2030-06", "--format", "csv"]);

        result.Out.ShouldContain("Ash,1.1,,1250.0,1249.5,-0.5", customMessage: result.Error);
    }

    [Fact]
    public void A_golden_case_compares_amounts_by_value()
    {
        _folder.Copy(Data, "rules/tests/june/data");
        _folder.Write("rules/tests/june/case.yaml", "period: 2030-06\nonly: [\"1.2\"]");
        _folder.Write("rules/tests/june/expected.csv", "account,amount\nAsh,63.00\nElm,63\nOak,62");

        var result = Tool.Run("test", "--rules", _folder.PathOf("rules"));

        result.Out.ShouldMatch(@"- Oak,62\s+\+ Oak,63\s", result.Error);
        result.Out.ShouldNotContain("Ash");
    }

    [Fact]
    public void A_live_workbook_rounds_a_billed_amount()
    {
        var path = _folder.PathOf("tax.xlsx");
        InJune("export", "Tax", Data, "--where", "account=Ash", "--out", path).Succeeded();
        using var book = new XLWorkbook(path);

        // 49 kWh at 10.5 is 514.5, billed as 515.
        book.Worksheet("Parameters").Cell("C2").Value = 10.5;
        book.RecalculateAllFormulas();

        var tax = book.Worksheet("Results").RowsUsed().Single(row => row.Cell(1).GetString() == "Tax");
        tax.Cell(3).GetDouble().ShouldBe(25.75, tolerance: 1e-9);
    }

    [Fact]
    public void A_live_workbook_refuses_an_exactly_rounded_amount() =>
        InJune("export", "LevyBilled", Data, "--out", _folder.PathOf("levy.xlsx")).Refusal().ShouldContain("TD0492");

    [Fact]
    public void A_billed_amount_is_that_of_the_partys_own_cycle()
    {
        // Elm's cycle has 98 kWh, which is 2,499, and a tax of 124.95.
        _folder.Write("data/may.csv", "account,day,Use\nAsh,2030-05-25,49\nElm,2030-05-25,49");
        var cycles = _folder.Write(
            "cycles.csv",
            "account,start,end\nAsh,2030-05-28,2030-06-27\nElm,2030-05-10,2030-06-09\nOak,2030-06-01,2030-06-30"
        );

        var rows = InJune("run", Data, "--cycles", cycles, "--only", "1.2", "--format", "csv").Succeeded().Lines;

        rows.Skip(1).Select(row => row.Split(',')[6]).ShouldBe(["63", "125", "63"], ignoreOrder: true);
    }

    private ToolResult InJune(params string[] arguments) =>
        Tool.Run([.. arguments, "--rules", _folder.PathOf("rules"), "--period", "2030-06"]);

    private void WritePack(string name, int decimals)
    {
        _folder.Write($"{name}/1.yaml", Section);
        _folder.Write(
            $"{name}/pack.yaml",
            $"format: 1\nname: Made-up\ntime_zone: Asia/Tokyo\ncurrency: JPY\ndecimals: {decimals}\nparty: account\n"
                + "dimensions:\n  account: { index: a }"
        );
    }
}
