using System.Globalization;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Tests.Data;

/// <summary>Made-up files sorted by time, and long enough for their rows to be held back.</summary>
public class RowsByTimeTests
{
    private const int Customers = 90;
    private const int Hours = 520;

    private static readonly DateTime Start = new(2012, 1, 1);

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void Every_row_keeps_its_value_and_its_line_however_customers_come_and_go(int cores)
    {
        var rows = MadeUpRows(new Random(cores));

        var data = Load(rows, cores).Data!;

        var firstHour = TariffCalendar.HourStartingAt(NodaTime.Instant.FromUtc(Start.Year, 1, 1, 0, 0));
        var found = data.Of(data.Pack.Find("Exports")!)
            .Values.SelectMany(series => series.Rows(Extent.Always).Select(row => RowOf(series, row)))
            .OrderBy(row => row.Line);
        Assert.Equal(rows, found);

        Row RowOf(DataSeries series, DataRow row) =>
            new(data.Origins.Locate(row.Origin).Line, series.Members[0], row.Extent.FirstHour - firstHour, row.Value);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(2, 1)]
    [InlineData(2, 20)]
    [InlineData(2, 300)]
    [InlineData(2, 15_000)]
    public void Of_two_rows_for_one_hour_the_later_is_refused(int cores, int linesApart)
    {
        var rows = MadeUpRows(new Random(linesApart));
        var first = rows[22_222];
        rows[22_222 + linesApart] = first;

        Load(rows, cores).Refusal.ShouldMatch($@"(?s)a\.csv:{first.Line + linesApart}\b.*a\.csv:{first.Line}\b");
    }

    // Some hours have gaps, some have another order, and customers join all the time.
    private static List<Row> MadeUpRows(Random random)
    {
        var rows = new List<Row>();
        for (var hour = 0; hour < Hours; hour++)
        {
            var customers = Enumerable.Range(0, (Customers / 2) + (hour / 7)).ToArray();
            if (random.Next(40) == 0)
            {
                random.Shuffle(customers);
            }

            var hasGaps = random.Next(60) == 0;
            foreach (var customer in customers.Where(_ => !hasGaps || random.Next(3) > 0))
            {
                var value = random.NextInt64(-5_000, random.Next(500) == 0 ? 900_000_000_000 : 90_000) / 1_000m;
                rows.Add(new Row(Line: rows.Count + 2, $"C{customer:000}", hour, value));
            }
        }

        return rows;
    }

    private static Loaded Load(List<Row> rows, int cores)
    {
        var lines = rows.Select(row =>
            string.Create(CultureInfo.InvariantCulture, $"{row.Customer},{Start.AddHours(row.Hour):s}Z,1,{row.Value}")
        );
        return Loads.Files(
            Loads.Pack,
            cores,
            ("a.csv", string.Join('\n', lines.Prepend("customer,hour,Load,Exports")))
        );
    }

    private sealed record Row(int Line, string Customer, int Hour, decimal Value);
}
