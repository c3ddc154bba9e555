using NodaTime;

namespace TariffDsl.Tests.Comparing;

public class TariffComparerTests
{
    [Fact]
    public void Each_currency_is_ranked_apart_and_equal_totals_share_a_place()
    {
        using var offers = new Offers(
            new Offer("dear", 0.30m),
            new Offer("one", 0.10m),
            new Offer("two", 0.10m),
            new Offer("yen", 20) { Currency = "JPY" }
        );

        var ranks = offers.Compare().Tariffs.Select(tariff => $"{tariff.Rank} {tariff.Id}");

        ranks.ShouldBe(["1 yen", "1 one", "1 two", "3 dear"]);
    }

    [Fact]
    public void A_bill_of_nothing_has_a_row()
    {
        using var offers = new Offers(new Offer("flat", 0.10m));
        offers.WriteData("Use", hour => hour.Month == 1 ? "0" : "2");

        offers
            .Run("--format", "csv")
            .Succeeded()
            .Lines.ShouldBe([
                "tariff,account,start,end,amount",
                "flat,home,2030-01-01,2030-01-31,0.00",
                "flat,home,2030-02-01,2030-02-28,134.40",
            ]);
    }

    [Fact]
    public void Reading_cycles_are_the_bills()
    {
        using var offers = new Offers(new Offer("flat", 1));
        var rows = "account,start,end\nhome,2030-01-05,2030-01-14\nhome,2030-01-15,2030-02-03\n";
        var cycles = offers.Folder.Write("data/cycles.csv", rows);

        var lines = offers.Run("--cycles", cycles, "--format", "csv").Succeeded().Lines;

        lines[1..].ShouldBe(["flat,home,2030-01-05,2030-01-14,480.00", "flat,home,2030-01-15,2030-02-03,960.00"]);
    }

    [Fact]
    public void Those_that_cannot_be_settled_are_listed_and_the_rest_go_on()
    {
        using var offers = new Offers(
            new Offer("sound", 1),
            new Offer("midway", 0.01m) { Effective = "2030-02-01" },
            new Offer("broken", 1) { Unit = "kW" }
        );
        offers.Folder.Write("tariffs/headless/1.yaml", new Offer("headless", 1).Section);
        offers.Folder.Write("tariffs/torn.json", "{ \"label\": ");

        var result = offers.Run("--format", "csv", "--time-zone", "UTC").Succeeded();

        result.Lines[1..].ShouldAllBe(line => line.StartsWith("sound,"));
        foreach (var id in (string[])["midway", "broken", "headless", "torn.json"])
        {
            result.Error.ShouldContain($"not settled: {id}: ");
        }

        result.Error.ShouldContain("--as-of 2030-02-01");
        offers.Run("--format", "csv", "--time-zone", "UTC", "--as-of", "2030-02-01").Out.ShouldContain("midway,");
    }

    [Fact]
    public void A_fault_in_the_data_is_said_once_and_nothing_is_printed()
    {
        using var offers = new Offers(new Offer("a", 1), new Offer("b", 1));
        offers.WriteData("Use", hour => hour == new DateTime(2030, 1, 5) ? "lots" : "2");

        var message = offers.Run().Refusal();

        message.ShouldStartWith("not settled: a, b: ");
        message.Split("'lots'").Length.ShouldBe(2);
    }

    [Fact]
    public void A_period_without_data_ranks_nothing()
    {
        using var offers = new Offers(new Offer("a", 1) { Declaration = "unit: kWh, missing: zero" });

        offers.Compare(new("2031")).Tariffs[0].Problems.ShouldHaveSingleItem().Code.ShouldBe("TD0853");
    }

    [Fact]
    public void Two_folders_of_one_name_stay_apart_and_one_folder_counts_once()
    {
        using var offers = new Offers(new Offer("old/flat", 2), new Offer("new/flat", 1));
        string[] paths = [offers.Tariffs, offers.Folder.PathOf("tariffs/old/flat")];

        var comparison = TariffComparer.Compare([offers.Data], paths, Offers.BothMonths);

        comparison.Tariffs.Select(tariff => tariff.Id).ShouldBe(["flat", "flat~2"]);
        comparison.Notices.ShouldHaveSingleItem().Message.ShouldContain("old/flat");
    }

    [Theory]
    [InlineData("--utility", "valley", "b")]
    [InlineData("--sector", "RESIDENTIAL", "a")]
    [InlineData("--in-force", "2021-01-01", "a")]
    public void Tariffs_can_be_narrowed(string flag, string value, string id)
    {
        using var offers = new Offers(
            new Offer("a", 1) { Facts = "utility: Hill Power\nsector: Residential" },
            new Offer("b", 1) { Facts = "utility: Green Valley Co-op", Effective = "2025-01-01" }
        );

        var lines = offers.Run(flag, value, "--format", "csv").Succeeded().Lines;

        lines[1..].Select(line => line.Split(',')[0]).ShouldBe([id, id]);
        offers.Run("--sector", "Lighting").Refusal().ShouldContain("TD0851");
    }

    [Theory]
    [InlineData("max_demand: 9 kW", null)]
    [InlineData("max_demand: 0.008 MW", "the highest hour is 9 kW")]
    [InlineData("min_demand: 9 kW", null)]
    [InlineData("min_demand: 10 kW", "at least 10 kW")]
    [InlineData("max_energy: 1494 kWh", "the highest month is 1495 kWh")]
    [InlineData("min_energy: 1495 kWh", null)]
    [InlineData("min_energy: 1496 kWh", "at least 1496 kWh a month")]
    public void A_limit_applies_to_the_highest_hour_or_month(string limit, string? broken)
    {
        using var offers = new Offers(new Offer("a", 1) { Facts = $"applies_to: {{ {limit} }}" });
        offers.WriteData("Use", hour => hour == new DateTime(2030, 1, 5) ? "9" : "2");

        var tariff = offers.Compare().Tariffs[0];

        tariff.Notes.ShouldBeEmpty();
        tariff.BrokenLimits.Count.ShouldBe(broken is null ? 0 : 1);
        tariff.BrokenLimits.ShouldAllBe(text => text.Contains(broken!));
    }

    [Fact]
    public void Records_need_a_zone_and_are_billed_beside_packs_from_one_reading()
    {
        using var offers = new Offers(new Offer("pack", 1));
        var records = Enumerable.Range(1, 300).Select(number => Record($"r{number}", fixedCharge: number));
        offers.Folder.Write("tariffs/records.json", $"{{ \"items\": [{string.Join(',', records)}] }}");
        var options = Offers.BothMonths with { TimeZone = "UTC" };

        var comparison = offers.Compare(options);

        var totals = comparison.Tariffs.Take(300).Select(tariff => tariff.Total.GetValueOrDefault());
        totals.ShouldBe(Enumerable.Range(1, 300).Select(number => 2m * number));
        comparison.Tariffs[0].Months.ShouldBe([new(new YearMonth(2030, 1), 1), new(new YearMonth(2030, 2), 1)]);
        comparison.DataReads.ShouldBe(1);
        offers.Run().Refusal().ShouldContain("--time-zone");
    }

    [Fact]
    public void A_cancelled_comparison_stops()
    {
        using var offers = new Offers(new Offer("a", 1));
        var options = Offers.BothMonths with { Cancellation = new CancellationToken(canceled: true) };

        Should.Throw<OperationCanceledException>(() => offers.Compare(options));
    }

    private static string Record(string label, int fixedCharge) =>
        $$"""{ "label": "{{label}}", "fixedchargefirstmeter": {{fixedCharge}}, "fixedchargeunits": "$/month" }""";
}
