using System.Globalization;
using System.Text;
using NodaTime;
using TariffDsl.Tests.Data;

namespace TariffDsl.Tests.Fuzzing;

/// <summary>The fast reader reads ISO stamps by itself, and must place them as the general reader does.</summary>
public sealed class FastStampTests
{
    [Theory]
    [InlineData("America/New_York", "2012-10-20", "uuuu-MM-dd'T'HH:mmo<m>", 60)]
    [InlineData("America/New_York", "2012-03-01", "uuuu-MM-dd HH:mmo<m>", 60)]
    [InlineData("America/New_York", "2012-10-20", "uuuu-MM-dd HH:mm:ss", 60)]
    [InlineData("America/New_York", "2012-11-01", "uuuu-MM-dd'T'HH:mm", 15)]
    [InlineData("Europe/Berlin", "2012-03-20", "uuuu-MM-dd HH:mm:ss.fffo<g>", 15)]
    [InlineData("Europe/London", "2012-10-20", "uuuu-MM-dd'T'HH:mm:sso<G>", 30)]
    [InlineData("Asia/Kolkata", "2012-02-20", "uuuu-MM-dd'T'HH:mmo<M>", 60)]
    [InlineData("Australia/Adelaide", "2012-03-20", "'\"'uuuu-MM-dd HH:mm'\"'", 60)]
    [InlineData("America/Sao_Paulo", "2012-10-10", "uuuu-MM-dd'T'HH:mm", 60)]
    public void Stamps_around_a_clock_change_are_placed_alike(string zone, string day, string pattern, int minutes)
    {
        var loaded = ShouldAgree(zone, Table(zone, day, pattern, minutes));

        loaded.Cells.Length.ShouldBe(2 * 800 * minutes / 60);
    }

    [Theory]
    [InlineData("2013-02-29T00:00-05:00")]
    [InlineData("2013-13-01T00:00-05:00")]
    [InlineData("2013-01-01T24:00-05:00")]
    [InlineData("2013-01-01T00:60-05:00")]
    [InlineData("2013-01-01T00:00:01-05:00")]
    [InlineData("2013-01-01T00:00:00.01Z")]
    [InlineData("2013-01-01T00:00-15:00")]
    [InlineData("2013-01-01T00:00+05:30")]
    [InlineData("2013-01-01T00:00 05:00")]
    [InlineData("2013-01-01 03:00-04:00")]
    [InlineData("2013-03-10T02:00")]
    [InlineData("2013-11-03T01:00")]
    [InlineData("0013-01-01T00:00Z")]
    [InlineData("2013-01-01T00:0")]
    public void An_odd_stamp_is_left_to_the_general_reader(string stamp)
    {
        var table = Table("America/New_York", "2012-06-01", "uuuu-MM-dd'T'HH:mmo<m>", 60);

        ShouldAgree("America/New_York", $"{table}Alder,{stamp},1\n");
    }

    private static string Table(string zone, string day, string pattern, int minutes)
    {
        var date = LocalDate.FromDateOnly(DateOnly.Parse(day, CultureInfo.InvariantCulture));
        var start = DateTimeZoneProviders.Tzdb[zone].AtStartOfDay(date);
        var text = new StringBuilder("customer,hour,Load\n");
        for (var row = 0; row < 2 * 800; row++)
        {
            var stamp = start.PlusMinutes(row % 800 * minutes).ToString(pattern, CultureInfo.InvariantCulture);
            text.Append(CultureInfo.InvariantCulture, $"{(row < 800 ? "Alder" : "Birch")},{stamp},{row}\n");
        }

        return text.ToString();
    }

    private static Loaded ShouldAgree(string zone, string table)
    {
        var pack = Loads.Bind(zone);
        var general = Loads.Files(pack, cores: 0, ("a.csv", table));
        var fast = Loads.Files(pack, cores: 1, ("a.csv", table));
        Assert.Equal(general.Messages, fast.Messages);
        Assert.Equal(general.Cells, fast.Cells);
        return fast;
    }
}
