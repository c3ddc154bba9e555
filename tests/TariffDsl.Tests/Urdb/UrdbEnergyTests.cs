using static TariffDsl.Tests.Urdb.MadeUpRecord;

namespace TariffDsl.Tests.Urdb;

/// <summary>Energy, fixed and minimum charges of made-up records. A level January has 7,440 kWh and a peak of 10 kW.</summary>
public class UrdbEnergyTests
{
    private static readonly string Afternoons = Schedules("energy", (_, hour) => hour is >= 12 and < 18 ? 1 : 0);

    [Fact]
    public void A_plain_record_has_no_note_and_only_its_own_sections()
    {
        var record = new MadeUpRecord(
            "'energyratestructure': [[{'rate': 0.10, 'adj': -0.01}]], 'fixedchargefirstmeter': 0, 'demandrateunit': 'kVA'"
        );

        record.Bills().ShouldBe([7440 * 0.09m]);
        record.Settle().Notices.ShouldBeEmpty();
        record.Files.Keys.ShouldBe(["pack.yaml", "1-energy.yaml"]);
    }

    [Fact]
    public void Each_band_pays_its_share_of_its_own_tiers_for_the_whole_use()
    {
        var record = new MadeUpRecord(
            $"'energyratestructure': [[{{'max': 1000, 'rate': 0.1}}, {{'rate': 0.05}}], [{{'max': 2000, 'rate': 0.3}}, {{'rate': 0.2}}]], {Afternoons}"
        );

        record.Bills().ShouldBe([((100 + (6440 * 0.05m)) * 0.75m) + ((600 + (5440 * 0.2m)) * 0.25m)]);
        record.Files["1-energy.yaml"].ShouldContain("- { band: Peak, hours: 12:00-18:00 }");
    }

    [Theory]
    [InlineData("kWh", 100, 100)]
    [InlineData("kWh daily", 100, 3100)]
    [InlineData("kWh/kW", 100, 1000)]
    [InlineData("kWh/kVA", 100, 1000)]
    [InlineData("kWh/hp", 373, 5000)]
    [InlineData("kWh/kW daily", 2, 620)]
    [InlineData("kWh/kVA daily", 2, 620)]
    [InlineData("kWh/hp daily", 373, 7440)]
    public void A_bound_is_scaled_as_its_unit_says(string unit, int max, int inFirstTier) =>
        new MadeUpRecord($"'energyratestructure': [[{{'max': {max}, 'unit': '{unit}', 'rate': 1}}, {{'rate': 0}}]]")
            .Bills()
            .ShouldBe([inFirstTier]);

    [Theory]
    [InlineData(
        "{'max': 1000, 'rate': 0.3}, {'max': 300, 'unit': 'kWh/kW', 'rate': 0.2}, {'rate': 0.1}",
        300 + 400 + 444,
        "different units"
    )]
    [InlineData(
        "{'max': 4000, 'rate': 0.3}, {'max': 300, 'unit': 'kWh/kW', 'rate': 0.2}, {'rate': 0.1}",
        1200 + 344,
        "different units"
    )]
    [InlineData("{'max': 1000, 'rate': 0.3}, {'max': 2000, 'rate': 0.1}", 300 + 644, "price goes on")]
    [InlineData("{'max': 1000, 'rate': 0.3}, {'rate': 0.1}, {'rate': 0.07}", 300 + 644, "left out: 0.07")]
    [InlineData(
        "{'max': 1000, 'rate': 0.3}, {'max': 500, 'rate': 0.2}, {'rate': 0.1}",
        300 + 644,
        "[0][1] is not billed"
    )]
    public void Doubtful_tiers_are_read_one_way_and_noted(string tiers, int bill, string note)
    {
        var record = new MadeUpRecord($"'energyratestructure': [[{tiers}]]");

        record.Bills().ShouldBe([bill]);
        record.Notes().ShouldContain(note);
    }

