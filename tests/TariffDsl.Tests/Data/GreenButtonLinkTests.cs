using static TariffDsl.Tests.Data.Espi;

namespace TariffDsl.Tests.Data;

/// <summary>Whose a reading is, and what a usage point is called.</summary>
public sealed class GreenButtonLinkTests
{
    private const string KWh = Wh + "<powerOfTenMultiplier>3</powerOfTenMultiplier>";

    private static readonly string[] Cells = [Cell("Use", 0, 2, "Farm"), Cell("Use", 0, 0.001m)];

    [Fact]
    public void Linked_entries_may_come_in_any_order()
    {
        string[] entries =
        [
            Point("Mill", "https://example.org/espi/1_1/resource/UsagePoint/1/"),
            Point("Farm", "/UsagePoint/10"),
            Meter("UsagePoint/1/MeterReading/1", "ReadingType/1"),
            Meter("UsagePoint/10/MeterReading/1", "ReadingType/2"),
            Type("ReadingType/1", Wh),
            Type("ReadingType/2", KWh),
            Block("UsagePoint/1/MeterReading/1/IntervalBlock/1", Reading(0, 1)),
            Block("UsagePoint/10/MeterReading/1/IntervalBlock/1", Reading(0, 2)),
        ];
        var random = new Random(1);
        for (var i = 0; i < 10; i++)
        {
            random.Shuffle(entries);
            Load(Feed(entries)).Clean.ShouldBe(Cells, ignoreOrder: true);
        }
    }

    [Fact]
    public void Entries_with_no_links_go_by_their_order_with_a_note()
    {
        string[] mill = [Point("Mill", ""), Meter("", ""), Block("", Reading(0, 1)), Type("", Wh)];
        string[] farm = [Point("Farm", ""), Meter("", ""), Block("", Reading(0, 2)), Type("", KWh)];

        var loaded = Load(Feed([.. mill, .. farm]));

        loaded.Cells.ShouldBe(Cells, ignoreOrder: true);
        loaded.Messages.ShouldNotBeEmpty();
        loaded.Messages.ShouldAllBe(message => message.Contains("note TD0726"));
        Load(Feed(mill)).Clean.ShouldBe([Cells[1]]);
    }

    [Fact]
    public void An_order_that_does_not_tell_is_refused() =>
        Load(
            Feed(Point("Mill", ""), Point("Farm", ""), Type("", Wh), Block("", Reading(0, 1)), Block("", Reading(0, 2)))
        )
            .Refusal.ShouldSay("a.xml:5: error TD0725", "UsagePoint");

    [Fact]
    public void A_misspelt_link_finds_the_only_usage_point() =>
        Load(
            Feed(
                Point("Mill", "User/1/UsagePoint/1"),
                Channel("User/11/UsagePoint/1/MeterReading/1", Wh, Reading(0, 1))
            )
        )
            .Clean.ShouldBe([Cells[1]]);

    [Fact]
    public void A_usage_point_with_no_entry_is_named_by_its_link()
    {
        var unlisted = Channel("UsagePoint/77/MeterReading/1", KWh, Reading(0, 2));

        Load(Feed(Point("Mill"), Channel(1, Wh, Reading(0, 1)), unlisted))
            .Clean.ShouldBe([Cells[1], Cell("Use", 0, 2, "77")], ignoreOrder: true);
    }

    [Fact]
    public void A_missing_type_is_not_borrowed_from_another_channel()
    {
        var meter = Meter("UsagePoint/1/MeterReading/2", "ReadingType/gone");
        var block = Block("UsagePoint/1/MeterReading/2/IntervalBlock/1", Reading(1, 2));

        var loaded = Load(Feed(Point("Mill"), Channel(1, Wh, Reading(0, 1)), meter, block));

        loaded.Data.ShouldBeNull();
        loaded.Messages.ShouldContain(message => message.StartsWith("a.xml:9: error TD0730"));
    }

    [Fact]
    public void One_usage_point_in_two_files_stays_one() =>
        Load(Sources, ("a.xml", Mill(Wh, Reading(0, 1))), ("b.xml", Mill(KWh, Reading(1, 2))))
            .Clean.ShouldBe([Cell("Use", 0, 0.001m), Cell("Use", 1, 2)]);

    [Theory]
    [InlineData("UsagePoint/41", "UsagePoint/42", "41", "42")]
    [InlineData("RetailCustomer/7/UsagePoint/1", "RetailCustomer/8/UsagePoint/1", "7-1", "8-1")]
    [InlineData("UsagePoint/0a1b2c3d-0000-4000-8000-000000000000", "UsagePoint/9", "0a1b2c3d", "9")]
    public void Usage_points_with_one_title_stay_apart(string one, string other, string oneTag, string otherTag)
    {
        string[] first = [Point("Home", one), Channel($"{one}/MeterReading/1", KWh, Reading(0, 1))];
        string[] second = [Point("Home", other), Channel($"{other}/MeterReading/1", KWh, Reading(1, 2))];
        string[] cells = [Cell("Use", 0, 1, $"Home ({oneTag})"), Cell("Use", 1, 2, $"Home ({otherTag})")];

        var together = Load(Feed([.. second, .. first]));
        var apart = Load(Sources, ("a.xml", Feed(first)), ("b.xml", Feed(second)));

        together.Cells.ShouldBe(cells, ignoreOrder: true);
        apart.Cells.ShouldBe(cells, ignoreOrder: true);
        apart.Messages.ShouldHaveSingleItem().ShouldSay("a.xml:5: note TD0727", $"'Home ({otherTag})'");
    }

    [Fact]
    public void Constants_keep_apart_files_that_look_alike()
    {
        const string sources = """
            - { files: "*.xml", columns: { delivered: Use }, other_columns: ignore }
            - { files: a.xml, constants: { customer: Mill } }
            - { files: b.xml, constants: { customer: Farm } }
            """;

        Load(sources, ("a.xml", Mill(Wh, Reading(0, 1))), ("b.xml", Mill(KWh, Reading(0, 2))))
            .Clean.ShouldBe(Cells, ignoreOrder: true);
    }
}
