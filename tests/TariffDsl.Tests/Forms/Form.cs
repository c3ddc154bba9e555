using System.Text;

namespace TariffDsl.Tests.Forms;

internal enum Layout
{
    Long,
    ColumnPerCustomer,
    ColumnPerHour,
    FilePerDay,
    FilePerCustomer,
}

internal enum Order
{
    ByTime,
    ByCustomer,
    NewestFirst,
    ByCustomerNewestFirst,
    Shuffled,
}

/// <summary>One way to write the table.</summary>
internal sealed record Form(ThreeDays Days, Spelling Spelling, Order Order, Layout Layout, Container Container)
{
    public static IEnumerable<Form> All =>
        from days in ThreeDays.All
        from spelling in Spelling.All
        where days.Zone == ThreeDays.NewYork || !spelling.IsForNewYork
        where days.Minutes == ThreeDays.Hourly || !spelling.NumbersHours
        from order in Enum.GetValues<Order>()
        where order != Order.Shuffled || !spelling.NeedsOrder
        from layout in Enum.GetValues<Layout>()
        where layout != Layout.ColumnPerHour || spelling == Spelling.CountedEnds
        from container in Container.All
        where layout != Layout.ColumnPerCustomer || !container.NeedsCustomerColumn
        select new Form(days, spelling, order, layout, container);

    public IEnumerable<DataFile> Write(MadeUpTable table, Random random)
    {
        var sheets = LaidOut(Ordered(table.Readings, random));
        var files = sheets.SelectMany((sheet, number) => Container.Write($"use-{number}", sheet));
        var settings = new[] { Spelling.Setting, LayoutSetting() }.OfType<string>().ToList();
        if (settings.Count == 0)
        {
            return files;
        }

        var sources = $"- files: \"use*\"\n  {string.Join("\n  ", settings)}\n";
        return files.Append(new DataFile("sources.yaml", Encoding.UTF8.GetBytes(sources)));
    }

    public override string ToString() => $"{Days}; {Spelling.Name}; {Order}; {Layout}; {Container.Name}";

    private static Sheet ColumnPerHour(Reading[] readings)
    {
        var counts = Enumerable.Range(0, readings.Max(reading => reading.Hour.HoursInDay)).ToArray();
        var rows =
            from reading in readings
            group reading by new { reading.Customer, reading.Hour.Day } into day
            let uses = counts.Select(count => (object?)day.SingleOrDefault(reading => reading.Hour.Count == count)?.Use)
            select (object?[])[day.Key.Customer, day.Key.Day, .. uses];
        return new Sheet(["customer", "date", .. counts.Select(count => $"HE {count + 1}")], [.. rows]);
    }

    private string? LayoutSetting() =>
        Layout switch
        {
            Layout.ColumnPerCustomer => "other_columns: { as: Use, header_is: customer }",
            Layout.ColumnPerHour => "other_columns: { as: Use, header_is: hour_ending }",
            _ => null,
        };

    private Reading[] Ordered(Reading[] byTime, Random random) =>
        Order switch
        {
            Order.ByTime => byTime,
            Order.ByCustomer => [.. byTime.OrderBy(reading => reading.Customer)],
            Order.NewestFirst => [.. Enumerable.Reverse(byTime)],
            Order.ByCustomerNewestFirst => [.. Enumerable.Reverse(byTime).OrderBy(reading => reading.Customer)],
            _ => [.. byTime.OrderBy(_ => random.Next())],
        };

    private IEnumerable<Sheet> LaidOut(Reading[] readings) =>
        Layout switch
        {
            Layout.Long => [RowPerReading(readings)],
            Layout.ColumnPerCustomer => [ColumnPerCustomer(readings)],
            Layout.ColumnPerHour => [ColumnPerHour(readings)],
            Layout.FilePerDay => readings.GroupBy(reading => reading.Hour.Day).Select(RowPerReading),
            _ => readings.GroupBy(reading => reading.Customer).Select(RowPerReading),
        };

    private Sheet RowPerReading(IEnumerable<Reading> readings)
    {
        var rows = readings.Select(reading =>
            (object?[])[reading.Customer, .. Spelling.Cells(reading.Hour), reading.Use]
        );
        return new Sheet(["customer", .. Spelling.Headers, "Use"], [.. rows]);
    }

    private Sheet ColumnPerCustomer(Reading[] readings)
    {
        var rows =
            from reading in readings
            group reading by reading.Hour into hour
            let uses = hour.OrderBy(reading => reading.Customer).Select(reading => (object)reading.Use)
            select (object?[])[.. Spelling.Cells(hour.Key), .. uses];
        return new Sheet([.. Spelling.Headers, .. MadeUpTable.Customers], [.. rows]);
    }
}
