using System.Globalization;
using NodaTime;
using TariffDsl.Tables;
using TariffDsl.Tests.Data;

namespace TariffDsl.Tests.Storage;

// The readings are made up, and each test adds them up itself.
public class EvenRowsTests
{
    [Theory]
    [InlineData("interval", "America/New_York", 15, false)]
    [InlineData("hour", "America/New_York", 15, false)]
    [InlineData("hour", "America/New_York", 5, true)]
    [InlineData("interval_ending", "America/New_York", 30, false)]
    [InlineData("interval", "Asia/Kolkata", 15, true)]
    public void Weeks_of_short_rows_add_up_to_hours(string column, string zone, int minutes, bool hasLongValue)
    {
        const int Hours = 600;
        var perHour = 60 / minutes;
        var random = new Random(minutes);
        var values = Enumerable
            .Range(0, Hours * perHour)
            .Select(_ => new decimal(random.Next(30), 0, 0, random.Next(4) == 0, (byte)random.Next(3)))
            .ToArray();
        values[^2] = hasLongValue ? 0.123456789012345678901m : values[^2];
        var start = new LocalDate(2030, 10, 20).AtStartOfDayInZone(DateTimeZoneProviders.Tzdb[zone]);
        var toStamp = column == "interval_ending" ? 1 : 0;
        var lines = values.Select((value, i) => Line(start.PlusMinutes((i + toStamp) * minutes), value));

        var data = Loads
            .Files(Loads.Bind(zone), cores: 1, ("a.csv", $"customer,{column},Load\n{string.Join('\n', lines)}"))
            .Data.ShouldNotBeNull();

        var series = data.Of(data.Pack.Symbols.First(symbol => symbol.Name == "Load")).Values.Single();
        var rows = series.Rows(Extent.Always).ToList();
        rows.Select(row => row.Value).ShouldBe(values.Chunk(perHour).Select(hour => hour.Sum()));
        rows.Select(row => data.Origins.Locate(row.Origin).Line)
            .ShouldBe(Enumerable.Range(0, Hours).Select(hour => 2 + (hour * perHour)));
        rows[0].Extent.FirstHour.ShouldBe(data.ExtentOf(rows[0].Extent.Days).FirstHour);
        series.ShortRows!.Behind(rows[^1].Extent).Select(row => row.ValueIn(series.Store)).ShouldBe(values[^perHour..]);
    }

    [Theory]
    [InlineData("Load", 1)]
    [InlineData("Load (MW)", 4)]
    public void Hours_that_lack_some_quarters_add_up_those_they_have(string header, int divisor)
    {
        var random = new Random(divisor);
        var start = new LocalDate(2030, 3, 5).AtStartOfDayInZone(DateTimeZoneProviders.Tzdb["America/New_York"]);
        var quarters = Enumerable.Range(2, 1200).Where(i => random.Next(9) > 0 && i is < 300 or > 900).ToList();
        var lines = quarters.Select(i => Line(start.PlusMinutes(i * 15), i * 0.1m));

        var data = Loads.Csv($"customer,interval,{header}\n{string.Join('\n', lines)}").Data.ShouldNotBeNull();

        var hours = quarters.GroupBy(i => i / 4).ToList();
        var series = data.Of(data.Pack.Symbols.First(symbol => symbol.Name == "Load")).Values.Single();
        var rows = series.Rows(Extent.Always).ToList();
        var midnight = data.ExtentOf(rows[0].Extent.Days).FirstHour;
        rows.Select(row => row.Extent.FirstHour).ShouldBe(hours.Select(hour => midnight + hour.Key));
        rows.Select(row => row.Value).ShouldBe(hours.Select(hour => hour.Sum() * 0.1m / divisor));
        rows.Select(row => data.Origins.Locate(row.Origin).Line)
            .ShouldBe(hours.Select(hour => 2 + quarters.IndexOf(hour.First())));
    }

    [Fact]
    public void A_meter_that_changes_to_half_hours_is_not_taken_to_have_gaps()
    {
        var start = new LocalDate(2030, 6, 3).AtStartOfDayInZone(DateTimeZoneProviders.Tzdb["America/New_York"]);
        var quarters = Enumerable.Range(0, 8 + 24).Where(i => i < 8 || i % 2 == 0);
        var lines = quarters.Select(i => Line(start.PlusMinutes(i * 15), 6));

        var cells = Loads.Csv($"customer,interval,Load (MW)\n{string.Join('\n', lines)}").Cells;

        cells.Select(cell => cell.Split(" = ")[1]).ShouldBe(Enumerable.Repeat("6", 8));
    }

    private static string Line(ZonedDateTime stamp, decimal value) =>
        string.Create(CultureInfo.InvariantCulture, $"A,{stamp.ToDateTimeOffset():yyyy-MM-ddTHH:mmzzz},{value}");
}
