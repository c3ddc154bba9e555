using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cycles;

// All figures are made up, and the expected ones are worked out by hand.
public sealed class CycleVerbTests : IDisposable
{
    private const string Manifest = """
        format: 1
        name: Made-up
        time_zone: America/New_York
        currency: USD
        party: account
        dimensions:
          account: { index: a, aliases: { Ash: [A-1] } }
        """;

    private const string Section = """
        section: "1"
        title: Service
        inputs:
          Use[a,d]: { unit: kWh, missing: zero }
        versions:
          - effective: 2030-01-01
            formulas:
              Total[a,P]: Total[a,P-1] + Use[a,P]
              Bill[a,P]: 1 USD/day * days(P) + Total[a,P] * 2 USD/kWh
            lines:
              - charge: Bill
        """;

    private const string Listed = """
        Account,Start,End
        A-1,4/10/2030,5/9/2030
        Ash,5/10/2030,6/9/2030
        Birch,4/20/2030,6/19/2030
        """;

    private const string Bills = """
        start,end,account,section,item,name,amount,version
        2030-04-20,2030-06-19,Birch,1,,Bill,71.00,2030-01-01
        2030-05-10,2030-06-09,Ash,1,,Bill,65.00,2030-01-01

        """;

    private readonly TempFolder _folder = new();

    public CycleVerbTests()
    {
        _folder.Write("rules/pack.yaml", Manifest);
        _folder.Write("rules/1.yaml", Section);
        _folder.Write("data/use.csv", "account,day,Use\nAsh,2030-04-15,7\nAsh,2030-05-15,10\nBirch,2030-05-15,5\n");
        _folder.Write("data/cycles.csv", Listed);
    }

    private string Data => _folder.PathOf("data");

    private string Rules => _folder.PathOf("rules");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_file_among_the_data_is_read_as_cycles_alone()
    {
        var result = Run("run", Data, "--format", "csv").Succeeded();

        result.Out.ShouldBe(Bills.ReplaceLineEndings("\n"));
        result.Error.ShouldNotContain("cycles.csv");
        result.Error.ShouldNotContain("warning");
    }

    [Theory]
    [InlineData("A-1,2030-06-09,2030-07-09", "cycles.csv:5: error TD0472")]
    [InlineData("Ash,2030-06-10,2030-06-31", "cycles.csv:5")]
    [InlineData("Ash,2030-06-10,", "cycles.csv:5")]
    [InlineData(",2030-06-10,2030-07-09", "cycles.csv:5")]
    [InlineData("Ash,2030-07-09,2030-06-10", "cycles.csv:5: error TD0471")]
    public void A_bad_row_is_refused_at_its_place(string row, string message)
    {
        _folder.Write("data/cycles.csv", $"{Listed}\n{row}\n");

        Run("run", Data).Refusal().ShouldContain(message);
    }

    [Fact]
    public void A_file_without_the_columns_is_refused()
    {
        _folder.Write("data/cycles.csv", "account,from,end\nAsh,2030-05-10,2030-06-09\n");

        Run("run", Data).Refusal().ShouldContain("no column 'start'");
    }

    [Fact]
    public void An_explanation_follows_the_party_back_to_its_first_cycle()
    {
        var result = Run("explain", "1", Data, "--where", "account=Ash").Succeeded();

        result.Out.ShouldContain("65.00 USD");
        result.Out.ShouldContain("2030-04-10..2030-05-09");
        result.Out.ShouldContain("before the first cycle, so zero");
    }

    [Fact]
    public void A_pages_command_to_explain_a_line_has_the_cycles() =>
        Run("run", Data, "--format", "html").Succeeded().Out.ShouldContain("--cycles");

    [Fact]
    public void An_extract_holds_the_partys_cycles_and_no_others()
    {
        var extract = _folder.PathOf("extract");
        var cycles = Path.Combine(extract, "cycles.csv");

        Run("extract", Data, "--where", "account=Ash", "--out", extract).Succeeded();

        File.ReadAllText(cycles).ShouldNotContain("Birch");
        Tool.Run("run", extract, "--rules", Rules, "--period", "2030-06", "--cycles", cycles, "--format", "csv")
            .Succeeded()
            .Lines[1..]
            .ShouldBe(["2030-05-10,2030-06-09,Ash,1,,Bill,65.00,2030-01-01"]);
    }

    [Theory]
    [InlineData("start,end", "2030-05-10,2030-06-09")]
    [InlineData("month", "2030-06")]
    public void An_invoice_is_held_to_the_partys_cycle(string columns, string time)
    {
        var invoice = _folder.Write("invoice.csv", $"account,section,amount,{columns}\nAsh,1,65.00,{time}\n");

        Run("reconcile", invoice, Data).Status.ShouldBe(0);
    }

    [Fact]
    public void A_diff_settles_both_sides_on_the_cycles()
    {
        _folder.Write("dearer/pack.yaml", Manifest);
        _folder.Write("dearer/1.yaml", Section.Replace("1 USD/day", "2 USD/day", StringComparison.Ordinal));

        var result = Run("diff", Rules, _folder.PathOf("dearer"), "--data", Data).Succeeded();

        result.Out.ShouldContain("132.00");
        result.Out.ShouldContain("96.00");
    }

    [Fact]
    public void A_workbook_has_the_inputs_of_every_calendar() =>
        Run("export", "Bill", Data, "--out", _folder.PathOf("bill.xlsx"))
            .Succeeded()
            .Error.ShouldContain("5 values that can be changed");

    [Fact]
    public void A_golden_case_names_its_cycles()
    {
        _folder.Copy(Data, "rules/tests/june/data");
        _folder.Write("rules/tests/june/case.yaml", "period: 2030-06\ncycles: data/cycles.csv\n");
        _folder.Write("rules/tests/june/expected.csv", Bills);

        Tool.Run("test", "--rules", Rules).Status.ShouldBe(0);
    }

    private ToolResult Run(params string[] arguments) =>
        Tool.Run([.. arguments, "--rules", Rules, "--period", "2030-06", "--cycles", Path.Combine(Data, "cycles.csv")]);
}
