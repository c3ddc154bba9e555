using static TariffDsl.Tests.Data.Meters;

namespace TariffDsl.Tests.Data;

// All readings are made up, and the expected values are worked out by hand.
public class FinerRowsTests
{
    private const string Averaged = "columns: { Price: { finer_rows: average } }";

    [Theory]
    [InlineData("interval")]
    [InlineData("hour")]
    public void Five_minutes_add_up_to_quarters(string column) =>
        Csv($"customer,{column},Use\n" + Rows(Every(5, 6)))
            .Clean.Brief()
            .ShouldBe(["00:00-04:00 = 6", "00:15-04:00 = 15"]);

    [Theory]
    [InlineData("interval")]
    [InlineData("hour")]
    public void Quarters_add_up_to_hours_in_a_pack_with_no_intervals(string column) =>
        Loads
            .Csv($"customer,{column},Load\n" + Rows("00:30 01:00 00:00 00:45 01:15 00:15"))
            .Clean.Brief()
            .ShouldBe(["00:00-04:00 = 14", "01:00-04:00 = 7"]);

    [Theory]
    [InlineData("00:00 00:15", "00:30 00:45")]
    [InlineData("00:00 00:30", "00:15 00:45")]
    [InlineData("00:00", "00:15 00:30 00:45")]
    public void An_hour_may_be_split_over_files(string one, string other)
    {
        const string Header = "customer,hour,Load\n";
        var rest = Rows(other, first: one.Split(' ').Length + 1);

        Loads
            .Files(("a.csv", Header + Rows(one)), ("b.csv", Header + rest))
            .Clean.Brief()
            .ShouldBe(["00:00-04:00 = 10"]);
    }

    [Theory]
    [InlineData("customer,hour,Load\nA,2030-06-03 00:15,9")]
    [InlineData("customer,hour,Load\nA,2030-06-03 00:00,9")]
    [InlineData("customer,day,Load\nA,2030-06-03,9")]
    [InlineData("customer,start,end,Load\nA,2030-06-03 00:20,2030-06-03 00:25,9")]
    [InlineData("customer,start,end,Load\nA,2030-06-03 00:00,2030-06-03 01:00,9")]
    public void A_time_that_another_file_gives_is_a_repeat(string other) =>
        Loads
            .Files(("a.csv", "customer,hour,Load\n" + Rows(Every(15, 4))), ("b.csv", other))
            .Refusal.ShouldContain("error TD0301");

    [Fact]
    public void Ten_minutes_fit_hours_but_not_quarters()
    {
        Csv("customer,interval,Load\n" + Rows(Every(10, 6))).Clean.Brief().ShouldBe(["00:00-04:00 = 21"]);
        Csv("customer,interval,Use\n" + Rows(Every(10, 6)))
            .Refusal.ShouldSay("a.csv:3: error TD0700", "the 10 minutes from 2030-06-03T00:10-04:00");
    }

    [Fact]
    public void Hours_of_another_clock_are_not_taken_for_half_hours()
    {
        var rows = Rows(Every(60, 8).Replace(" ", "Z ", StringComparison.Ordinal) + "Z");

        Csv("customer,interval,Load\n" + rows, pack: Bind("Asia/Kolkata")).Refusal.ShouldSay("a.csv:2: error TD0700");
    }

    [Fact]
    public void A_few_hourly_rows_in_an_interval_column_are_doubted()
    {
        var text = "customer,interval,Use\n" + Rows("10:00 11:00");

        Csv(text).Messages.ShouldHaveSingleItem().ShouldSay("a.csv:2: warning TD0702", "minutes: 15", "minutes: 60");
        Csv(text, "minutes: 15").Clean.Length.ShouldBe(2);
    }

