using System.Diagnostics;
using System.Text.Json;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Comparison;

public sealed class DiffVerbTests : IDisposable
{
    private readonly TempFolder _temp = new();

    public void Dispose() => _temp.Dispose();

    // NYISO's board put the move from 80/20 to 72/28 at $12 million of a $150 million budget. The units are made up.
    [Fact]
    public void The_2012_shares_move_twelve_million_from_load_to_supply()
    {
        var months = Enumerable.Range(1, 12).Select(month => $"2012-{month:00}-15T12:00").ToList();
        _temp.Write("data/budget.csv", "year,ISOCosts,TotalEstWithdrawalUnits\n2012,150000000,120000000\n");
        _temp.Write(
            "data/load.csv",
            "customer,subzone,hour,Load\n" + string.Concat(months.Select(hour => $"Load,A,{hour},10000000\n"))
        );
        _temp.Write(
            "data/supply.csv",
            "customer,hour,Injections\n" + string.Concat(months.Select(hour => $"=Supply,{hour},10000000\n"))
        );
        string[] command = ["diff", "2011-12-31", "2012-01-01", "--data", _temp.PathOf("data"), "--period", "2012"];

        Tool.Run([.. command, "--format", "csv"])
            .Succeeded()
            .Lines.ShouldBe([
                "customer,section,item,before,after,change",
                "'=Supply,6.1.2.2,,30000000.00,42000000.00,12000000.00",
                "Load,6.1.2.2,,120000000.00,108000000.00,-12000000.00",
            ]);
        Tool.Run(command)
            .Out.ShouldContain("1 customer pays 12,000,000.00 USD more; 1 customer pays 12,000,000.00 USD less.");
        Tool.Run([.. command, "--format", "markdown", "--where", "customer=Load"])
            .Out.ShouldContain("| Load | 120,000,000.00 | 108,000,000.00 | -12,000,000.00 | -10.00% |");
    }

    [Fact]
    public void A_section_that_one_side_lacks_bills_nothing_there()
    {
        var (old, @new) = (Write("old", Packs.Source(Diffs.Energy)), Write("new", Diffs.Source));
        var data = _temp.Write("load.csv", "customer,site,day,Load\nA,Mill,2024-01-05,100\n");

        // January's 100 MWh at 0.72 of 3 EUR is 216, of which a tenth comes back in February.
        Tool.Run("diff", old, @new, "--data", data, "--period", "2024-02", "--only", "2", "--format", "csv")
            .Succeeded()
            .Lines[1..]
            .ShouldBe(["A,2,,0.00,-21.60,-21.60"]);
    }

    [Fact]
    public void A_run_that_fails_names_its_side()
    {
        var (old, @new) = (
            Write("old", Diffs.Source),
            Write("new", Diffs.Edit("Use[c,d] * Share", "Use[c,d] / (Share - 0.72)"))
        );
        var data = _temp.Write("load.csv", "customer,site,day,Load\nA,Mill,2024-01-05,100\n");

        Tool.Run("diff", old, @new, "--data", data, "--period", "2024-01", "--only", "1.1")
            .Refusal()
            .ShouldContain($"when settling under {@new}");
    }

    [Fact]
    public void Amounts_in_two_currencies_are_not_compared() =>
        Tool.Run(
                "diff",
                Write("old", Diffs.Source),
                Write("new", Diffs.Edit("EUR", "CHF")),
                "--data",
                _temp.Root,
                "--period",
                "2024"
            )
            .Refusal()
            .ShouldContain("TD0540");

    [Fact]
    public void Json_has_the_documented_keys()
    {
        var result = Tool.Run(
            "diff",
            Write("old", Diffs.Source),
            Write("new", Diffs.Edit("+ 10", "+ 12")),
            "--format",
            "json",
            "--exit-code"
        );

        result.Status.ShouldBe(1);
        JsonSerializer
            .Serialize(JsonDocument.Parse(result.Out).RootElement.GetProperty("changes").EnumerateArray().Single())
            .Replace("\\u002B", "+", StringComparison.Ordinal)
            .ShouldBe(
                """{"section":"1","name":"Pool","kind":"formula","before":"Cost[M] + 10 + 5 - 1","after":"""
                    + "\"Cost[M] + 12 + 5 - 1\""
                    + ""","affects":["1.3"],"outputs":[],"key":null,"parts":[{"before":"10","after":"12"}]"""
                    + ""","from":"2020-01-01","to":null,"retroactive":true,"source":"Order 1"}"""
            );
    }

    [Fact]
    public void Text_marks_the_part_that_changed_and_sets_wording_apart() =>
        Tool.Run("diff", Write("old", Diffs.Source), Write("new", Diffs.Edit("+ 10", "+ 12", "Metered load", "Load")))
            .Succeeded()
            .Lines[1..]
            .ShouldBe([
                "1  Energy  [Order 1]",
                "  formula Pool",
                "      - Cost[M] + 10 + 5 - 1",
                "                  ^^",
                "      + Cost[M] + 12 + 5 - 1",
                "                  ^^",
                "      RETROACTIVE: from 2020-01-01 on",
                "      affects 1.3",
                "Wording, which changes no amount:",
                "1  Energy",
                "  description of Load: Metered load -> Load",
            ]);

    [Fact]
    public void Markdown_keeps_text_as_text()
    {
        var @new = Write(
            "new",
            Diffs.Edit("title: Energy", "title: <script>*x*", "return x / 2;", "return x / 3; // ```")
        );

        var markdown = Tool.Run("diff", Write("old", Diffs.Source), @new, "--format", "markdown").Succeeded().Out;

        markdown.ShouldContain(@"### 1 &lt;script>\*x\*");
        markdown.ShouldNotContain("<script>");
        markdown.ShouldContain("``````diff");
    }

