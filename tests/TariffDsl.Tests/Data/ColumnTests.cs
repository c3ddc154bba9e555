using TariffDsl.Data;
using TariffDsl.Tables;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Data;

public sealed class ColumnTests
{
    [Theory]
    [InlineData("day,Load", "TD0327", "'customer'")]
    [InlineData("Account,day,Load", "TD0327", "'Account'")]
    [InlineData("customer,Load", "TD0328", "'hour'")]
    [InlineData("customer,day,Cost", "TD0329", "'customer'")]
    [InlineData("customer,day,Load,load", "TD0326", "'load'")]
    [InlineData("customer,day,date,Load", "TD0326", "'date'")]
    [InlineData("customer,day,Load (MW)", "TD0330", "MWh")]
    [InlineData("start,Cost", "TD0328", "'end'")]
    public void A_table_of_the_wrong_shape_is_refused(string header, string code, string word) =>
        Loads.Csv(header).Refusal.ShouldSay($"a.csv:1: error {code}", word);

    [Fact]
    public void An_unmatched_column_is_named_once_with_the_nearest_name()
    {
        var loaded = Loads.Files(
            ("a.csv", "customer,day,Load,Exprts\nA,2012-11-01,1,2"),
            ("b.csv", "customer,day,exprts,Markup\nB,2012-11-01,2,3")
        );

        loaded.Cells.ShouldBe(["Load[A] 2012-11-01 = 1"]);
        loaded.Messages.Length.ShouldBe(2);
        loaded.Messages[0].ShouldSay("a.csv:1: warning TD0321", "did you mean 'Exports'?");
        loaded.Messages[1].ShouldSay("b.csv:1: warning TD0322", "--set Markup");
    }

    [Fact]
    public void Data_may_supply_a_formula() =>
        Loads.Csv("day,TotalLoad\n2012-11-01,7").Clean.ShouldBe(["TotalLoad[] 2012-11-01 = 7"]);

    [Fact]
    public void A_dimension_that_no_value_needs_is_an_attribute()
    {
        var loaded = Loads.Csv("customer,joined,site,zone,day,SiteLoad\nA,3/1/2010,Mill,South,2012-11-01,1");

        loaded.Clean.ShouldBe(["SiteLoad[A,Mill] 2012-11-01 = 1"]);
        Loads
            .Pack.Attributes.Select(attribute => loaded.Data!.AttributeOf(attribute, new Member(0))?.Text)
            .ShouldBe([null, "2010-03-01", "South"]);
    }

    [Fact]
    public void Ambiguous_rows_are_reported_together()
    {
        var loaded = Loads.Files(
            (
                "a.csv",
                "customer,day,Load\nA,2012-11-01,1\nA,2012-11-01,1\na,2012-11-02,1\n"
                    + "A Total,2012-11-01,2\nTotal,,3\n,2012-11-03,1"
            ),
            ("b.csv", "customer,day,Load\nA,2012-11-01,1")
        );

        loaded
            .Messages.Select(message => string.Join(' ', message.Split(' ')[..3]))
            .ShouldBe([
                "a.csv:3: error TD0301:",
                "a.csv:4: error TD0303:",
                "a.csv:5: error TD0350:",
                "a.csv:6: error TD0350:",
                "a.csv:7: error TD0369:",
                "b.csv:2: error TD0301:",
            ]);
    }

    [Fact]
    public void Errors_stop_at_a_sensible_number() =>
        Loads
            .Csv("day,Cost\n" + string.Concat(Enumerable.Repeat("soon,1\n", 10_000)))
            .Messages[^1]
            .ShouldContain("stopped after 50 errors");

    [Theory]
    [InlineData("skip", 1)]
    [InlineData("keep", 2)]
    public void Sources_can_say_what_a_total_is(string choice, int cells) =>
        Loads
            .Csv("customer,day,Load\nA,2012-11-01,1\nTotal,2012-11-01,1", $"total_rows: {choice}")
            .Clean.Length.ShouldBe(cells);

    [Fact]
    public void Sources_rename_ignore_convert_and_add_columns() =>
        Loads
            .Csv(
                "Read On,Meter,Usage,Sent\n2012-11-01,M1,1500,2",
                "columns: { read on: day, Usage: { as: Load, unit: kWh }, Sent: { as: Exports, times: -1 } }\n"
                    + "  ignore: Meter\n  constants: { customer: A }"
            )
            .Clean.ShouldBe(["Load[A] 2012-11-01 = 1.5", "Exports[A] 2012-11-01 = -2"]);

