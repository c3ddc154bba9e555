using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Import.Comparing;

/// <summary>The most energy that one party used in an hour and in a calendar month.</summary>
/// <param name="Party">Whose load it is.</param>
/// <param name="HighestHour">Null if no row is an hour or shorter.</param>
/// <param name="HighestMonth">Null if no row lies within a month.</param>
/// <param name="HasWholeMonth">Whether the days looked at hold the whole of a month that has rows.</param>
internal sealed record LoadPeaks(string Party, decimal? HighestHour, decimal? HighestMonth, bool HasWholeMonth)
{
    public static LoadPeaks Of(DataSeries load, DayRange days)
    {
        var hours = new Dictionary<Hour, decimal>();
        var months = new Dictionary<DayRange, decimal>();
        foreach (var row in load.Rows(Extent.OfDays(days, load.Calendar)))
        {
            var time = row.Extent;
            if (time.IsHour || time.Interval is not null)
            {
                hours[time.FirstHour] = hours.GetValueOrDefault(time.FirstHour) + row.Value;
            }

            var month = load.Calendar.DaysAround(Grain.Month, time.Days.First);
            if (month.Contains(time.Days))
            {
                months[month] = months.GetValueOrDefault(month) + row.Value;
            }
        }

        var hasWholeMonth = months.Keys.Any(month => days.Contains(month));
        return new LoadPeaks(load.Members[0], Highest(hours.Values), Highest(months.Values), hasWholeMonth);
    }

    private static decimal? Highest(IEnumerable<decimal> amounts) => amounts.Max(amount => (decimal?)amount);
}
