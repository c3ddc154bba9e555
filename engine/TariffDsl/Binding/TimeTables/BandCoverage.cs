using TariffDsl.Rules;
using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Binding;

/// <summary>Checks that a table of bands puts every time in one band, under one version of each table that it names.</summary>
internal sealed class BandCoverage(BandTable table, DayTable[] sources)
{
    // Each table of holidays doubles the kinds of day, and past this many the calendar is the shorter way.
    private const int MostHolidayTables = 6;

    private readonly Allotment _steps = table.NewDay();

    /// <summary>The first time that is in no band or in two, if there is one.</summary>
    public static Diagnostic? Check(BandTable table)
    {
        var changes = table.Sources.SelectMany(source => source.Definitions).Select(version => version.Life.First);
        foreach (var first in changes.Append(table.Life.First).Where(table.Life.Contains).Distinct().Order())
        {
            DayTable[] sources = [.. table.Sources.Select(source => source.On(first)).OfType<DayTable>()];
            if (sources.Length == table.Sources.Count && new BandCoverage(table, sources).From(first) is { } problem)
            {
                return problem;
            }
        }

        return null;
    }

    // Some kinds of day never come, such as a holiday in August, so only the calendar can show a fault to be real.
    private Diagnostic? From(Day first) => IsSoundOnAnyKindOfDay() ? null : FirstFaultFrom(first);

    private bool IsSoundOnAnyKindOfDay()
    {
        int[] holidays = [.. Enumerable.Range(0, sources.Length).Where(source => sources[source] is HolidayTable)];
        if (holidays.Length > MostHolidayTables)
        {
            return false;
        }

        return PartsOfYear().All(part => IsSoundIn(part, holidays));
    }

    /// <summary>A day for the start of each month and of each season.</summary>
    private IEnumerable<DayKind> PartsOfYear()
    {
        var monthStarts = Enumerable.Range(1, Slots.MonthsInYear).Select(month => new YearDay(month, 1).Place);
        var seasonStarts = sources
            .OfType<SeasonTable>()
            .SelectMany(seasons => seasons.Rows)
            .SelectMany(stated => ((SeasonRow)stated.Row).Days.Stretches.ToArray())
            .Select(days => days.First);
        foreach (var place in monthStarts.Union(seasonStarts))
        {
            var values = Array.ConvertAll(sources, source => (source as SeasonTable)?.RowAt(place)?.Value ?? 0);
            yield return new DayKind(YearDay.At(place).Month - 1, Weekday: 0, values);
        }
    }

    private bool IsSoundIn(DayKind part, ReadOnlySpan<int> undecidedHolidays)
    {
        if (undecidedHolidays is not [var source, .. var rest])
        {
            return Enumerable.Range(0, DaysPerWeek).All(weekday => IsSoundOn(part with { Weekday = weekday }));
        }

        part.Values[source] = 0;
        var isSoundOnOtherDays = IsSoundIn(part, rest);
        part.Values[source] = 1;
        return isSoundOnOtherDays && IsSoundIn(part, rest);
    }

    private bool IsSoundOn(DayKind day)
    {
        table.Allot(day, _steps);
        return _steps.IsSound;
    }

    private Diagnostic? FirstFaultFrom(Day first)
    {
        var values = new int[sources.Length];
        for (var day = first; day <= Day.Latest; day++)
        {
            for (var source = 0; source < sources.Length; source++)
            {
                values[source] = sources[source].ValueOn(day);
            }

            if (!IsSoundOn(DayKind.Of(day.Date, values)))
            {
                return RowMeaningProblems.NotInOneBand(table, _steps, day, sources.Select(source => source.RowOn(day)));
            }
        }

        return null;
    }
}
