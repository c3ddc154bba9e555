using TariffDsl.Data.Files;
using TariffDsl.Data.Sources;
using TariffDsl.Data.Values;

namespace TariffDsl.Data.Mapping;

/// <summary>Tells, before a table is read, that its rows may be shorter than an hour.</summary>
internal static class ShortRowSigns
{
    /// <summary>
    /// Starts need only a glance, since <see cref="Tables.AssumedHours"/> puts right what the later rows belie.
    /// </summary>
    private const int RowsForStarts = 50;

    public static bool AreKnown(TableLayout layout, RawTable table, SourceSettings settings)
    {
        if (layout.HourField is null)
        {
            return false;
        }

        if (layout.NamesIntervals || settings.Minutes is { Count: < NodaTime.NodaConstants.MinutesPerHour })
        {
            return true;
        }

        var sample = layout.SampleOf(table);
        return AreIn(layout[TimeRole.HourEnding] is null ? sample.Take(RowsForStarts) : sample, layout);
    }

    /// <summary>Whether stamps differ in their minutes. Hours that are given in UTC may all be at half past.</summary>
    public static bool AreIn(IEnumerable<Row> rows, TableLayout layout)
    {
        Field?[] fields = [layout.HourField, layout[TimeRole.Start], layout[TimeRole.End]];
        var texts = rows.SelectMany(row => fields.OfType<Field>().Select(field => field.In(row).Text));
        var dates = new DateText(DateOrder.MonthFirst);
        var dayFirst = new DateText(DateOrder.DayFirst);
        var minutes = texts.Distinct().Select(text => MinuteOf(text, dates) ?? MinuteOf(text, dayFirst));
        return minutes.OfType<int>().Distinct().Skip(1).Any();
    }

    // 00:59 is a way to write the end of an hour.
    private static int? MinuteOf(string text, DateText dates)
    {
        var minute = Moment.Parse(text, dates)?.Clock?.Minute;
        return minute == 59 ? 0 : minute;
    }
}
