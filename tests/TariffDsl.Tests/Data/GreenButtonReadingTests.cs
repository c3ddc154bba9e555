using static TariffDsl.Tests.Data.Espi;

namespace TariffDsl.Tests.Data;

/// <summary>What readings come to: their units, directions, kinds and times.</summary>
public sealed class GreenButtonReadingTests
{
    private const string KWh = Wh + "<powerOfTenMultiplier>3</powerOfTenMultiplier>";
    private const string Received = KWh + "<flowDirection>19</flowDirection>";
    private const string Net = KWh + "<flowDirection>4</flowDirection>";
    private const string Therms = "<uom>169</uom>";
    private const string Untimed = "<IntervalReading><value>7</value></IntervalReading>";

    [Theory]
    [InlineData(72, -3, "Use", "0.0025")]
    [InlineData(72, 6, "Use", "2500000")]
    [InlineData(169, -3, "Gas", "2.5")]
    [InlineData(132, 3, "Gas", "25")]
    [InlineData(119, 0, "Volume", "25")]
    [InlineData(42, -2, "Water", "25")]
    [InlineData(134, 0, "Water", "2.5")]
    public void Units_and_powers_of_ten_are_converted(int uom, int power, string name, string expected)
    {
        var xml = Mill($"<uom>{uom}</uom><powerOfTenMultiplier>{power}</powerOfTenMultiplier>", Reading(0, 2500));

        Load(xml, Mapping($"delivered: {name}")).Clean.ShouldHaveSingleItem().ShouldEndWith($"= {expected}");
    }

    [Fact]
    public void Therms_are_not_kWh() =>
        Load(Mill(Therms, Reading(0, 1))).Refusal.ShouldSay("a.xml: error TD0330", "'therm'", "kWh");

    [Fact]
    public void Readings_with_no_unit_need_one_from_the_sources()
    {
        var xml = Mill("", Reading(0, 500));

        Load(xml).Refusal.ShouldSay("a.xml:5: error TD0730");
        Load(xml, Mapping("delivered: { as: Use, unit: Wh }")).Clean.ShouldBe([Cell("Use", 0, 0.5m)]);
    }

    [Fact]
    public void A_cost_is_in_hundred_thousandths_of_its_currency_with_no_power_of_ten()
    {
        var reading = Reading(0, 1, more: "<cost>123450</cost>");
        var sources = Mapping("cost: Paid");

        Load(Mill(KWh + "<currency>978</currency>", reading), sources).Clean.ShouldBe([Cell("Paid", 0, 1.2345m)]);
        Load(Mill(KWh + "<currency>840</currency>", reading), sources).Refusal.ShouldSay("a.xml: error TD0330", "USD");
        Load(Mill(KWh, reading), sources).Messages.ShouldHaveSingleItem().ShouldSay("a.xml: note TD0730");
    }

    [Fact]
    public void An_ignored_cost_is_not_taken_for_the_packs_own()
    {
        var xml = Mill(KWh, Reading(0, 1, more: "<cost>5</cost>"));

        var loaded = Loads.Files(("a.xml", xml), ("sources.yaml", Mapping("delivered: Load")));

        loaded.Cells.ShouldHaveSingleItem().ShouldStartWith("Load[Mill]");
        loaded.Messages.ShouldHaveSingleItem().ShouldSay("a.xml: note TD0737", "'cost'");
    }

    [Fact]
    public void Each_direction_has_its_column() =>
        Load(Both(KWh, 5, Received, 2)).Clean.ShouldBe([Cell("Use", 0, 5), Cell("Export", 0, 2)]);

    [Fact]
    public void A_column_that_is_neither_mapped_nor_ignored_is_warned_of() =>
        Load(Both(KWh, 5, Received, 2), "- { files: a.xml, columns: { usage_point: customer, delivered: Use } }")
            .Messages.ShouldHaveSingleItem()
            .ShouldSay("a.xml: warning TD0321", "'received'");

    [Fact]
    public void Net_readings_alone_are_split_by_their_sign()
    {
        var loaded = Load(Mill(Net, Reading(0, 5), Reading(1, -2)));

        loaded.Cells.ShouldBe([Cell("Use", 0, 5), Cell("Use", 1, 0), Cell("Export", 0, 0), Cell("Export", 1, 2)]);
        loaded.Messages.ShouldHaveSingleItem().ShouldSay("a.xml:5: note TD0736");
    }

    [Fact]
    public void Net_readings_give_the_direction_that_is_lacking()
    {
        string[] cells = [Cell("Use", 0, 5), Cell("Export", 0, 2)];
        var all = Feed(
            Point("Mill"),
            Channel(1, KWh, Reading(0, 5)),
            Channel(2, Received, Reading(0, 2)),
            Channel(3, Net, Reading(0, 3))
        );

        Load(Both(Net, 3, Received, 2)).Cells.ShouldBe(cells);
        Load(Both(Net, 3, KWh, 5)).Cells.ShouldBe(cells);
        Load(all).Cells.ShouldBe(cells);
    }

    [Fact]
    public void Exports_written_with_a_minus_are_warned_of() =>
        Load(Mill(Received, Reading(0, -2))).Messages.ShouldHaveSingleItem().ShouldSay("a.xml:5: warning TD0737");

