using NodaTime;
using static TariffDsl.Tests.Urdb.MadeUpRecord;

namespace TariffDsl.Tests.Urdb;

/// <summary>Demand charges of made-up records, on a load of 10 kW with a few higher hours.</summary>
public class UrdbDemandTests
{
    private const string Flat = "'startdate': 1514793600, 'flatdemandstructure': [[{'rate': 2}]]";
    private const string Noon = "2018-01-10T12:00";
    private const string Night = "2018-01-10T03:00";
    private static readonly string Afternoons = Schedules("demand", (_, hour) => hour is >= 12 and < 18 ? 1 : 0);

    [Theory]
    [InlineData("kW", 746 * 2)]
    [InlineData("kVA", 746 * 2)]
    [InlineData("hp", 1000 * 2)]
    [InlineData("kW daily", 746 * 2 * 31)]
    [InlineData("kVA daily", 746 * 2 * 31)]
    [InlineData("hp daily", 1000 * 2 * 31)]
    public void Demand_is_billed_in_its_unit(string unit, int bill) =>
        new MadeUpRecord($"{Flat}, 'flatdemandunit': '{unit}'").With("Use", Noon, 746).Bills().ShouldBe([bill]);

    [Fact]
    public void Apparent_demand_is_that_of_one_hour() =>
        new MadeUpRecord($"{Flat}, 'flatdemandunit': 'kVA'")
            .With("Use", Noon, 45)
            .With("Use", Night, 40)
            .With("Reactive", Night, 30)
            .Bills()
            .ShouldBe([50 * 2]);

    [Fact]
    public void Each_band_is_tiered_on_its_own_peak() =>
        new MadeUpRecord(
            $"'demandrateunit': 'kW daily', 'demandratestructure': [[{{'rate': 1}}], [{{'max': 20, 'rate': 5}}, {{'rate': 3}}]], {Afternoons}"
        )
            .With("Use", Noon, 30)
            .With("Use", Night, 50)
            .Bills()
            .ShouldBe([(50 + 100 + 30) * 31]);

    [Fact]
    public void Two_bands_at_one_price_each_pay() =>
        new MadeUpRecord($"'demandratestructure': [[{{'rate': 1}}], [{{'rate': 1}}]], {Afternoons}")
            .Bills()
            .ShouldBe([20]);

    [Fact]
    public void Reactive_demand_is_billed_where_it_is_metered()
    {
        var record = new MadeUpRecord($"{Dime}, 'demandreactivepowercharge': 0.5");

        record.With("Reactive", Noon, 30).With("Reactive", Night, 8).Bills(2).ShouldBe([744 + 15, 672]);
        record.Notes().ShouldContain("demandreactivepowercharge");
    }

    [Fact]
    public void A_coincident_charge_is_on_the_marked_hour_or_else_on_the_most_it_can_be()
    {
        var schedule = Grid((_, hour) => hour >= 12 ? 1 : 0);
        var record = new MadeUpRecord(
            $"'coincidentratestructure': [[{{'rate': 0}}], [{{'rate': 4}}]], 'coincidentrateschedule': {schedule}"
        )
            .With("Use", Night, 90)
            .With("Use", Noon, 50)
            .With("Use", "2018-01-11T15:00", 20);

        record.Bills().ShouldBe([50 * 4]);
        record.With("SystemPeak", "2018-01-11T15:00", 1).Bills().ShouldBe([20 * 4]);
    }

    [Theory]
    [InlineData("'lookbackpercent': 0.5, 'lookbackrange': 0, 'lookbackmonths': [1,1,1,1,1,1,1,1,1,1,1,1]", 100, 100)]
    [InlineData("'lookbackPercent': 0.5, 'lookbackRange': 1", 100, 60)]
    [InlineData("'lookbackpercent': 0.5, 'lookbackmonths': [0,1,0,0,0,0,0,0,0,0,0,0]", 120, 60)]
    [InlineData("'demandratchetpercentage': [0.8, 0.8, 0.25, 0, 0, 0, 0, 0, 0, 0, 0, 0]", 160, 50)]
    public void A_ratchet_is_a_floor_from_earlier_bills(string ratchet, int leastInFebruary, int march) =>
        new MadeUpRecord($"{Flat}, {ratchet}")
            .With("Use", Noon, 100)
            .With("Use", "2018-02-10T12:00", 60)
            .Bills(3)
            .ShouldBe([200, Math.Max(leastInFebruary, 120), march]);

    [Fact]
    public void With_no_flat_charge_each_band_has_its_own_ratchet() =>
        new MadeUpRecord(
            $"'startdate': 1514793600, 'lookbackpercent': 0.5, 'demandratestructure': [[{{'rate': 1}}], [{{'rate': 5}}]], {Afternoons}"
        )
            .With("Use", Noon, 40)
            .With("Use", Night, 100)
            .Bills(2)
            .ShouldBe([100 + 200, 50 + 100]);

    [Fact]
    public void A_ratchet_does_not_excuse_a_gap_in_the_bills_own_hours()
    {
        var pack = new MadeUpRecord($"{Flat}, 'lookbackpercent': 0.5").Pack;
        var data = pack.NewData().Add("Use", Noon, 5, "Mill").Build();

        Should
            .Throw<TariffException>(() => pack.Settle(data, new RunOptions("2018-01")))
            .Message.ShouldContain("needs a row of Use");
    }

    [Fact]
    public void A_ratchet_goes_by_reading_cycles()
    {
        var statement = new MadeUpRecord($"{Flat}, 'lookbackpercent': 0.5")
            .With("Use", Noon, 100)
            .SettleCycles(new LocalDate(2018, 1, 1), new LocalDate(2018, 1, 20), new LocalDate(2018, 2, 20));

        statement.Lines.Select(line => line.Amount).ShouldBe([200, 100]);
    }

    [Fact]
    public void A_cycle_across_a_seasons_end_pays_each_season_for_its_days()
    {
        var record = new MadeUpRecord(
            "'flatdemandstructure': [[{'rate': 3}], [{'rate': 6}]], 'flatdemandmonths': [0,1,1,1,1,1,1,1,1,1,1,1], "
                + "'demandratestructure': [[{'rate': 0}], [{'rate': 30}], [{'rate': 60}]], "
                + Schedules("demand", (month, hour) => hour < 12 ? 0 : Math.Min(month, 2))
                + $", 'coincidentratestructure': [[{{'rate': 1}}]], {Dime}, 'fueladjustmentsmonthly': [0.01,0,0,0,0,0,0,0,0,0,0,0], "
                + "'fixedchargefirstmeter': 9, 'fixedchargeeaaddl': 7, 'fixedchargeunits': '$/month', 'minmonthlycharge': 1"
        );

        // Ten days of January and twenty of February.
        var lines = record.SettleCycles(new LocalDate(2018, 1, 22), new LocalDate(2018, 2, 21)).Lines;

        var bySection = lines.GroupBy(line => line.Section).Select(section => section.Sum(line => line.Amount));
        bySection.ShouldBe([720, 24, 10 + 40, 100 + 400, 10, 9]);
    }
}
