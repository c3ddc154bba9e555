using TariffDsl.Comparison;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Comparison;

public class PackComparerTests
{
    [Theory]
    [InlineData("0.80", "0.8")]
    [InlineData("0.80", "80%")]
    [InlineData("* 0.1", "* 10%")]
    [InlineData("Use[c,d] * Share * Rate[\"North\"]", "((Use[c, d])*(Share * Rate['North']))  # as before")]
    [InlineData("Cost[M] + 10 + 5 - 1", "Cost[M] + (10 + (5 - 1))")]
    [InlineData("Use[other,M] for other in customer", "Use[each,M] for each in customer")]
    [InlineData("Use[c,d] * Share *", "Use[c,d] * Share[d] *")]
    [InlineData("{ North: 3 EUR/MWh, South: 2 EUR/MWh }", "{ unit: EUR/MWh, values: { South: 2.0, North: 3 } }")]
    [InlineData("recovers: \"Pool[M]\"", "recovers: Pool")]
    [InlineData("members: [North, South]", "members: [South, North]")]
    [InlineData("about: Metered load", "about: \"Metered \\n load\"")]
    [InlineData("return x / 2;", "\"// Half.\\nreturn x/2 ;\"")]
    public void Layout_is_no_change(string old, string @new) => Diffs.Of(old, @new).Changes.ShouldBeEmpty();

    [Theory]
    [InlineData("Share: 0.72", "Share: 0.70", "Parameter Share: 0.72 > 0.70 @ 1.1 2")]
    [InlineData("North: 3 EUR", "North: 4 EUR", "Cell Rate[North]: 3 EUR/MWh > 4 EUR/MWh @ 1.1 1.2 2")]
    [InlineData("South: 2 EUR", "South: 1 EUR", "Cell Rate[South]: 2 EUR/MWh > 1 EUR/MWh @ 1.2")]
    [InlineData(", South: 2 EUR/MWh", "", "Cell Rate[South]: 2 EUR/MWh >  @ 1.2")]
    [InlineData("+ 5 - 1", "- (5 - 1)", "Formula Pool: Cost[M] + 10 + 5 - 1 > Cost[M] + 10 - (5 - 1) @ 1.3")]
    [InlineData("credit: Refund", "charge: Refund", "Line 2: credit Refund as 2 > charge Refund as 2 @ 2")]
    [InlineData(
        "item: zonal",
        "item: local",
        "Line 1.2/local: charge Local as 1.2/zonal > charge Local as 1.2/local @ 1.2"
    )]
    [InlineData(
        ", recovers: \"Pool[M]\"",
        "",
        "Line 1.3: charge Pooled as 1.3, recovering Pool[M] > charge Pooled as 1.3 @ 1.3"
    )]
    [InlineData(
        "{ unit: EUR }",
        "{ unit: EUR, missing: zero }",
        "Input Cost: EUR, flow, required > EUR, flow, missing is zero @ 1.3"
    )]
    [InlineData(
        "{ unit: EUR }",
        "{ unit: EUR, kind: level }",
        "Input Cost: EUR, flow, required > EUR, level, required @ 1.3"
    )]
    [InlineData("output: true", "output: true, kind: level", "Formula Yield kind: flow > level @")]
    [InlineData("severity: error", "severity: warning", "Check ShareIsSane severity: error > warning @")]
    [InlineData("Share <= 1", "Share < 1", "Check ShareIsSane: Share <= 1 > Share < 1 @")]
    [InlineData("Europe/Berlin", "Europe/Lisbon", "Pack time_zone: Europe/Berlin > Europe/Lisbon @ 1.1 1.2 1.3 2")]
    [InlineData("party:", "week_starts: Sunday\nparty:", "Pack week_starts: Monday > Sunday @ 1.1 1.2 1.3 2")]
    [InlineData(
        "[North, South]",
        "[North, South, East]",
        "Pack zone members: North, South > East, North, South @ 1.1 1.2 2"
    )]
    [InlineData(
        "that load bears",
        "that users bear",
        "Wording Share about: The part that load bears > The part that users bear @"
    )]
    [InlineData("Order 2", "Order 3", "Wording version of 2024-01-01 source: Order 2 > Order 3 @")]
    [InlineData("title: Energy", "title: Power", "Wording 1 title: Energy > Power @")]
    [InlineData(
        "2024-01-01\n    source",
        "2024-03-01\n    source",
        "Effective version of 2024-01-01: 2024-01-01 > 2024-03-01 @ 1.1 2"
    )]
    public void An_edit_is_one_change(string old, string @new, string expected) =>
        Diffs.Of(old, @new).Lines().ShouldBe([expected]);

    [Fact]
    public void Brackets_around_a_quotient_matter() =>
        Diffs
            .Of(
                "* Use[c,M] / sum(Use[other,M] for other in customer)",
                "* (Use[c,M] / sum(Use[other,M] for other in customer))"
            )
            .Changes.ShouldHaveSingleItem()
            .Name.ShouldBe("Pooled");

    [Fact]
    public void A_function_is_compared_as_text() =>
        Diffs.Of("x / 2", "x / 3").Changes.ShouldHaveSingleItem().Kind.ShouldBe(ChangeKind.Function);

    [Fact]
    public void A_new_unit_is_reported_where_it_is_stated_and_not_where_it_is_inferred() =>
        Diffs.Of("MWh", "kWh").Changes.Select(change => change.Name).ShouldBe(["Load", "Rate"]);

