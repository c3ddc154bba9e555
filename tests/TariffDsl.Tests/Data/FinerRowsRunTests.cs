using TariffDsl.Tests.Support;
using static TariffDsl.Tests.Data.Meters;

namespace TariffDsl.Tests.Data;

// All readings are made up, and the expected values are worked out by hand.
public sealed class FinerRowsRunTests : IDisposable
{
    private const string Section = """
        section: "1"
        title: Made-up charges
        inputs:
          Use[c,i]: { unit: kWh, missing: zero }
          Load[c,h]: { unit: kWh }
          Index[c,d]: { unit: USD, kind: level }
        versions:
          - effective: 2000-01-01
            parameters:
              Rate: 1 USD/kWh
            formulas:
              Charge[c,d]: FORMULA
            lines:
              - charge: Charge
        """;

    private const string TenOClock = "sum(Load[c,h] for h in d where hour_of_day(h) == 10) * Rate";
    private const string Peak = "max(Use[c,i] for i in d) * Rate";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_missing_quarter_stops_a_run_that_needs_its_hour()
    {
        var result = Run(TenOClock, "hour,Load", Rows("10:00 10:15 10:45"));

        result.Status.ShouldBe(2);
        result.Error.ShouldContain("has no row for 2030-06-03T10:30-04:00");
    }

    [Fact]
    public void An_hour_that_a_clock_change_cuts_to_one_interval_gives_that_interval()
    {
        const string Rows = """
            customer,start,end,Use
            A,2024-10-06T01:30+10:30,2024-10-06T02:30+11:00,11
            A,2024-10-06T02:30+11:00,2024-10-06T03:00+11:00,21
            A,2024-10-06T03:00+11:00,2024-10-06T03:30+11:00,7
            """;
        var pack = Bind("Australia/Lord_Howe", minutes: 30);
        var data = new PeriodData(Csv(Rows, pack: pack).Data!);

        var values = new RulePack(pack).Evaluate("Use", data, new RunOptions("2024-10-06")).Rows;

        values.Select(row => row.Value).Where(value => value != 0).ShouldBe([11, 21, 7]);
    }

    [Fact]
    public void A_missing_quarter_of_another_hour_does_no_harm() =>
        Run(TenOClock, "hour,Load", Rows("10:00 10:15 10:30 10:45 11:15")).Out.ShouldContain(",10.00,");

    [Theory]
    [InlineData(60)]
    [InlineData(30)]
    public void Longer_rows_give_a_total_but_no_peak(int minutes)
    {
        var rows = Rows(Every(minutes, 8));

        Run("Use[c,d] * Rate", "interval,Use", rows).Out.ShouldContain(",36.00,");
        Run(Peak, "interval,Use", rows).Error.ShouldContain($"one figure for the {minutes} minutes from");
    }

    [Fact]
    public void Hours_are_averaged_for_a_daily_level_if_asked()
    {
        var rows = Rows(Every(60, 24));
        Run("Index[c,d] * Use[c,d] / 1 kWh", "hour,Index", rows).Error.ShouldContain("finer_rows: average");

        _folder.Write("data/sources.yaml", "- files: a.csv\n  columns: { Index: { finer_rows: average } }");

        Run("Index[c,d] * Use[c,d] / 1 kWh", "hour,Index", rows).Out.ShouldContain(",12.50,");
    }

    [Fact]
    public void An_explanation_names_the_rows_that_were_added_up()
    {
        var result = Run(Peak, "interval,Use", Rows("10:10 10:00 10:05"), "explain", "Charge");

        result.Out.ShouldContain("the sum of 3 rows");
        result.Lines.Single(line => line.Contains("a.csv:2)")).ShouldContain("2030-06-03T10:10-04:00 = 1 kWh");
        result.Lines.Single(line => line.Contains("a.csv:4)")).ShouldContain("2030-06-03T10:05-04:00 = 3 kWh");
    }

    private ToolResult Run(string formula, string columns, string rows, params string[] command)
    {
        _folder.Write("rules/pack.yaml", Manifest("America/New_York"));
        _folder.Write("rules/1.yaml", Section.Replace("FORMULA", formula, StringComparison.Ordinal));
        _folder.Write("data/a.csv", $"customer,{columns}\n{rows}");
        if (columns.EndsWith("Index", StringComparison.Ordinal))
        {
            _folder.Write("data/b.csv", "customer,day,Use\nA,2030-06-03,1");
        }

        string[] start = command.Length > 0 ? command : ["run", "--format", "csv"];
        var rules = Path.Combine(_folder.Root, "rules");
        return Tool.Run([
            .. start,
            Path.Combine(_folder.Root, "data"),
            "--rules",
            rules,
            "--period",
            "2030-06-03..2030-06-03",
        ]);
    }
}
