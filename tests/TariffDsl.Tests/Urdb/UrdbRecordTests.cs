using System.Text.Json;
using TariffDsl.Import.Packs;
using static TariffDsl.Tests.Urdb.MadeUpRecord;

namespace TariffDsl.Tests.Urdb;

/// <summary>A made-up record's text, numbers, dates and faults, and records as versions.</summary>
public class UrdbRecordTests
{
    [Theory]
    [InlineData("'energyratestructure': [[{'rate': 'cheap'}]]", "energyratestructure[0][0].rate is \"cheap\"")]
    [InlineData("'energyratestructure': [[{'rate': 1e40}]]", "energyratestructure[0][0].rate is 1e40")]
    [InlineData("'energyratestructure': [[{'rate': 1, 'max': -5}]]", "max is -5")]
    [InlineData("'energyratestructure': [[{'rate': 1, 'unit': 'therm'}]]", "unit is \"therm\"")]
    [InlineData("'energyratestructure': [[]]", "energyratestructure[0] has no tiers")]
    [InlineData("'energyratestructure': [[{'rate': 1}], [{'rate': 2}]]", "energyweekdayschedule is missing")]
    [InlineData(Dime + ", 'energyweekdayschedule': [[0]]", "energyweekdayschedule has 1 entry")]
    [InlineData(
        "'flatdemandstructure': [[{'rate': 1}]], 'flatdemandmonths': [0,0,0,1,0,0,0,0,0,0,0,0]",
        "flatdemandmonths[3] is 1"
    )]
    [InlineData(Dime + ", 'mincharge': 1, 'mincharge': 2", "mincharge is given twice")]
    [InlineData(Dime + ", 'startdate': 'soon'", "startdate is \"soon\"")]
    [InlineData(Dime + ", 'name': '\\ud800'", "cannot be read")]
    [InlineData(Dime + ", 'country': 'MEX'", "currency")]
    [InlineData("'name': 'Empty'", "states no charge")]
    public void A_bad_record_is_refused_with_its_field(string fields, string reason) =>
        Should.Throw<TariffException>(() => Read(fields)).Message.ShouldContain(reason);

    [Theory]
    [InlineData("a: b # c", "a: b # c")]
    [InlineData("\"} - [x] &y *z !t \\n", "\"} - [x] &y *z !t \\n")]
    [InlineData("null", "null")]
    [InlineData("---\r\nstrict: false\u2028\t...", "--- strict: false ...")]
    [InlineData("bell\u0007 \u202Eturned é 😀", "bell<U+0007> <U+202E>turned é 😀")]
    public void Text_stays_text_wherever_it_is_written(string text, string shown)
    {
        foreach (var repeats in new[] { 1, 40 })
        {
            var quoted = JsonSerializer.Serialize(string.Join(' ', Enumerable.Repeat(text, repeats)));
            string[] fields = ["name", "utility", "sector", "description", "source", "energycomments", "fixedattrs"];
            var record = new MadeUpRecord(
                $"{Dime}, {quoted}: 1, {string.Join(", ", fields.Select(field => $"'{field}': {quoted}"))}"
            );

            var expected = string.Join(' ', Enumerable.Repeat(shown, repeats));
            record.Pack.Name.ShouldBe(expected);
            record.Notes().ShouldContain($"fixedattrs is not billed: {expected}");
        }
    }

    [Fact]
    public void A_number_keeps_every_digit() =>
        new MadeUpRecord("'energyratestructure': [[{'rate': 0.12345678901234567890123, 'adj': '1.5e-5', 'max': 1e38}]]")
            .Files["1-energy.yaml"]
            .ShouldContain("EnergyRate: 0.12345678901234567890123 USD/kWh\n      EnergyAdjustment: 0.000015 USD/kWh");

    [Fact]
    public void What_is_not_billed_is_noted()
    {
        var notes = new MadeUpRecord(
            $"'energyratestructure': [[{{'rate': 0.1, 'bonus': 2}}], [{{'rate': 0.7}}]], {Schedules("energy", (_, _) => 0)}, "
                + "'energyattrs': [{'Rider': '2%'}], 'surcharge': 5, 'lookbackpercent': 0.5, 'mincharge': 1"
        ).Notes();

        notes.ShouldContain("energyratestructure[0][0].bonus is not billed: 2");
        notes.ShouldContain("energyratestructure[1] is not billed");
        notes.ShouldContain("energyattrs is not billed: Rider = 2%");
        notes.ShouldContain("surcharge is not billed: 5");
        notes.ShouldContain("lookbackpercent (50%) is not billed");
        notes.ShouldContain("mincharge has no unit");
    }

    [Fact]
    public void A_stamps_day_does_not_depend_on_the_zone()
    {
        var record = Read($"{Dime}, 'startdate': 1404201600, 'enddate': 1653984000");

        var energy = PackWriter.Write([record], "Pacific/Honolulu")[1].Text;

        energy.ShouldContain("effective: 2014-07-01");
        energy.ShouldContain("known_through: 2022-05-31");
    }

    [Fact]
    public void A_later_version_states_only_what_changes()
    {
        const string Fee = "'fixedchargefirstmeter': 5, 'fixedchargeunits': '$/month'";
        var record = new MadeUpRecord(
            $"'startdate': '2018-01-01', {Dime}, {Fee}",
            $"'startdate': '2018-01-11', 'energyratestructure': [[{{'rate': 0.2}}]], {Fee}"
        );

        record.Bills().ShouldBe([240 + (504 * 2) + 5]);
        record
            .Files["1-energy.yaml"]
            .ShouldEndWith("URDB record made-up\n    parameters:\n      EnergyRate: 0.2 USD/kWh\n");
        record.Files["7-fixed-charge.yaml"].ShouldNotContain("2018-01-11");
    }

    [Fact]
    public void Versions_of_unlike_shapes_each_bill_as_they_would_alone()
    {
        string[] shapes =
        [
            $"{Dime}, 'flatdemandstructure': [[{{'rate': 2}}]], 'minmonthlycharge': 900",
            $"'energyratestructure': [[{{'rate': 0.1}}], [{{'rate': 0.2}}], [{{'rate': 0.3}}]], {Schedules("energy", (_, hour) => hour / 8)}",
            $"'energyratestructure': [[{{'rate': 0.1}}], [{{'rate': 0.4}}]], {Schedules("energy", (_, hour) => hour / 12)}",
            "'energyratestructure': [[{'max': 200, 'rate': 0.5}, {'rate': 0.1}]], 'flatdemandunit': 'kVA', 'flatdemandstructure': [[{'rate': 3}]]",
            $"{Dime}, 'minmonthlycharge': 800",
        ];

        var joined = new MadeUpRecord([.. shapes.Select((shape, at) => $"'startdate': '2018-0{at + 1}-01', {shape}")]);

        joined.Bills(5).ShouldBe([900, 6720 * 0.2m, 7440 * 0.25m, 100 + 700 + 30, 800]);
    }

    [Fact]
    public void Versions_must_be_in_order() =>
        Should.Throw<TariffException>(() => new MadeUpRecord(Dime, Dime)).Message.ShouldContain("TD0825");
}
