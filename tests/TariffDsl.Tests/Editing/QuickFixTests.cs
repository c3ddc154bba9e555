using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using TariffDsl.LanguageServer.Fixing;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace TariffDsl.Tests.Editing;

public class QuickFixTests
{
    private const string Sound = """
        section: "1"
        title: 'Fees: all'
        inputs:
          Load[c,h]: { about: 😀 é, unit: kWh, missing: zero }
        versions:
          - effective: 2020-01-01
            source: Made-up order
            holidays:
              Holiday[d]: { Christmas: December 25 }
            seasons:
              Season[d]: { Summer: Jun-Sep, Winter: Oct-May }
            bands:
              Band[h]:
                - { band: Peak, season: Summer, days: Weekdays, except: Holiday, hours: 14:00-19:00 }
                - { band: Other, otherwise: true }
            parameters:
              Rate[z]: { North: 0.25 EUR/kWh, South: 0.20 EUR/kWh }
              Share: 25%
              Old: { value: 1, output: true }
              Rate1: { value: 1, output: true }
              Rate2: { value: 2, output: true }
            formulas:
              Top[c,M]: { formula: "max(Load[c,h] for h in M)", output: true }
              Quoted: { formula: "Rate['South']", output: true }
              Fee[c,P]: >
                sum(Load[c,h] for h in P where Band[h] == "Peak")
                * Rate["North"] * Share
              Extra[c,P]: if c.class != "Farm" and Share <= 1 then Load[c,P] * 0.01 EUR/kWh else 0
            tiers:
              Blocks[c,P]:
                of: Load[c,P]
                rows:
                  - { up_to: 10 kWh, price: 0.10 EUR/kWh }
                  - { price: 0.15 EUR/kWh }
            lines:
              - { section: "1.1", charge: Fee, recovers: 'sum(Fee[c,P] for c)' }
              - { section: "1.2", charge: Extra }
              - { section: "1.3", charge: Blocks }
          - effective: 2021-01-01
            repeal: [Old]
            parameters:
              Share: 30%

        """;

    private static readonly Range Everywhere = new(0, 0, 1000, 0);

    [Theory]
    [InlineData("TD0102", "source: Made", "source = Made")]
    [InlineData("TD0102", "Share: 25%", "Share:25%")]
    [InlineData("TD0102", "- effective: 2020", "-effective: 2020")]
    [InlineData("TD0103", "Share: 25%", "Share:\u00A025%")]
    [InlineData("TD0104", "'Fees: all'", "Fees: all")]
    [InlineData("TD0105", "'sum(Fee[c,P] for c)'", "sum(Fee[c,P] for c)")]
    [InlineData("TD0107", "source:", "sorce:")]
    [InlineData("TD0107", "é, unit:", "é, uint:")]
    [InlineData("TD0110", "missing: zero", "missing: Zero")]
    [InlineData("TD0115", "Share <= 1", "Share\u2028<= 1")]
    [InlineData("TD0117", "Made-up order", "Made-up \u202Eorder")]
    [InlineData("TD0125", "0.15 EUR/kWh", "0.15")]
    [InlineData("TD0201", "* Share", "× Share")]
    [InlineData("TD0201", "] == \"Peak", "] = \"Peak")]
    [InlineData("TD0201", "!=", "<>")]
    [InlineData("TD0201", "<=", "≤")]
    [InlineData("TD0201", "<=", "< =")]
    [InlineData("TD0201", " and ", " AND ")]
    [InlineData("TD0203", "* Share", "* Shaer")]
    [InlineData("TD0203", "of: Load", "of: Laod")]
    [InlineData("TD0203", "charge: Extra", "charge: Exrta")]
    [InlineData("TD0203", "c.class", "c.clas")]
    [InlineData("TD0203", "sum(Load", "summ(Load")]
    [InlineData("TD0203", "then Load[c,P]", "then Load[customer,P]")]
    [InlineData("TD0203", "Rate[\"North\"]", "Rate[North]")]
    [InlineData("TD0203", "Rate['South']", "Rate[South]")]
    [InlineData("TD0204", "max(Load[c,h] for h in M)", "max(Load[c,h])")]
    [InlineData("TD0205", "sum(Load[c,h]", "sum(Load[h,c]")]
    [InlineData("TD0208", "0.01 EUR/kWh", "0.01 EUR/kwh")]
    [InlineData("TD0208", "0.01 EUR/kWh", "0.01 ERU/kWh")]
    [InlineData("TD0208", "unit: kWh", "unit: kHw")]
    [InlineData("TD0213", "[Old]", "[Odl]")]
    [InlineData("TD0215", "[\"North\"]", "[\"Nrth\"]")]
    [InlineData("TD0215", "South: 0.20", "Soth: 0.20")]
    [InlineData("TD0216", "Share: 30%", "Shar: 30%")]
    [InlineData("TD0218", "30%", "30")]
    [InlineData("TD0274", "season: Summer", "season: Sumer")]
    [InlineData("TD0274", "except: Holiday", "except: Holliday")]
    [InlineData("TD0274", "Weekdays", "Weekdys")]
    [InlineData("TD0277", "\"Peak\"", "\"Peek\"")]
    public void A_fix_gives_back_the_sound_rules(string code, string right, string wrong)
    {
        var broken = Sound.Replace(right, wrong, StringComparison.Ordinal);

        var fixes = FixesFor(broken);

        fixes
            .Select(fix => fix.Diagnostics!.Single().Code!.Value.String)
            .Distinct()
            .ShouldBe([code], ProblemsIn(broken));
        var mended = fixes.Select(fix => Applied(broken, fix)).Distinct().ShouldHaveSingleItem();
        ProblemsIn(mended).ShouldBeEmpty();
        mended.ShouldBe(Sound);
    }