    [Fact]
    public void A_column_may_stand_for_one_member()
    {
        const string Wide = "day,A,B,Total\n2012-11-01,1,2,3";
        string[] cells = ["Load[A] 2012-11-01 = 1", "Load[B] 2012-11-01 = 2"];

        Loads.Csv(Wide, "other_columns: { as: Load, header_is: customer }\n  ignore: [Total]").Clean.ShouldBe(cells);
        Loads
            .Csv(
                Wide,
                "other_columns: ignore\n"
                    + "  columns: { A: { as: Load, for: { customer: A } }, B: { as: Load, header_is: customer } }"
            )
            .Clean.ShouldBe(cells);
        Loads.Csv(Wide, "other_columns: { as: Load, header_is: customer }").Refusal.ShouldSay("a.csv:1: error TD0350");
    }

    [Fact]
    public void A_members_column_may_give_its_unit()
    {
        const string Sources = "other_columns: { as: Load, header_is: customer }";

        Loads
            .Csv("day,A (kWh),B (East),C (W)\n2012-11-01,1500,2,3", Sources)
            .Clean.ShouldBe([
                "Load[A] 2012-11-01 = 1.5",
                "Load[B (East)] 2012-11-01 = 2",
                "Load[C (W)] 2012-11-01 = 3",
            ]);
        Loads.Csv("day,A (kW)\n2012-11-01,1500", Sources).Refusal.ShouldSay("a.csv:1: error TD0330");
    }

    [Fact]
    public void A_table_is_read_whatever_its_file_is_called() =>
        Loads
            .Files(("readme.csv", "month,Cost\n2012-11,5"), ("README.txt", "About these files"))
            .Clean.ShouldBe(["Cost[] 2012-11 = 5"]);

    [Theory]
    [InlineData("colums: {}", "sources.yaml:2:3: error TD0107", "'columns'")]
    [InlineData("columns: { x: Lod }", "sources.yaml:2:17: error TD0340", "'Load'")]
    [InlineData("columns: { y: Load }\n  ignore: x", "sources.yaml:2:14: warning TD0342", "'y'")]
    [InlineData("dates: european", "sources.yaml:2:10: error TD0110", "day-first")]
    [InlineData("sheets: Costs\n- { files: a.csv, ignore: x }", "sources.yaml:1:3: warning TD0341", "no file")]
    public void Mistakes_in_sources_are_shown_in_place(string sources, string start, string word) =>
        Loads.Csv("day,Cost,x\n2012-11-01,1,1", sources).Messages.ShouldHaveSingleItem().ShouldSay(start, word);

    [Theory]
    [InlineData("sources.yaml", "*.zip")]
    [InlineData("sources.yaml", "A.csv")]
    [InlineData("sources.yaml", "in/*")]
    [InlineData("in/sources.yaml", "all.zip/a.*")]
    public void Sources_reach_into_folders_and_archives(string name, string pattern) =>
        Loads
            .Files(
                ("in/all.zip", Loads.Zip(("a.csv", "day,x\n2012-11-01,1"))),
                (name, $"- files: '{pattern}'\n  columns: {{ x: Cost }}")
            )
            .Clean.ShouldBe(["Cost[] 2012-11-01 = 1"]);

    [Fact]
    public void Sources_apply_inside_a_zip_and_to_a_single_file_beside_them()
    {
        const string Sources = "- { files: a.csv, columns: { x: Cost } }\n- { files: b.csv, skip: true }";
        using var folder = new TempFolder();
        folder.Write("sources.yaml", Sources);

        var single = DataLoader.Load(Loads.Pack, [folder.Write("a.csv", "day,x\n2012-11-01,1")]);

        Loads.CellsOf(single).ShouldBe(["Cost[] 2012-11-01 = 1"]);
        single.Notices.ShouldBeEmpty();
        Loads
            .Files(("all.zip", Loads.Zip(("a.csv", "day,x\n2012-11-01,1"), ("b.csv", "?"), ("sources.yaml", Sources))))
            .Clean.ShouldBe(["Cost[] 2012-11-01 = 1"]);
    }
}