    [Fact]
    public void No_change_exits_with_zero() =>
        Tool.Run("diff", "2013-01-01", "2013-06-01", "--exit-code")
            .Succeeded()
            .Out.ShouldBe("2013-01-01 -> 2013-06-01: No changes.\n");

    [Theory]
    [InlineData("TD0530", "no-such-folder")]
    [InlineData("TD0530", "")]
    [InlineData("TD0531", "2012-02-30")]
    [InlineData("TD0531", "git:HEAD@2012-02")]
    [InlineData("TD0532", "git:--help")]
    [InlineData("TD0532", "git:")]
    [InlineData("TD0502", "2011-12-31", "--only", "6.1")]
    [InlineData("TD0502", "2011-12-31", "--data", "data")]
    public void Bad_usage_is_refused(string code, params string[] arguments) =>
        Tool.Run(["diff", "2012-01-01", .. arguments]).Refusal().ShouldContain(code);

    [Fact]
    public void Revisions_are_read_without_touching_the_working_tree()
    {
        var pack = Commit("tariffs/my [pack]", Diffs.Source);
        Commit("tariffs/my [pack]", Diffs.Edit("Share: 0.72", "Share: 0.70"));
        Write("tariffs/my [pack]", Diffs.Edit("Share: 0.72", "Share: 0.65"));

        Tool.Run("diff", "git:HEAD~1", "git:HEAD", "--rules", pack)
            .Succeeded()
            .Out.ShouldContain("Share: 0.72 -> 0.70");
        Tool.Run("diff", "git:HEAD@{1}@2023-01-01", $"{pack}@2024-01-01", "--rules", pack)
            .Succeeded()
            .Out.ShouldContain("Share: 0.80 -> 0.65");
        Tool.RunIn(pack, "diff", "git:HEAD", ".").Succeeded().Out.ShouldContain("Share: 0.70 -> 0.65");
        Tool.RunIn(_temp.Root, "diff", "git:HEAD", "tariffs/my [pack]")
            .Succeeded()
            .Out.ShouldContain("Share: 0.70 -> 0.65");

        Directory.Delete(_temp.PathOf("tariffs"), recursive: true);
        Tool.Run("diff", "git:HEAD~1", "git:HEAD", "--rules", pack)
            .Succeeded()
            .Out.ShouldContain("Share: 0.72 -> 0.70");
    }

    [Fact]
    public void The_built_in_pack_is_found_at_its_own_path_from_anywhere_in_a_repository()
    {
        Commit("rules/nyiso", Diffs.Source);
        Commit("rules/nyiso", Diffs.Edit("Share: 0.72", "Share: 0.70"));

        Tool.RunIn(_temp.PathOf("rules"), "diff", "git:HEAD~1", "git:HEAD")
            .Succeeded()
            .Out.ShouldContain("Share: 0.72 -> 0.70");
    }

    [Fact]
    public void What_git_cannot_give_is_refused()
    {
        var pack = Write("pack", Diffs.Source);
        Tool.Run("diff", "git:HEAD", pack, "--rules", pack).Refusal().ShouldContain("TD0534");

        Commit("pack", Diffs.Edit("Cost[M] + 10", "Cots[M] + 10"));
        Tool.Run("diff", "git:no such; revision", pack, "--rules", pack).Refusal().ShouldContain("TD0533");
        Tool.Run("diff", "git:HEAD", pack, "--rules", _temp.PathOf("other")).Refusal().ShouldContain("TD0536");
        Tool.Run("diff", "git:HEAD", pack, "--rules", pack)
            .Refusal()
            .ShouldStartWith("HEAD:pack/1.yaml:16:16: error TD0203");
    }

    [Fact]
    public void History_lists_a_sections_versions_by_any_number_on_its_lines()
    {
        var pack = Write("pack", Diffs.Edit("source: Order 2", "source: Order 2\n    assumed: A guess"));

        Tool.Run("history", "1.2", "--rules", pack, "--format", "csv")
            .Succeeded()
            .Lines.ShouldBe([
                "effective,until,section,title,source,assumed,about,changes",
                "2020-01-01,2023-12-31,1,Energy,Order 1,,,begins",
                "2024-01-01,,1,Energy,Order 2,A guess,,Share 0.80 -> 0.72",
            ]);
        Tool.Run("history", "--rules", pack)
            .Succeeded()
            .Out.ShouldContain("2024-01-01  Order 2\n  date assumed: A guess\n  1  Energy: Share 0.80 -> 0.72\n");
        JsonDocument
            .Parse(Tool.Run("history", "--rules", pack, "--format", "json").Out)
            .RootElement.GetProperty("versions")
            .GetArrayLength()
            .ShouldBe(3);
        Tool.Run("history", "9", "--rules", pack).Refusal().ShouldContain("'9'");
    }

    private string Write(string folder, PackSource source)
    {
        foreach (var file in source.Files)
        {
            _temp.Write(Path.Combine(folder, file.RelativePath), file.Source.Text);
        }

        return _temp.PathOf(folder);
    }

    private string Commit(string folder, PackSource source)
    {
        var path = Write(folder, source);
        string[][] commands =
        [
            ["init"],
            ["add", "--all"],
            [
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.invalid",
                "commit",
                "--no-gpg-sign",
                "--message",
                "Edit",
            ],
        ];
        Array.ForEach(commands, command =>
            Tool.Finish(new ProcessStartInfo("git", command) { WorkingDirectory = _temp.Root }).Succeeded()
        );
        return path;
    }
}