    [Fact]
    public void A_meter_may_change_from_hours_to_quarters()
    {
        var loaded = Csv("customer,interval,Use\n" + Rows($"{Every(60, 12)} {Every(15, 4, from: 720)}"));

        var rows = loaded.Data!.Of(NewYork.Symbols.First(symbol => symbol.Name == "Use")).Values.Single();
        rows.Rows(Tables.Extent.Always)
            .Select(row => row.Extent.IsHour)
            .ShouldBe([.. Enumerable.Repeat(true, 12), false, false, false, false]);
    }

    [Theory]
    [InlineData("Load (kW)", null, 15, "2.5")]
    [InlineData("Load (MW)", null, 15, "2500")]
    [InlineData("Load (kW)", null, 5, "6.5")]
    [InlineData("Reading kW", "columns: { Reading kW: Load }", 15, "2.5")]
    [InlineData("Reading", "columns: { Reading: { as: Load, unit: kW } }", 30, "1.5")]
    public void Power_becomes_energy_by_the_length_of_its_rows(
        string header,
        string? sources,
        int minutes,
        string total
    ) =>
        Csv($"customer,hour,{header}\n" + Rows(Every(minutes, 60 / minutes)), sources)
            .Clean.Brief()
            .ShouldBe([$"00:00-04:00 = {total}"]);

    [Fact]
    public void Power_is_averaged_if_asked_and_never_added_up()
    {
        var text = "customer,interval,Demand\n" + Rows(Every(15, 4));

        Csv(text).Refusal.ShouldSay("a.csv:2: error TD0701", "finer_rows: average");
        Csv(text, "columns: { Demand: { finer_rows: average } }").Clean.Brief().ShouldBe(["00:00-04:00 = 2.5"]);
    }

    [Fact]
    public void A_flow_is_not_averaged() =>
        Csv("customer,interval,Load\n" + Rows("00:00"), "columns: { Load: { finer_rows: average } }")
            .Refusal.ShouldSay("sources.yaml:2", "TD0706");

    [Theory]
    [InlineData("interval_ending", 5, "164")] // The extra 3,600 lasts the 154 seconds up to 00:12:34.
    [InlineData("interval", 0, "156")] // It lasts the 146 seconds from then on.
    public void Uneven_rows_are_weighted_by_their_lengths(string column, int from, string average)
    {
        var rows = Every(5, 12, from).Split(' ').Select(time => $"2030-06-03 {time}:00,10\n");
        var text = $"{column},Price\n2030-06-03 00:12:34,3610\n{string.Concat(rows)}";

        Csv(text, Averaged).Clean.Brief().ShouldBe([$"00:00-04:00 = {average}"]);
        Csv(text).Refusal.ShouldContain("finer_rows: average");
    }

    [Fact]
    public void A_price_holds_throughout_its_row_where_that_straddles_a_quarter() =>
        Csv(
            "interval,Spot\n2030-06-03 00:00,3\n2030-06-03 00:10,6\n2030-06-03 00:20,12",
            "columns: { Spot: { finer_rows: average } }"
        )
            .Clean.Brief()
            .ShouldBe(["00:00-04:00 = 4", "00:15-04:00 = 10"]);

    [Theory]
    [InlineData("06:44", "06:44", "07:00", "26")]
    [InlineData("06:44", "06:45", "06:59", "25")]
    [InlineData("06:44:59", "06:45", "06:59:59", "25")]
    public void An_end_includes_its_minute_unless_the_next_row_starts_then(
        string end,
        string next,
        string last,
        string average
    ) =>
        Csv($"date,start,end,Price\n2030-06-03,06:00,{end},10\n2030-06-03,{next},{last},70", Averaged)
            .Clean.Brief()
            .ShouldBe([$"06:00-04:00 = {average}"]);

    [Fact]
    public void Rows_that_are_said_to_be_uneven_leave_no_gaps() =>
        Csv(
            "interval,Price\n2030-06-03 00:00,12\n2030-06-03 00:05,24\n2030-06-03 00:10,6",
            $"{Averaged}\n  minutes: uneven"
        )
            .Clean.Brief()
            .ShouldBe(["00:00-04:00 = 8"]);
}
