using TariffDsl.Tests.Support;
using static TariffDsl.Tests.TimeTables.TablePacks;

namespace TariffDsl.Tests.TimeTables;

// All figures are made up, and the expected ones are worked out by hand. 2030-07-01 is a Monday.
public class BandTests
{
    [Theory]
    [InlineData("2030-07-03T13:00", 2)]
    [InlineData("2030-07-03T14:00", 4)]
    [InlineData("2030-07-03T18:00", 4)]
    [InlineData("2030-07-03T19:00", 2)]
    [InlineData("2030-07-03T22:00", 1)]
    [InlineData("2030-07-03T05:00", 1)]
    [InlineData("2030-07-04T15:00", 2)]
    [InlineData("2030-07-06T15:00", 2)]
    [InlineData("2030-09-30T15:00", 4)]
    [InlineData("2030-10-01T15:00", 2)]
    [InlineData("2030-03-10T06:00", 2)]
    [InlineData("2030-11-03T05:00", 1)]
    public void An_hour_is_billed_at_the_rate_of_its_band(string hour, int rate)
    {
        var byIndex = Load(Edited("{ charge: Energy, item: band }", "charge: Cost"));

        foreach (var tariff in new[] { Load(TimeOfUse), byIndex })
        {
            var lines = tariff.With("Use", hour, 10, "Mill").Settle(hour[..7]).Lines;
            lines.ShouldHaveSingleItem().Amount.ShouldBe(10 * rate);
        }
    }

    // July 2030 has 23 weekdays, one of them a holiday.
    [Theory]
    [InlineData("days: Mon-Fri, hours: 14:00-19:00", 23 * 5)]
    [InlineData("days: Weekdays, except: Holiday", 22 * 24)]
    [InlineData("days: [Sat, Sun, Holiday]", 9 * 24)]
    [InlineData("days: Holiday, hours: 00:00-24:00", 24)]
    [InlineData("days: Fri-Mon", 17 * 24)]
    [InlineData("days: Sunday, hours: 22:00-02:00", 4 * 4)]
    [InlineData("hours: '7:00-9:00, 17:00-00:00'", 31 * 9)]
    [InlineData("months: Nov-Jul", 31 * 24)]
    [InlineData("months: [Jan-Jun, Aug]", 0)]
    [InlineData("season: [Winter, Summer of Season], days: Tue", 5 * 24)]
    public void A_row_holds_the_times_that_meet_all_its_cells(string cells, int hours)
    {
        var rules = Edited("season: Summer, days: Mon-Fri, except: Holiday, hours: 14:00-19:00", cells)
            .Replace("band: Night, hours: 22:00-06:00", "band: Peak, " + cells, StringComparison.Ordinal);

        Load(rules).Value("Peaks", "2030-07").ShouldBe(hours);
    }

    [Theory]
    [InlineData("America/New_York", "2030-03-10", 2)]
    [InlineData("America/New_York", "2030-11-03", 5)]
    [InlineData("Australia/Lord_Howe", "2030-04-07", 5)]
    [InlineData("Australia/Lord_Howe", "2030-10-06", 3)]
    [InlineData("Asia/Kolkata", "2030-06-03", 4)]
    public void Intervals_follow_the_local_clock(string zone, string day, int intervals)
    {
        const string Rules = """
            bands:
              Band[i]: [{ band: Early, hours: [01:30-03:00, 16:30-17:00] }, { band: Rest, otherwise: true }]
            formulas:
              Count[d]: count(Band[i] == "Early" for i in d)
            """;

        Load(Rules, zone: zone).Value("Count", $"{day}..{day}").ShouldBe(intervals);
    }

    [Fact]
    public void A_new_holiday_changes_the_bands_from_its_version_on()
    {
        var tariff = Load(TimeOfUse, "holidays:\n  Holiday[d]: { Early: July 2, Late: July 16 }")
            .With("Use", "2030-07-02T15:00", 1, "Mill")
            .With("Use", "2030-07-16T15:00", 10, "Mill");

        tariff.Bill("2030-07").ShouldBe(["07-01..07-09 Mill 4.00", "07-10..07-31 Mill 20.00"]);
    }

    [Fact]
    public void Seasons_become_the_members_of_an_open_dimension() =>
        Load(Edited("Peaks[M]: count(Band[h] == \"Peak\" for h in M)", "Days[s,Y]: count(Season[d] == s for d in Y)"))
            .Values("Days", "2032")
            .ShouldBe(["Summer 2032 122", "Winter 2032 244"]);

    [Fact]
    public void A_band_and_a_season_pick_one_cell()
    {
        var rules = Edited("formulas:", "  Extra[s,b]: { missing: zero, values: { Summer: { Peak: 7 } } }\nformulas:")
            .Replace("count(Band[h] == \"Peak\" for", "sum(Extra[Season[h], Band[h]] for", StringComparison.Ordinal);

        Load(rules).Value("Peaks", "2030-07").ShouldBe(22 * 5 * 7);
    }

    [Fact]
    public void A_kind_of_day_that_never_comes_needs_no_row()
    {
        const string Rules = """
            holidays:
              Holiday[d]: { Spring Fair: last Monday of May }
            bands:
              Band[d]:
                - { band: Work, days: Mon-Fri, except: Holiday }
                - { band: Fair, days: Holiday }
                - { band: Rest, days: Weekends }
            """;

        Load(Rules)
            .Values("Band", "2030-05-26..2030-05-28")
            .ShouldBe(["2030-05-26 Rest", "2030-05-27 Fair", "2030-05-28 Work"]);
    }

    [Fact]
    public void Later_rules_that_leave_an_earlier_day_in_no_band_stop_the_run()
    {
        var tariff = Load(
            "holidays:\n  Holiday[d]: { Jubilee: 2020-06-03 }",
            "bands:\n  Band[d]: [{ band: Work, except: Holiday }]"
        );
        var options = new RunOptions("2020-06") { AsOf = new NodaTime.LocalDate(2031, 1, 1) };

        MadeUp.Refusal(() => tariff.Pack.Evaluate("Band", tariff.Data, options)).Code.ShouldBe("TD0275");
    }
}
