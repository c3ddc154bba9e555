using System.Text.Json;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cli;

public sealed class RunVerbTests : IDisposable
{
    private readonly SmallPack _pack = new();

    public void Dispose() => _pack.Dispose();

    // The levy is shared a quarter to three quarters: 3,086,419.7275 and 9,259,259.1825.
    [Fact]
    public void The_csv_has_a_row_for_each_side_of_the_change() =>
        _pack
            .InJune("run", _pack.Data, "--format", "csv")
            .Succeeded()
            .Lines.ShouldBe([
                "start,end,account,section,item,name,amount,version",
                "2030-06-01,2030-06-15,Ash,1.1,,Energy,50.00,2030-01-01",
                "2030-06-16,2030-06-30,Ash,1.1,,Energy,60.00,2030-06-16",
                "2030-06-01,2030-06-30,Ash,1.10,,LevyShare,3086419.73,2030-01-01",
                "2030-06-16,2030-06-30,Elm,1.1,,Energy,360.00,2030-06-16",
                "2030-06-01,2030-06-30,Elm,1.10,,LevyShare,9259259.18,2030-01-01",
            ]);

    [Fact]
    public void An_input_comes_back_unchanged() =>
        _pack
            .InJune("eval", "Levy", _pack.Data, "--format", "csv")
            .Succeeded()
            .Lines.ShouldBe(["month,value", "2030-06,12345678.91"]);

    [Fact]
    public void The_table_has_titles_totals_and_balances()
    {
        var table = _pack.InJune("run", _pack.Data).Succeeded().Out;

        table.ShouldMatch(@"1\.1 +Energy +2030-06-01\.\.2030-06-15 +50\.00");
        table.ShouldMatch(@"Total +3,086,529\.73");
        table.ShouldMatch(@"1\.10 +Levy +12,345,678\.91 +12,345,678\.91 +0\.00");
    }

    [Fact]
    public void Only_takes_whole_parts_of_a_section_number_and_where_takes_one_party()
    {
        using var json = JsonDocument.Parse(
            _pack
                .InJune("run", _pack.Data, "--only", "1.1", "--where", "account=Elm", "--format", "json")
                .Succeeded()
                .Out
        );

        json.RootElement.GetProperty("lines")
            .EnumerateArray()
            .Select(line => line.GetProperty("amount").GetRawText())
            .ShouldBe(["360.00"]);
    }

    [Fact]
    public void Text_from_data_cannot_become_a_spreadsheet_formula()
    {
        _pack.Folder.Write("data/use.csv", "account,hour,Use\n=1+1,2030-06-20T08:00,1");

        _pack.InJune("run", _pack.Data, "--format", "csv").Succeeded().Lines[1].ShouldContain(",'=1+1,");
    }

    [Fact]
    public void A_run_lists_what_its_data_lacks_and_what_it_has_to_spare()
    {
        var notices = Tool.Run(
                "run",
                _pack.Folder.Write("early.csv", "customer,month,VTCleared,Lode\nA,2009-06,5,1"),
                "--period",
                "2009-06"
            )
            .Succeeded()
            .Error;

        notices.ShouldMatch("inputs with no data: .*Load");
        notices.ShouldMatch("(?s)'Lode'.*'Load'");
        notices.ShouldMatch(@"section 6\.1\.2\.4\.1 .* is not yet in force .*VTCleared");
    }

    [Theory]
    [InlineData("Use[c,P] * Rate", "Use[c,P] * (Rate", "1.yaml:11:31: error TD0201")]
    [InlineData("Use[c,P] * Rate", "Use[c,P] * Rat", "1.yaml:11:31: error TD0203")]
    [InlineData("Use[c,P] * Rate", "Use[c,P] + Rate", "1.yaml:11:29: error TD0208")]
    [InlineData("sum(Use[c,M] for c)", "sum(LevyShare[c,M] for c) * 1 kWh/INR", "TD0209")]
    [InlineData("title: Energy", "title: Energy\ntitle: Again", "1.yaml:3:1: error TD0106")]
    [InlineData("2030-01-01", "2030-06-02", "no rules are in force")]
    public void Bad_rules_leave_an_earlier_output_file_as_it_was(string from, string to, string message)
    {
        _pack.Edit(from, to);

        RefusalWithOutput().ShouldContain(message);
    }

    [Theory]
    [InlineData("levy.csv", "month,Levy\n2030-05,1", "missing required data: Levy for month 2030-06")]
    [InlineData("levy.csv", "month,Levi\n2030-06,1", "did you mean 'Levy'")]
    [InlineData("levy.csv", "month,Levy\n2030-06,1\n2030-06,1", "levy.csv:3: error TD0301")]
    [InlineData("use.csv", "account,hour,Use", "a cost with no units to bear it")]
    public void Bad_data_leaves_an_earlier_output_file_as_it_was(string file, string text, string message)
    {
        _pack.Folder.Write("data/" + file, text);

        RefusalWithOutput().ShouldContain(message);
    }

    [Theory]
    [InlineData("--onyl 1", "did you mean '--only'")]
    [InlineData("--only 2", "unknown section")]
    [InlineData("--where account=Asp", "did you mean 'Ash'")]
    [InlineData("--where customer=Ash", "cannot be narrowed by 'customer'")]
    [InlineData("--set Rat=1", "did you mean 'Rate'")]
    [InlineData("--set Rate=1,5", "is not a number")]
    [InlineData("--set Energy=1", "not a parameter")]
    [InlineData("--as-of tomorrow", "does not fit --as-of")]
    [InlineData("--format pdf", "pdf")]
    public void Bad_usage_says_what_to_do(string arguments, string message) =>
        _pack.InJune(["run", _pack.Data, .. arguments.Split(' ')]).Refusal().ShouldContain(message);

    [Fact]
    public void Every_verb_has_an_example_in_its_help()
    {
        var verbs = Tool.Run("--help")
            .Succeeded()
            .Lines.SkipWhile(line => line != "Commands:")
            .Where(line => line.StartsWith("  ", StringComparison.Ordinal) && line[2] != ' ')
            .Select(line => line.Trim().Split(' ')[0])
            .ToList();

        verbs.ShouldContain("reconcile");
        verbs.ForEach(verb => Tool.Run(verb, "--help").Succeeded().Out.ShouldContain($"Example:\n  tariff {verb}"));
    }

    private string RefusalWithOutput()
    {
        var file = _pack.Folder.Write("out/statement.csv", "earlier");
        var message = _pack.InJune("run", _pack.Data, "--out", file).Refusal();

        Directory.GetFiles(_pack.Folder.PathOf("out")).ShouldBe([file]);
        File.ReadAllText(file).ShouldBe("earlier");
        return message;
    }
}