    [Theory]
    [InlineData(Wh + "<accumulationBehaviour>1</accumulationBehaviour>", "Wh register")]
    [InlineData(Wh + "<flowDirection>20</flowDirection>", "Wh flow 20")]
    [InlineData(Wh + "<dataQualifier>8</dataQualifier>", "Wh maximum")]
    [InlineData("<uom>38</uom><accumulationBehaviour>12</accumulationBehaviour>", "W")]
    [InlineData("<uom>73</uom>", "VArh")]
    [InlineData("<uom>999</uom>", "uom 999")]
    public void What_is_not_usage_is_noted_beside_usage_and_refused_alone(string type, string sheet)
    {
        var beside = Load(Both(KWh, 5, type, 9));

        beside.Cells.ShouldBe([Cell("Use", 0, 5)]);
        beside.Messages.ShouldHaveSingleItem().ShouldSay("a.xml:9: note TD0728", $"'{sheet}'");
        Load(Mill(type, Reading(0, 9))).Refusal.ShouldSay("a.xml:5: error TD0728", $"sheets: {sheet}");
    }

    [Fact]
    public void Sheets_map_or_skip_one_kind_of_reading()
    {
        const string reactive = Sources + "- { files: a.xml, sheets: VArh, columns: { delivered: Reactive } }";
        const string noGas = Sources + "- { files: a.xml, sheets: therm, skip: true }";

        Load(Both(KWh, 5, "<uom>73</uom>", 900), reactive)
            .Clean.ShouldBe([Cell("Use", 0, 5), Cell("Reactive", 0, 0.9m)]);
        Load(Both(KWh, 5, Therms, 9), noGas).Clean.ShouldBe([Cell("Use", 0, 5)]);
        Load(Both(KWh, 5, Therms, 9)).Refusal.ShouldSay("a.xml: error TD0729", "'sheets: therm'");
    }

    [Theory]
    [InlineData(3, "note")]
    [InlineData(4, "warning")]
    public void A_day_gives_way_to_its_hours_and_other_days_stay(int total, string severity)
    {
        var days = Mill(KWh, Reading(0, total, 24 * Hour), Reading(24, 8, 24 * Hour));

        var loaded = Load(Sources, ("a.xml", days), ("b.xml", Mill(KWh, Reading(0, 1), Reading(23, 2))));

        loaded.Cells.ShouldBe([Cell("Use", 0, 1), Cell("Use", 23, 2), "Use[Mill] 2030-06-04 = 8"], ignoreOrder: true);
        loaded.Messages.ShouldHaveSingleItem().ShouldSay($"a.xml:5: {severity} TD0735");
    }

    // 02:00 in Berlin is midnight in UTC, which looks like a plain date.
    [Theory]
    [InlineData(2, 24)]
    [InlineData(2, 30 * 24)]
    [InlineData(6, 24)]
    [InlineData(0, 26)]
    public void A_day_in_another_zone_is_refused(int start, int hours) =>
        Load(Mill(KWh, Reading(start, 1, hours * Hour)))
            .Refusal.ShouldSay("a.xml:5: error TD0379", "midnight to midnight in Europe/Berlin");

    [Fact]
    public void A_reading_that_two_files_give_is_refused() =>
        Load(Sources, ("a.xml", Mill(Wh, Reading(0, 1))), ("b.xml", Mill(Wh, Reading(0, 1))))
            .Refusal.ShouldSay("b.xml:5: error TD0734", "a.xml:5", "2030-06-02T22:00:00Z");

    [Fact]
    public void Readings_with_no_times_follow_on_from_the_start_of_their_block()
    {
        const string hourly = KWh + "<intervalLength>3600</intervalLength>";
        var interval = $"<interval><duration>7200</duration><start>{Midnight}</start></interval>";

        Load(Mill(hourly, interval, Untimed, Untimed)).Clean.ShouldBe([Cell("Use", 0, 7), Cell("Use", 1, 7)]);
        Load(Mill(hourly, interval, Untimed)).Refusal.ShouldSay("a.xml:4: error TD0731");
        Load(Mill(hourly, Untimed)).Refusal.ShouldSay("a.xml:5: error TD0731");
    }

    [Fact]
    public void Lengths_may_leave_out_their_last_second()
    {
        var loaded = Load(Mill(KWh, Reading(0, 1, Hour - 1)));

        loaded.Cells.ShouldBe([Cell("Use", 0, 1)]);
        loaded.Messages.ShouldHaveSingleItem().ShouldSay("a.xml:5: note TD0732");
    }

    [Fact]
    public void Estimates_are_read_with_a_note()
    {
        var loaded = Load(Mill(KWh, Rated(0, quality: 17), Rated(1, quality: 8), Rated(2, quality: 9)));

        loaded.Cells.Length.ShouldBe(3);
        loaded.Messages.ShouldHaveSingleItem().ShouldSay("a.xml:6: note TD0738", "estimated", "2 readings");

        static string Rated(int hour, int quality) =>
            Reading(hour, 1, more: $"<ReadingQuality><quality>{quality}</quality></ReadingQuality>");
    }

    [Fact]
    public void A_reading_with_no_value_is_not_a_zero()
    {
        var empty = Reading(1, 9).Replace("<value>9</value>", "<value/>", StringComparison.Ordinal);

        var loaded = Load(Mill(KWh, Reading(0, 1), empty));

        loaded.Cells.ShouldBe([Cell("Use", 0, 1)]);
        loaded.Messages.ShouldHaveSingleItem().ShouldSay("a.xml:6: warning TD0739");
    }

    private static string Mapping(string column) =>
        $"- {{ files: a.xml, columns: {{ usage_point: customer, {column} }}, other_columns: ignore }}";

    private static string Both(string type, int value, string otherType, int otherValue) =>
        Feed(Point("Mill"), Channel(1, type, Reading(0, value)), Channel(2, otherType, Reading(0, otherValue)));
}