    [Fact]
    public void A_lagged_read_carries_a_change_into_a_line_that_begins_later()
    {
        var change = Diffs.Of("0.80", "0.85").Changes.ShouldHaveSingleItem();

        change.Days.ToString().ShouldBe("2020-01-01..2023-12-31");
        change.Reach.Lines.ShouldBe(["1.1", "2"]);
    }

    [Fact]
    public void A_line_that_begins_after_a_change_has_ended_is_not_affected() =>
        Diffs
            .Between(Diffs.Edit("M-1", "M"), Diffs.Edit("M-1", "M", "0.80", "0.85"))
            .Changes.ShouldHaveSingleItem()
            .Reach.Lines.ShouldBe(["1.1"]);

    [Fact]
    public void A_change_that_reaches_no_line_names_the_outputs_that_it_reaches()
    {
        var reach = Diffs.Of("2%", "3%").Changes.ShouldHaveSingleItem().Reach;

        reach.Lines.ShouldBeEmpty();
        reach.Outputs.ShouldBe(["Yield"]);
    }

    [Theory]
    [InlineData("2025-06-01", true)]
    [InlineData("2025-06-02", false)]
    public void A_new_version_is_retroactive_once_its_day_has_come(string day, bool isRetroactive)
    {
        var change = Diffs
            .Of("Share: 0.72", $"Share: 0.72\n  - effective: {day}\n    parameters: {{ Share: 0.5 }}")
            .Changes.ShouldHaveSingleItem();

        (change.Days?.Describe(), change.IsRetroactive).ShouldBe(($"from {day} on", isRetroactive));
    }

    [Fact]
    public void An_input_that_only_a_future_version_reads_is_not_retroactive()
    {
        var diff = Diffs.Of(
            "inputs:",
            "inputs:\n  Fee[M]: { unit: EUR }",
            "Share: 0.72",
            "Share: 0.72\n  - effective: 2030-01-01\n    formulas:\n      Pool[M]: Cost[M] + Fee[M]"
        );

        diff.Changes.Select(change => (change.Name, change.IsRetroactive)).ShouldBe([("Fee", false), ("Pool", false)]);
    }

    [Fact]
    public void Two_days_of_one_pack_are_not_a_retroactive_edit()
    {
        var diff = Diffs.Across(Diffs.Bind(Diffs.Source), "2023-12-31", "2024-01-01");

        diff.Lines().ShouldContain("Parameter Share: 0.80 > 0.72 @ 1.1 2");
        diff.Lines().ShouldContain("Section 2:  > Rebate @ 2");
        diff.Changes.ShouldAllBe(change => !change.IsRetroactive && change.CanChangeResults);
    }

    [Fact]
    public void A_side_without_a_day_takes_the_other_sides()
    {
        Diffs.Between(Diffs.Source, Diffs.Edit("0.80", "0.85"), oldDay: "2024-05-01").Changes.ShouldBeEmpty();
        Diffs
            .Between(Diffs.Source, Diffs.Edit("0.80", "0.85"), oldDay: "2021-05-01")
            .Changes.ShouldHaveSingleItem()
            .IsRetroactive.ShouldBeTrue();
    }

    [Fact]
    public void A_version_that_restates_what_holds_changes_only_wording() =>
        Diffs
            .Of("Share: 0.72", "Share: 0.72\n  - effective: 2025-01-01\n    parameters: { Share: 0.72 }")
            .Lines()
            .ShouldBe(["Wording version of 2025-01-01 effective:  > 2025-01-01 @"]);

    [Fact]
    public void A_removed_section_is_reported_with_all_that_it_held() =>
        Diffs
            .Between(Diffs.Source, Packs.Source(Diffs.Energy))
            .Changes.Where(change => change.After is null)
            .Select(change => $"{change.Kind} {change.Name}")
            .ShouldBe(["Section 2", "Parameter Margin", "Formula Refund", "Formula Yield", "Function Half", "Line 2"]);

    [Fact]
    public void Several_renames_at_once_change_nothing_that_follows_them() =>
        Diffs
            .Of("Use[", "Usage[", "Base", "Standing", "Pool[", "Fund[", "Load[", "Metered[", "Rate[", "Price[")
            .Lines()
            .ShouldBe(
                [
                    "Rename Metered: Load > Metered @",
                    "Rename Price: Rate > Price @",
                    "Rename Usage: Use > Usage @",
                    "Rename Standing: Base > Standing @",
                    "Rename Fund: Pool > Fund @",
                ],
                ignoreOrder: true
            );

    [Fact]
    public void A_rename_does_not_hide_an_edit() =>
        Diffs
            .Of("Pool[", "Fund[", "Pooled", "Funded", "+ 10", "+ 11")
            .Changes.Select(change => $"{change.Kind} {change.Name}")
            .ShouldBe(["Formula Pool", "Formula Fund", "Formula Funded", "Line 1.3"]);

    [Fact]
    public void Equal_values_are_told_apart_by_where_they_are_used()
    {
        var old = Diffs.Edit("Margin: 2%", "Margin: 2%\n      Back: 2%", "* 0.1", "* Back");
        var @new = Diffs.Edit("Margin: 2%", "First: 2%\n      Second: 2%", "* 0.1", "* First", "* Margin", "* Second");

        Diffs.Between(old, @new).Lines().ShouldBe(["Rename First: Back > First @", "Rename Second: Margin > Second @"]);
    }

    [Fact]
    public void An_input_with_another_name_and_description_is_other_data() =>
        Diffs
            .Of("Load[", "Export[", "Metered load", "Metered exports")
            .Changes.ShouldAllBe(change => change.Kind != ChangeKind.Rename);
}
