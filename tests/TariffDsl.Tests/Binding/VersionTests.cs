using TariffDsl.Binding;
using TariffDsl.Tests.Support;
using TariffDsl.Time;

namespace TariffDsl.Tests.Binding;

public class VersionTests
{
    private const string Start = """
        section: "1"
        title: Old title
        versions:
          - effective: 2020-01-01
            parameters:
              Fee[z]: { unit: EUR, about: The fee, values: { North: 1, South: 2 } }
              Share: 50%
            formulas:
              Charge[c,P]: Fee["North"] * Share
            checks:
              ShareIsSmall: { require: Share < 1, severity: warning, message: too large }
            lines:
              - { charge: Charge, item: fee }
          - effective: 2021-01-01

        """;

    private static readonly Day Before = Day.Of(2020, 12, 31);
    private static readonly Day After = Day.Of(2021, 1, 1);

    [Fact]
    public void A_table_keeps_the_cells_unit_and_wording_that_a_version_does_not_state()
    {
        var fee = Amended("parameters: { \"Fee[z]\": { South: 3 } }").Find("Fee")!;

        fee.On(Before)!.Meaning.ShouldBe("North=1; South=2");
        fee.On(After)!.Meaning.ShouldBe("North=1; South=3");
        (fee.Unit.ToString(), fee.On(After)!.Wording.About).ShouldBe(("EUR", "The fee"));
    }

    [Theory]
    [InlineData("repeal: Fee[South]")]
    [InlineData("repeal: Fee[\"South\"]")]
    public void A_cell_can_be_repealed(string change) =>
        Amended(change).Find("Fee")!.On(After)!.Meaning.ShouldBe("North=1");

    [Fact]
    public void A_restated_check_keeps_its_severity_and_message()
    {
        var check = (CheckDefinition)Amended("checks: { ShareIsSmall: Share < 2 }").Find("ShareIsSmall")!.On(After)!;

        (check.Severity, check.Message).ShouldBe((Severity.Warning, "too large"));
    }

    [Fact]
    public void A_line_replaces_the_one_with_its_section_and_item() =>
        Amended("lines: [{ credit: Charge, item: fee }, { charge: Charge }]")
            .Lines.Where(line => line.Life.Contains(After))
            .Select(line => (line.Declaration.Key, line.IsCredit))
            .ShouldBe([("1/fee", true), ("1", false)]);

    [Fact]
    public void A_repealed_line_ends_the_day_before() =>
        Amended("repeal: [1/fee]").Lines.ShouldHaveSingleItem().Life.Last.ShouldBe(Before);

    [Fact]
    public void Ending_a_section_ends_all_its_rules() =>
        Amended("end: true").Rules.Select(rule => rule.Life.Last).Distinct().ShouldBe([Before]);

    [Fact]
    public void A_new_title_holds_from_its_version()
    {
        var line = Amended("title: New title").Lines.ShouldHaveSingleItem();

        (line.TitleOn(Before), line.TitleOn(After)).ShouldBe(("Old title", "New title"));
    }

    [Fact]
    public void A_name_can_move_to_another_section() =>
        Packs
            .Bind(
                $"{Start}    repeal: [Share]",
                "section: 2\ntitle: T\nversions:\n- effective: 2021-01-01\n  parameters: { Share: 60% }"
            )
            .Find("Share")!
            .Definitions.Select(definition => definition.Section.Id)
            .ShouldBe(["1", "2"]);

    [Fact]
    public void Formulas_that_use_each_other_in_different_versions_are_no_cycle() =>
        PackBinder
            .Analyze(
                Packs.Source(
                    """
                    section: 1
                    title: T
                    versions:
                      - { effective: 2020-01-01, formulas: { A: B, B: 1 } }
                      - { effective: 2021-01-01, formulas: { A: 1, B: A } }
                    """
                )
            )
            .Errors.ShouldBeEmpty();

    [Theory]
    [InlineData("parameters: { Share: «2021-01-01» }", "TD0212")]
    [InlineData("parameters: { \"Share[«Y»]\": 1 }", "TD0205")]
    [InlineData("formulas: { \"Charge[c,P]\": «Share * 1 kWh» }", "TD0208")]
    [InlineData("formulas: { \"Fee[z]\": «1 kWh» }", "TD0208")]
    [InlineData("repeal: [«\"Fee[East]\"»]", "TD0213")]
    [InlineData("repeal: [«1»]", "TD0213")]
    public void A_wrong_amendment_is_blamed_and_not_the_version_before(string change, string code)
    {
        var marked = Marked.Parse($"{Start}    {change}");

        PackBinder
            .Analyze(Packs.Source(marked.Text))
            .Errors.Select(error => $"{error.Code} {Marked.PlaceOf(error)}")
            .ShouldBe([$"{code} {marked.Places.Single()}"]);
    }

    [Theory]
    [InlineData("parameters: { Share: 0.5 }", true)]
    [InlineData("formulas: { \"Charge[c,P]\": \"(Fee['North'])*Share\" }", true)]
    [InlineData("parameters: { Share: { value: 0.5, about: Now explained } }", false)]
    [InlineData("title: New title", false)]
    [InlineData("repeal: [ShareIsSmall]", false)]
    public void A_version_that_changes_nothing_is_warned_of(string change, bool isIdle) =>
        PackBinder
            .Analyze(Packs.Source($"{Start}    {change}"))
            .Diagnostics.Select(problem => problem.Code)
            .ShouldBe(isIdle ? ["TD0217"] : []);

    private static BoundPack Amended(string change) => Packs.Bind($"{Start}    {change}");
}