    [Theory]
    [InlineData("* Share", "* Rate3")]
    [InlineData("* Share", "* Unheard")]
    [InlineData("0.01 EUR/kWh", "0.01 EUR/MWh")]
    [InlineData("0.01 EUR/kWh", "0.01 EUR/mwh")]
    [InlineData("0.01 EUR/kWh", "0.01 EUR/kW")]
    [InlineData("0.01 EUR/kWh", "0.01 USD/kWh")]
    [InlineData("then Load[c,P]", "then Load[P]")]
    [InlineData("<=", "=<")]
    [InlineData("'Fees: all'", "Fees: all # or some")]
    public void A_remedy_that_takes_judgement_is_not_offered(string right, string wrong)
    {
        var broken = Sound.Replace(right, wrong, StringComparison.Ordinal);

        ProblemsIn(broken).ShouldNotBeEmpty();
        FixesFor(broken).ShouldBeEmpty();
    }

    [Fact]
    public void Two_slips_in_a_line_are_mended_one_by_one()
    {
        var text = Sound.Replace("* Rate[\"North\"] * Share", "× Rate[\"North\"] × Share", StringComparison.Ordinal);

        text = Applied(text, FixesFor(text).Single());
        text = Applied(text, FixesFor(text).Single());

        text.ShouldBe(Sound);
    }

    [Fact]
    public void Only_the_selected_lines_get_fixes()
    {
        var cursor = EditedPack.AtStartOfLast(Sound.Replace("source:", "sorce:", StringComparison.Ordinal));

        QuickFixes.For(new Range(6, 0, 6, 0), cursor).Single().Title.ShouldBe("Change to 'source'");
        QuickFixes.For(new Range(7, 0, 9, 0), cursor).ShouldBeEmpty();
    }

    private static List<CodeAction> FixesFor(string section) =>
        [.. QuickFixes.For(Everywhere, EditedPack.AtStartOfLast(section))];

    private static string Applied(string text, CodeAction fix) =>
        EditedPack.Apply(text, fix.Edit!.Changes!.Single().Value.Single());

    private static string ProblemsIn(string section) =>
        string.Join('\n', EditedPack.AtStartOfLast(section).Pack.Analysis.Diagnostics);
}
