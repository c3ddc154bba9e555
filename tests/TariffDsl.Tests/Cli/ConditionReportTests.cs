using ClosedXML.Excel;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cli;

// A made-up tariff. The weekdays' peaks are 5, 13 and 10 kVA, and Saturday's 50 kVA does not count. The bill is
// 10 kVA at 2 USD, 1 USD for the one busy day, and 0.5 USD for what 51.5 kWh leaves over threes.
public sealed class ConditionReportTests : IDisposable
{
    private const string Manifest = """
        format: 1
        strict: true
        name: Made-up
        time_zone: America/New_York
        currency: USD
        party: account
        dimensions:
          account: { index: a }
        """;

    private const string Section = """
        section: "1"
        title: Demand
        inputs:
          Real[a,d]: { unit: kW, kind: level, missing: zero }
          Reactive[a,d]: { unit: kVAr, kind: level, missing: zero }
          Use[a,M]: { unit: kWh }
        versions:
          - effective: 2030-01-01
            formulas:
              Working[d]: day_of_week(d) not in [6, 7]
              Busy[d]: sum(Real[a,d] for a) >= 30 kW
              Apparent[a,d]: sqrt(pow(Real[a,d], 2) + pow(Reactive[a,d], 2))
              Second[a,M]: nth_greatest(2, Apparent[a,d] for d in M where Working[d])
              Extra[a,M]: count(Busy[d] for d in M) * 1 USD + mod(Use[a,M], 3 kWh) * 1 USD/kWh
              Charge[a,M]: Second[a,M] * 2 USD/kVA + Extra[a,M]
            lines:
              - charge: Charge
        """;

    private const string Peaks = """
        account,day,Real,Reactive
        Mill,2030-06-01,30,40
        Mill,2030-06-03,3,4
        Mill,2030-06-04,12,5
        Mill,2030-06-05,8,6
        """;

    private readonly TempFolder _folder = new();

    public ConditionReportTests()
    {
        _folder.Write("rules/pack.yaml", Manifest);
        _folder.Write("rules/1.yaml", Section);
        _folder.Write("data/peaks.csv", Peaks);
        _folder.Write("data/use.csv", "account,month,Use\nMill,2030-06,51.5\n");
    }

    private string[] Options => ["--rules", _folder.PathOf("rules"), "--period", "2030-06"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_explanation_shows_a_condition_with_its_working_and_names_the_rank()
    {
        var text = Run("explain", "Charge", _folder.PathOf("data"), "--depth", "5").Out;

        text.ShouldContain("= 21.5 USD");
        text.ShouldContain("the 2nd greatest of 20 terms");
        text.ShouldContain("Busy for day 2030-06-01 = yes");
        text.ShouldContain("= 30 >= 30 kW");
    }

    [Fact]
    public void A_workbook_follows_a_change_through_a_condition_a_root_and_a_rank()
    {
        var path = _folder.PathOf("live.xlsx");
        Run("export", "Charge", _folder.PathOf("data"), "--out", path);
        using var book = new XLWorkbook(path);
        var charge = book.Worksheet("Results").Column(1).CellsUsed().Single(cell => cell.GetString() == "Charge");
        book.RecalculateAllFormulas();
        charge.CellRight(2).GetDouble().ShouldBe(21.5);

        // Monday's 3 kW becomes 31: a second busy day, and 13 kVA is then the second peak.
        book.Worksheet("Inputs").Column(3).CellsUsed().Single(cell => cell.GetString() == "3").Value = 31;
        book.RecalculateAllFormulas();

        charge.CellRight(2).GetDouble().ShouldBe(28.5);
    }

    [Fact]
    public void An_extract_carries_a_condition_on_the_whole_market()
    {
        var extract = _folder.PathOf("extract");
        Run("extract", _folder.PathOf("data"), "--where", "account=Mill", "--out", extract);

        File.ReadAllText(Path.Combine(extract, "Busy-by-day.csv")).ShouldContain("2030-06-01,1");
        Run("run", extract, "--format", "csv").Out.ShouldContain(",21.50,");
    }

    [Theory]
    [InlineData("day_of_week(d) != 6 and day_of_week(d) != 7", false)]
    [InlineData("day_of_week(d) not in [5, 6, 7]", true)]
    public void A_list_means_what_its_comparisons_mean(string amended, bool isChange)
    {
        _folder.Write("new/pack.yaml", Manifest);
        _folder.Write("new/1.yaml", Section.Replace("day_of_week(d) not in [6, 7]", amended, StringComparison.Ordinal));

        var report = Tool.Run("diff", _folder.PathOf("rules"), _folder.PathOf("new"));

        report.Error.ShouldBeEmpty();
        report.Out.Contains("formula Working", StringComparison.Ordinal).ShouldBe(isChange);
    }

    [Fact]
    public void The_book_typesets_a_root_and_a_list()
    {
        Tool.Run("docs", "--rules", _folder.PathOf("rules"), "--out", _folder.PathOf("book")).Succeeded();

        var page = File.ReadAllText(_folder.PathOf("book/index.html"));
        page.ShouldContain("<msqrt>");
        page.ShouldContain("∉");
    }

    [Theory]
    [InlineData("sqrt")]
    [InlineData("mod")]
    [InlineData("nth_greatest")]
    [InlineData("minute_of_hour")]
    public void A_packs_own_function_hides_a_later_built_in_one(string name)
    {
        var section = $$"""
            section: "1"
            title: Own
            versions:
              - effective: 2030-01-01
                functions:
                  {{name}}: { arguments: { x: count, y: count }, returns: count, csharp: "return x + y;" }
                formulas:
                  Own[M]: {{name}}(16, 9)
            """;
        _folder.Write("rules/1.yaml", section);

        Run("eval", "Own", "--allow-scripts", "--format", "csv").Lines[1].ShouldBe("2030-06,25");
    }

    private ToolResult Run(params string[] arguments) => Tool.Run([.. arguments, .. Options]).Succeeded();
}