    [Fact]
    public void Bands_may_have_unlike_tiers() =>
        new MadeUpRecord(
            $"'energyratestructure': [[{{'rate': 0.1}}], [{{'max': 440, 'rate': 0}}, {{'rate': 0.2}}]], {Afternoons}"
        )
            .Bills()
            .ShouldBe([(744 * 0.75m) + (1400 * 0.25m)]);

    [Fact]
    public void A_negative_rate_is_a_credit() =>
        new MadeUpRecord(
            "'energyratestructure': [[{'rate': 0.01, 'adj': -0.03}]], 'fixedchargefirstmeter': 200, 'fixedchargeunits': '$/month'"
        )
            .Bills()
            .ShouldBe([200 - 148.80m]);

    [Fact]
    public void Fuel_is_billed_at_each_months_price() =>
        new MadeUpRecord($"{Dime}, 'fueladjustmentsmonthly': [0.02, -0.01, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]")
            .Bills(3)
            .ShouldBe([7440 * 0.12m, 6720 * 0.09m, 744]);

    [Theory]
    [InlineData("'fixedchargefirstmeter': 2, 'fixedchargeunits': '$/day'", 744 + 62, 672 + 56)]
    [InlineData("'fixedchargefirstmeter': 120, 'fixedchargeunits': '$/year'", 754, 682)]
    [InlineData("'fixedmonthlycharge': 5", 749, 677)]
    [InlineData("'fixedmonthlycharge': 5, 'mincharge': 700, 'minchargeunits': '$/month'", 749, 700)]
    [InlineData("'mincharge': 25, 'minchargeunits': '$/day'", 775, 700)]
    [InlineData("'minmonthlycharge': 700", 744, 700)]
    public void Fixed_and_minimum_charges_go_by_their_units(string fields, int january, int february) =>
        new MadeUpRecord($"{Dime}, {fields}").Bills(2).ShouldBe([january, february]);

    [Fact]
    public void A_yearly_minimum_is_made_up_in_December()
    {
        var bills = new MadeUpRecord($"{Dime}, 'mincharge': 9000, 'minchargeunits': '$/year'").Bills(12);

        bills[10].ShouldBe(720);
        bills[11].ShouldBe(744 + (9000 - 8760));
    }

    [Fact]
    public void Further_meters_are_billed_where_the_data_counts_them() =>
        new MadeUpRecord($"{Dime}, 'fixedchargefirstmeter': 20, 'fixedchargeeaaddl': 7, 'fixedchargeunits': '$/month'")
            .With("ExtraMeters", "2018-02", 3)
            .Bills(2)
            .ShouldBe([764, 672 + 20 + 21]);

    // 1,010 kWh are exported in an hour that uses 10.
    [Theory]
    [InlineData("Net Metering", "743.00")]
    [InlineData("Net Billing Instantaneous", "803.60")]
    [InlineData("Buy All Sell All", "803.60")]
    [InlineData("Net Billing Hourly", "803.00")]
    public void Exports_follow_the_records_rule_and_tiers_fill_by_the_month(string rule, string bill)
    {
        var record = new MadeUpRecord(
            $"'dgrules': '{rule}', 'energyratestructure': [[{{'max': 1000, 'rate': 0.2, 'sell': 0.04}}, {{'rate': 0.1, 'sell': 0.04}}]]"
        );

        record.Bills().ShouldBe([844]);
        record
            .With("Export", "2018-01-10T12:00", 1010)
            .Bills()
            .ShouldBe([decimal.Parse(bill, System.Globalization.CultureInfo.InvariantCulture)]);
    }

    [Fact]
    public void A_net_surplus_in_one_band_is_sold_at_that_bands_rate() =>
        new MadeUpRecord(
            $"'usenetmetering': true, 'energyratestructure': [[{{'rate': 0.1, 'sell': 0.02}}], [{{'rate': 0.3, 'sell': 0.05}}]], {Afternoons}"
        )
            .With("Export", "2018-01-10T12:00", 1860 + 1000)
            .Bills()
            .ShouldBe([558 - 50]);
}
