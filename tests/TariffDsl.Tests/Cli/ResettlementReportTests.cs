using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using NodaTime;
using TariffDsl.Reports;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cli;

/// <summary>The reports of a resettlement, on made-up adjustments.</summary>
public sealed class ResettlementReportTests : IDisposable
{
    private const string Header = "start,end,account,section,item,billed,now,amount,from_rules,from_data,interest\n";

    private static readonly Adjustment[] Changes =
    [
        Line("Ash", "1.1", billed: 1000, now: 2500.50m, fromRules: 500, interest: 12.34m),
        Line("Ash", "1.10", billed: 100, now: 0, fromRules: -100, interest: -0.82m),
        Line("Elm", "1.1", billed: 300, now: 100, fromRules: 50, interest: -1.64m),
    ];

    private readonly SmallPack _pack = new();

    public void Dispose() => _pack.Dispose();

    [Fact]
    public void The_csv_has_a_row_for_each_adjustment() =>
        Text(ReportFormat.Csv, Changes)
            .ShouldBe(
                Header
                    + "2030-06-01,2030-06-30,Ash,1.1,,1000.00,2500.50,1500.50,500.00,1000.50,12.34\n"
                    + "2030-06-01,2030-06-30,Ash,1.10,,100.00,0.00,-100.00,-100.00,0.00,-0.82\n"
                    + "2030-06-01,2030-06-30,Elm,1.1,,300.00,100.00,-200.00,50.00,-250.00,-1.64\n"
            );

    [Fact]
    public void With_no_change_the_csv_is_a_header_and_the_others_say_so()
    {
        Text(ReportFormat.Csv).ShouldBe(Header);
        Text(ReportFormat.Text).ShouldContain("Nothing is left to bill");
        Text(ReportFormat.Html).ShouldContain("Nothing is left to bill");
        JsonNode.Parse(Text(ReportFormat.Json))!["lines"]!.AsArray().ShouldBeEmpty();
        using var book = new XLWorkbook(Write(ReportFormat.Xlsx, []));
        book.Worksheet(1).RowsUsed().Count().ShouldBe(1);
    }

    [Fact]
    public void The_table_says_who_owes_and_who_is_owed()
    {
        var text = Text(ReportFormat.Text, Changes);

        text.ShouldMatch(@"Ash +owes +1,100.00 +2,500.50 +1,400.50 +400.00 +1,000.50 +11.52 +1,412.02\n");
        text.ShouldMatch(@"Elm +is owed .* -201.64\n");
        text.ShouldContain("Collect 1,412.02 INR from 1 account, and refund 201.64 to 1 account.");
        text.ShouldContain("from the day after 2030-07-20 through 2030-09-30");
    }

    [Fact]
    public void The_json_has_lines_and_totals_as_numbers()
    {
        var json = JsonNode.Parse(Text(ReportFormat.Json, Changes))!;

        ((decimal)json["to_collect"]!).ShouldBe(1412.02m);
        ((decimal)json["lines"]![2]!["from_data"]!).ShouldBe(-250m);
        ((string?)json["lines"]![2]!["paid"]).ShouldBe("2030-07-20");
        ((string?)json["parties"]![1]!["standing"]).ShouldBe("is owed");
        ((decimal)json["sections"]![0]!["total"]!).ShouldBe(1311.20m);
    }

    [Fact]
    public void The_workbook_has_the_csvs_columns_and_each_partys_total()
    {
        using var book = new XLWorkbook(Write(ReportFormat.Xlsx, Changes));

        string.Join(',', book.Worksheet(1).Row(1).CellsUsed().Select(cell => cell.GetText())).ShouldBe(Header.Trim());
        book.Worksheet(1).Cell("D3").GetText().ShouldBe("1.10");
        book.Worksheet("Totals").Cell("I3").GetDouble().ShouldBe(-201.64);
    }

    [Fact]
    public void A_cause_that_is_unknown_for_one_line_is_unknown_for_its_total()
    {
        Adjustment[] lines = [Changes[0], Changes[1] with { FromRules = null }];

        Text(ReportFormat.Csv, lines).ShouldEndWith(",-100.00,,,-0.82\n");
        JsonNode.Parse(Text(ReportFormat.Json, lines))!["parties"]![0]!["from_rules"].ShouldBeNull();
    }

    [Fact]
    public void Text_from_data_stays_text()
    {
        var line = Changes[0] with { Party = "=1+1</script><i>\u001b" };

        Text(ReportFormat.Csv, line).ShouldNotContain(",=1+1");
        Text(ReportFormat.Text, line).ShouldNotContain("\u001b");
        Text(ReportFormat.Html, line).ShouldNotContain("</script><i>");
        using var book = new XLWorkbook(Write(ReportFormat.Xlsx, [line with { Party = "=1+1" }]));
        book.Worksheet(1).Cell("C2").GetText().ShouldBe("=1+1");
    }

    [Theory]
    [InlineData("text", @"Use +Elm +\S+ +60 +75 +\S*use.csv:4 +\S*fix.csv:2")]
    [InlineData("json", @"""was"": ""60"",\s+""now"": ""75""")]
    [InlineData("html", "<td>60</td><td>75</td>")]
    public void What_the_corrections_replaced_is_listed(string format, string expected)
    {
        var billed = _pack.Folder.Write("june.csv", _pack.InJune("run", _pack.Data, "--format", "csv").Out);
        var fix = _pack.Folder.Write("fix.csv", "account,hour,Use\nElm,2030-06-20T08:00,75");
        string[] shape = format == "text" ? [] : ["--format", format];

        _pack
            .InJune(["resettle", _pack.Data, "--billed", billed, "--corrections", fix, .. shape])
            .Succeeded()
            .Out.ShouldMatch(expected);
    }

    private static Adjustment Line(
        string party,
        string section,
        decimal billed,
        decimal now,
        decimal fromRules,
        decimal interest
    ) =>
        new(new LocalDate(2030, 6, 1), new LocalDate(2030, 6, 30), party, section, "", billed, now)
        {
            FromRules = fromRules,
            Paid = new LocalDate(2030, 7, 20),
            Interest = interest,
        };

    private string Text(ReportFormat format, params Adjustment[] lines) =>
        Encoding.UTF8.GetString(Write(format, lines).ToArray());

    private MemoryStream Write(ReportFormat format, Adjustment[] lines)
    {
        var rules = RulePack.Load(_pack.Rules);
        var statement = rules.Settle(rules.ReadData(_pack.Data), new RunOptions("2030-06"));
        var options = new ResettleOptions(["june.csv"])
        {
            Interest = new InterestTerms("rates.csv", new LocalDate(2030, 9, 30)),
        };
        var stream = new MemoryStream();
        Report.Write(new Resettlement(statement, options) { Adjustments = lines, Compared = 5 }, format, stream);
        return stream;
    }
}
