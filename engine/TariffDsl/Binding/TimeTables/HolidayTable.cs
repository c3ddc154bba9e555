using System.Collections.Concurrent;
using NodaTime;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Works out a year's holidays when one of its days is first asked for. Safe on any thread.</summary>
internal sealed class HolidayTable(TableContents contents) : DayTable(contents)
{
    private readonly ConcurrentDictionary<int, Dictionary<Day, StatedRow>> _years = new();

    public override StatedRow? RowOn(Day day) =>
        _years.GetOrAdd(day.Date.Year, static (year, table) => table.Around(year), this).GetValueOrDefault(day);

    private static bool IsWeekend(LocalDate date) => date.DayOfWeek >= IsoDayOfWeek.Saturday;

    // A neighbouring year's holiday may fall or move into this one.
    private Dictionary<Day, StatedRow> Around(int year)
    {
        var taken = new Dictionary<Day, StatedRow>();
        var seekingFreeDays = new List<Occurrence>();
        foreach (var occurrence in Enumerable.Range(year - 1, 3).SelectMany(OccurrencesIn))
        {
            if (occurrence.Move == WeekendMove.ToFreeWeekday && IsWeekend(occurrence.Date))
            {
                seekingFreeDays.Add(occurrence);
            }
            else
            {
                taken.TryAdd(Day.Of(occurrence.Move?.From(occurrence.Date) ?? occurrence.Date), occurrence.Row);
            }
        }

        foreach (var occurrence in seekingFreeDays.OrderBy(occurrence => occurrence.Date))
        {
            var date = occurrence.Date;
            while (IsWeekend(date) || !taken.TryAdd(Day.Of(date), occurrence.Row))
            {
                date = date.PlusDays(1);
            }
        }

        return taken;
    }

    private IEnumerable<Occurrence> OccurrencesIn(int year)
    {
        foreach (var stated in Rows)
        {
            foreach (var rule in ((HolidayRow)stated.Row).Rules.Distinct())
            {
                if (rule.Date.In(year) is { } date)
                {
                    yield return new Occurrence(stated, date, rule.Move);
                }
            }
        }
    }

    /// <summary>A holiday in one year, before it is moved.</summary>
    private sealed record Occurrence(StatedRow Row, LocalDate Date, WeekendMove? Move);
}
