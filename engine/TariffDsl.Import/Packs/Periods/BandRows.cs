using TariffDsl.Import.Packs.Drafts;
using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Periods;

/// <summary>Turns a schedule's 576 cells into the few rows of a table of bands.</summary>
internal static class BandRows
{
    private const int AllDay = (1 << Schedule.HoursInDay) - 1;

    public static IEnumerable<string> Of(BandSet set)
    {
        var rows = set.Bands.ToDictionary(band => band.Name, band => Rows(band, set.Schedule));
        var rest = set.Bands.OrderBy(band => band.Tiers[0].Price).MaxBy(band => rows[band.Name].Count)!;
        var stated = set.Bands.Where(band => band != rest).SelectMany(band => rows[band.Name]);
        return stated.Append($"band: {rest.Name}, otherwise: true");
    }

    private static List<string> Rows(Band band, Schedule schedule)
    {
        var months = new OrderedDictionary<Times, MonthSet>();
        foreach (var month in band.Months.Members)
        {
            foreach (var times in TimesIn(month, band, schedule).Where(times => times.Hours != 0))
            {
                months[times] = months.GetValueOrDefault(times).With(month);
            }
        }

        return [.. months.Select(row => Row(band, row.Value, row.Key))];
    }

    private static Times[] TimesIn(int month, Band band, Schedule schedule)
    {
        var weekdays = schedule.WeekdayHours(band.Period, month);
        var weekends = schedule.WeekendHours(band.Period, month);
        return weekdays == weekends ? [new(null, weekdays)] : [new("Mon-Fri", weekdays), new("Sat-Sun", weekends)];
    }

    private static string Row(Band band, MonthSet months, Times times)
    {
        string?[] cells =
        [
            $"band: {band.Name}",
            months == MonthSet.All ? null : $"months: {Words.Months(months)}",
            times.Days is null ? null : $"days: {times.Days}",
            times.Hours == AllDay ? null : $"hours: {Words.Hours(times.Hours)}",
        ];
        return string.Join(", ", cells.OfType<string>());
    }

    /// <summary>Some hours, as bits, of some days of the week, or of every day.</summary>
    private readonly record struct Times(string? Days, int Hours);
}
