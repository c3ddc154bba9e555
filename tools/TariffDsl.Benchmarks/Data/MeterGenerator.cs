using System.Globalization;
using System.Text;
using NodaTime;

namespace TariffDsl.Benchmarks;

/// <summary>Writes the readings of made-up accounts for 2025 in Chicago.</summary>
internal sealed class MeterGenerator(int accounts, RowOrder order, string folder)
{
    private const int BufferSize = 1 << 20;
    private const int QuartersInAnHour = 4;

    private static readonly DateTimeZone Zone = DateTimeZoneProviders.Tzdb["America/Chicago"];
    private static readonly ZonedDateTime Start = Zone.AtStartOfDay(new LocalDate(2025, 1, 1));
    private static readonly ZonedDateTime End = Zone.AtStartOfDay(new LocalDate(2026, 1, 1));

    private delegate double Register(Site site, Moment moment, int step);

    public void WriteHours() =>
        WriteMeters(
            "account,hour,Use,Solar",
            Moments(Start, Duration.FromHours(1)),
            [(site, moment, step) => site.Use(moment, step), (site, moment, step) => site.Solar(moment, step)]
        );

    /// <summary>The readings start an hour early, since the year's first rolling half hour begins before it.</summary>
    public void WriteQuarterHours()
    {
        var start = Start.PlusHours(-1);
        WriteMeters(
            "account,interval,Use,Reactive",
            Moments(start, Duration.FromMinutes(15)),
            [
                (site, moment, step) => site.Use(moment, step) / QuartersInAnHour,
                (site, moment, step) => site.Reactive(moment, step) / QuartersInAnHour,
            ]
        );
        var prices = Moments(start, Duration.FromHours(1)).Select(PriceRow);
        new MarketFiles(folder, order).Write("prices", "hour,Spot", prices);
    }

    // Prices follow demand, and now and then go below zero.
    private static string PriceRow(Moment moment, int step)
    {
        var price = (40 * moment.Activity) + Chance.Between(-25, 25, Series.Spot, member: 0, step);
        return string.Create(CultureInfo.InvariantCulture, $"{moment.Stamp},{Math.Round((decimal)price, 2):0.00}");
    }

    private static Moment[] Moments(ZonedDateTime start, Duration length)
    {
        var count = (int)((End - start) / length);
        return [.. Enumerable.Range(0, count).Select(step => Moment.At(start + (length * step)))];
    }

    // Formatting a double to three places would take most of the generator's time.
    private static void WriteToThreePlaces(StreamWriter writer, double amount)
    {
        var thousandths = (int)(amount * 1000);
        Span<char> digits = stackalloc char[10];
        thousandths.TryFormat(digits, out var length, "D4", CultureInfo.InvariantCulture);
        writer.Write(digits[..(length - 3)]);
        writer.Write('.');
        writer.Write(digits[(length - 3)..length]);
    }

    private void WriteMeters(string header, Moment[] moments, Register[] registers)
    {
        var sites = Enumerable.Range(0, accounts).Select(number => new Site(number)).ToArray();
        var path = Path.Combine(folder, "meters.csv");
        using var writer = new StreamWriter(path, append: false, new UTF8Encoding(false), BufferSize);
        writer.NewLine = "\n";
        writer.WriteLine(header);
        foreach (var place in new Grid(sites.Length, moments.Length).InOrder(order))
        {
            var site = sites[place.Subject];
            var moment = moments[place.Step];
            writer.Write(site.Name);
            writer.Write(',');
            writer.Write(moment.Stamp);
            foreach (var register in registers)
            {
                writer.Write(',');
                WriteToThreePlaces(writer, register(site, moment, place.Step));
            }

            writer.WriteLine();
        }
    }
}
