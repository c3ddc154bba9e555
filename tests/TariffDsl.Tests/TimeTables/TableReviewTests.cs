using TariffDsl.Tests.Comparison;
using static TariffDsl.Tests.TimeTables.TablePacks;

namespace TariffDsl.Tests.TimeTables;

// What a reviewer sees of the made-up tables.
public class TableReviewTests
{
    [Theory]
    [InlineData("14:00-19:00", "15:00-19:00", "Cell Band[Peak] hours: 14:00-19:00 > 15:00-19:00 @ 1")]
    [InlineData("except: Holiday, ", "", "Cell Band[Peak] except: Holiday >  @ 1")]
    [InlineData("band: Night", "band: Shoulder", "Cell Band[Shoulder, row 2] band: Night > Shoulder @ 1")]
    [InlineData(
        "    - { band: Peak,",
        "    - { band: Peak, months: Jan, hours: 07:00-09:00 }\n    - { band: Peak,",
        "Cell Band[Peak, row 1]:  > Jan, 07:00-09:00 @ 1"
    )]
    [InlineData(
        "last Monday",
        "first Monday",
        "Cell Holiday[Spring Fair] date: last Monday of May > first Monday of May @ 1"
    )]
    [InlineData("    Spring Fair: last Monday of May\n", "", "Cell Holiday[Spring Fair]: last Monday of May >  @ 1")]
    public void A_changed_cell_is_one_change(string old, string @new, string change) =>
        ChangesOf(old, @new).ShouldBe([change]);

    [Theory]
    [InlineData("Mon-Fri", "[friday, Mon-Thu]")]
    [InlineData("22:00-06:00", "[0:00-6:00, 22:00-24:00]")]
    [InlineData("June 1 to September 30", "Jun-Sep")]
    [InlineData("July 4, moved to the nearest", "4 Jul moved to nearest")]
    public void Another_way_of_writing_a_cell_is_no_change(string old, string @new) =>
        ChangesOf(old, @new).ShouldBeEmpty();

    [Theory]
    [InlineData("Cost")]
    [InlineData("Energy")]
    public void An_explanation_names_the_rows_at_their_lines(string name)
    {
        var tariff = Load(TimeOfUse).With("Use", "2030-07-04T15:00", 10, "Mill");
        var options = new RunOptions("2030-07-04..2030-07-04") { Where = name == "Cost" ? Hour : Band };

        var figure = tariff.Pack.Explain(name, tariff.Data, options).ShouldHaveSingleItem();

        All(figure)
            .Where(part => part.Name is "Band" or "Holiday")
            .Select(part => $"{part.ValueText} {part.Remark} @{part.Location!.Line}")
            .ShouldBe([
                "Shoulder by the row Shoulder: otherwise @17",
                "yes by the row Midsummer: July 4, moved to the nearest weekday @9",
            ]);
    }

    private static Dictionary<string, string> Hour => new() { ["hour"] = "2030-07-04T15:00" };

    private static Dictionary<string, string> Band => new() { ["band"] = "Shoulder" };

    private static IEnumerable<Explanation> All(Explanation figure) => figure.Parts.SelectMany(All).Prepend(figure);

    private static string[] ChangesOf(string old, string @new) =>
        Diffs.Between(Source(Section(TimeOfUse)), Source(Section(Edited(old, @new)))).Lines();
}
