using TariffDsl.Binding;
using TariffDsl.Tests.Support;
using static TariffDsl.Tests.TimeTables.TablePacks;

namespace TariffDsl.Tests.TimeTables;

// Each mistake gives one message. 1900-01-01, when the made-up rules begin, is a Monday.
public class TableMistakeTests
{
    [Theory]
    [InlineData("last Monday of May", "«fifth Monday of May»", "TD0271")]
    [InlineData("last Monday of May", "«February 30»", "TD0271")]
    [InlineData("last Monday of May", "«100 days after Easter»", "TD0271")]
    [InlineData("last Monday of May", "«May 1, moved to Tuesday»", "TD0271")]
    [InlineData("Spring Fair: last Monday of May", "«Spring Fair»:", "TD0270")]
    [InlineData("Spring Fair: last Monday of May", "«about»: Public holidays", "TD0270")]
    [InlineData("June 1 to September 30", "«June 1 to September 31»", "TD0271")]
    [InlineData("14:00-19:00", "«2pm-7pm»", "TD0271")]
    [InlineData("14:00-19:00", "«14:00-14:00»", "TD0271")]
    [InlineData("14:00-19:00", "'07:00-09:00, «14:00-25:00»'", "TD0271")]
    [InlineData("14:00-19:00", "«»[]", "TD0109")]
    [InlineData("season: Summer", "months: «Juny»", "TD0271")]
    [InlineData("otherwise: true", "otherwise: true, days: «Sat»", "TD0270")]
    [InlineData("Holiday[d]:", "«Holiday[h]»:", "TD0272")]
    [InlineData("Band[h]:", "«Band[a,h]»:", "TD0272")]
    [InlineData("Night, hours: 22:00", "«Night», hours: 22:30", "TD0273")]
    [InlineData("Mon-Fri", "«Mon-Fry»", "TD0274")]
    [InlineData("except: Holiday", "except: «Season»", "TD0274")]
    [InlineData("season: Summer", "season: «Sumer»", "TD0274")]
    [InlineData("otherwise: true", "otherwise: true }\n    - { band: «Peak», otherwise: true", "TD0276")]
    [InlineData("== \"Peak\"", "== «\"Peek\"»", "TD0277")]
    [InlineData("== \"Peak\"", "in [\"Peak\", «\"Nite\"»]", "TD0277")]
    [InlineData("band: Night", "band: «Nigth»", "TD0277")]
    public void A_mistake_is_reported_at_its_place(string old, string @new, string code)
    {
        var marked = Marked.Parse(Section(Edited(old, @new)));

        var problem = PackBinder.Analyze(Source(marked.Text)).Errors.ShouldHaveSingleItem();

        problem.Code.ShouldBe(code);
        Marked.PlaceOf(problem).ShouldBe(marked.Places.Single());
    }

    [Theory]
    [InlineData(
        "October 1 to May 31",
        "[October 1 to February 28, Mar-May]",
        "Season leaves February 29 in no season, after 'Winter' (line 12)"
    )]
    [InlineData(
        "October 1 to",
        "September 29 to",
        "Season puts September 29 to September 30 in two seasons: 'Summer' (line 12) and 'Winter' (line 12)"
    )]
    [InlineData(
        "otherwise: true",
        "hours: [06:00-14:00, 19:00-22:00]",
        "Band leaves 14:00-19:00 on Monday 1900-01-01 (Winter) in no band, after 'Shoulder' (line 17)"
    )]
    [InlineData(
        "22:00-06:00",
        "18:00-06:00",
        "Band puts 18:00-19:00 on Friday 1900-06-01 (Summer) in two bands: 'Peak' (line 15) and 'Night' (line 16)"
    )]
    [InlineData(
        "band: Shoulder, otherwise: true",
        "band: Shoulder, except: Holiday, hours: 06:00-14:00 }\n"
            + "    - { band: Shoulder, season: Winter, hours: 14:00-22:00",
        "Band leaves 06:00-14:00 on Monday 1900-05-28 (Winter, Spring Fair) in no band, "
            + "between 'Night' (line 16) and 'Shoulder' (line 18)"
    )]
    public void A_time_in_no_row_or_in_two_is_named_with_the_rows(string old, string @new, string message) =>
        MadeUp.Refusal(() => Load(Edited(old, @new))).Message.ShouldBe(message);

    [Theory]
    [InlineData("repeal: [\"Season[Winter]\"]", "TD0275")]
    [InlineData("seasons:\n  Season[d]: { Hot: Jun-Sep }", "TD0276")]
    [InlineData("repeal: [\"Season[Summer]\"]\nseasons:\n  Season[d]: { Hot: Jun-Sep }", "TD0274")]
    [InlineData("holidays:\n  Holiday[d]: { Spring fair: May 1 }", "TD0278")]
    [InlineData("bands:\n  Band[h]: [{ band: Peak, hours: 14:00-20:00 }]", "TD0275")]
    public void An_amendment_must_leave_the_tables_whole(string amendment, string code) =>
        MadeUp.Refusal(() => Load(TimeOfUse, amendment)).Code.ShouldBe(code);

    [Theory]
    [InlineData("repeal: [Holiday]", "Holiday")]
    [InlineData("repeal: [\"Band[Peak]\"]", "Band[Peak]")]
    [InlineData("formulas:\n  Holiday[d]: day_of_week(d) == 7", "Holiday")]
    [InlineData("formulas:\n  Peaks[M]: if Season[M] == \"Summer\" then 1 else 0", "Season")]
    public void A_table_cannot_be_misused(string amendment, string named) =>
        MadeUp.Refusal(() => Load(TimeOfUse, amendment)).Message.ShouldContain(named);

    [Fact]
    public void A_season_of_two_tables_must_say_which()
    {
        var rules = Edited("seasons:", "seasons:\n  Other[d]: { Summer: Jul, Rest: Aug-Jun }");
        var chosen = rules.Replace("season: Summer", "season: Summer of Other", StringComparison.Ordinal);

        MadeUp.Refusal(() => Load(rules)).Code.ShouldBe("TD0274");
        Load(chosen).Value("Peaks", "2030-06").ShouldBe(0);
    }
}
