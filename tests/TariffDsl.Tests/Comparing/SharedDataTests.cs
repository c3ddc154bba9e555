using TariffDsl.Data.Sharing;
using TariffDsl.Import.Comparing;

namespace TariffDsl.Tests.Comparing;

public class SharedDataTests
{
    private const decimal Use = 2 * Offers.Hours;

    [Fact]
    public void One_reading_serves_packs_with_different_inputs()
    {
        using var offers = new Offers(
            new Offer("a", 0.10m),
            new Offer("b", 0.20m) { BuysBack = true },
            new Offer("c", 0.30m) { Input = "Load" },
            new Offer("d", 0.40m) { Input = "use", Currency = "EUR" }
        );
        offers.WriteData("Use,Exports,Load", _ => "2,0.5,3");

        var comparison = offers.Compare();

        TotalsById(comparison).ShouldBe([0.10m * Use, 0.20m * 1.5m * Offers.Hours, 0.90m * Offers.Hours, 0.40m * Use]);
        comparison.DataReads.ShouldBe(1);
        comparison.Notices.Select(notice => notice.Code).ShouldBe(["TD0857"]);
    }

    [Fact]
    public void Another_zone_or_unit_is_read_once_more_each()
    {
        var inMegawattHours = new Offer("c", 100) { Declaration = "unit: MWh", Unit = "MWh" };
        var inTokyo = new Offer("e", 0.10m) { Zone = "Asia/Tokyo" };
        using var offers = new Offers(
            new Offer("a", 0.10m),
            new Offer("b", 0.10m),
            inMegawattHours,
            inMegawattHours with
            {
                Id = "d",
            },
            inTokyo,
            inTokyo with
            {
                Id = "f",
            }
        );
        offers.WriteData("Use (kWh),Remark", _ => "2,x");

        var comparison = offers.Compare();

        TotalsById(comparison).ShouldAllBe(total => total == 0.10m * Use);
        comparison.DataReads.ShouldBe(3);
        comparison.Notices.ShouldHaveSingleItem().Message.ShouldContain("'Remark' matches nothing");
    }

    [Fact]
    public void A_column_that_a_pack_of_another_zone_reads_is_not_called_unread()
    {
        using var offers = new Offers(new Offer("a", 1), new Offer("b", 1) { Zone = "Asia/Tokyo", BuysBack = true });
        offers.WriteData("Use,Exports", _ => "2,1");

        offers.Compare().Notices.ShouldBeEmpty();
    }

    [Fact]
    public void A_bad_column_stops_only_the_packs_that_read_it()
    {
        using var offers = new Offers(new Offer("a", 1), new Offer("b", 1) { BuysBack = true });
        offers.WriteData("Use,Exports", _ => "2,lots");

        var comparison = offers.Compare();

        TotalsById(comparison).ShouldBe([Use, null]);
        comparison.Tariffs[1].Problems[0].Message.ShouldContain("lots");
    }

    [Fact]
    public void Data_may_supply_a_formula_as_in_a_run()
    {
        using var offers = new Offers(new Offer("a", 1));
        offers.Folder.Write("data/net.csv", "account,month,Net\nhome,2030-01,7\nhome,2030-02,8\n");

        offers.Compare().Tariffs[0].Total.ShouldBe(15);
    }

    [Fact]
    public void A_pack_whose_inputs_have_no_data_is_not_free()
    {
        var other = new Offer("b", 1) { Input = "Gas", Declaration = "unit: kWh, missing: zero" };
        using var offers = new Offers(new Offer("a", 1), other);

        var comparison = offers.Compare();

        TotalsById(comparison).ShouldBe([Use, null]);
        comparison.Tariffs[1].Problems.ShouldHaveSingleItem().Code.ShouldBe("TD0853");
        comparison.DataReads.ShouldBe(1);
    }

    [Fact]
    public void Data_is_read_ahead_for_every_input_of_records()
    {
        var inputs = DataForms.InputsOf(RecordCandidate.PackWithEveryInput()).Select(input => input.Name);

        inputs.ShouldBe(["Use", "Export", "Reactive", "SystemPeak", "ExtraMeters"], ignoreOrder: true);
    }

    private static decimal?[] TotalsById(TariffComparison comparison) =>
        [.. comparison.Tariffs.OrderBy(tariff => tariff.Id).Select(tariff => tariff.Total)];
}
