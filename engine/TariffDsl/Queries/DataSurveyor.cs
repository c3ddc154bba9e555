using NodaTime;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Queries;

/// <summary>Finds the time that data is about. Its finest rows tell, since coarser ones are often history.</summary>
internal static class DataSurveyor
{
    public static DataSurvey Of(DataTables data)
    {
        var pack = data.Pack;
        var given = pack.Symbols.Where(data.Has).ToList();
        var series = given.SelectMany(symbol => data.Of(symbol).Values).ToList();
        var names = given.ConvertAll(symbol => symbol.Name);
        var survey = new DataSurvey(pack.Party.Name, data.MembersOf(pack.Party).Count, names, data.Notices);

        if ((SpanOf(series, Grain.Interval, Grain.Hour) ?? SpanOf(series, Grain.Day)) is { } span)
        {
            return Dated(survey, span, LikeliestIn(span));
        }

        return ShortestRows(series) is [var first, ..] rows
            ? Dated(survey, new DayRange(first.First, rows[^1].Last), rows[^1])
            : survey;
    }

    private static DataSurvey Dated(DataSurvey survey, DayRange span, DayRange suggested) =>
        survey with
        {
            First = span.First.Date,
            Last = span.Last.Date,
            SuggestedPeriod = PeriodText.Format(suggested),
        };

    private static DayRange? SpanOf(List<DataSeries> series, params Grain[] grains)
    {
        var spans = series.SelectMany(one => grains.Select(grain => SpanOf(one, grain))).OfType<DayRange>().ToList();
        return spans.Count == 0 ? null : new DayRange(spans.Min(span => span.First), spans.Max(span => span.Last));
    }

    private static DayRange? SpanOf(DataSeries series, Grain grain)
    {
        if (series.PagesOf(grain)?.Runs() is not [var first, ..] runs)
        {
            return null;
        }

        var calendar = series.Calendar;
        return new DayRange(calendar.DaysOf(grain, first.First).First, calendar.DaysOf(grain, runs[^1].Last).Last);
    }

    /// <summary>The days of the dated rows that are about as short as the shortest, in order.</summary>
    private static List<DayRange> ShortestRows(List<DataSeries> series)
    {
        var dated = series
            .SelectMany(one => one.Rows(Extent.Always))
            .Select(row => row.Extent.Days)
            .Where(days => days.First > Day.Earliest && days.Last < Day.Latest)
            .Distinct()
            .ToList();
        var shortest = dated.Select(days => days.Count).DefaultIfEmpty().Min();
        return [.. dated.Where(days => days.Count < 2 * shortest).OrderBy(days => days.First)];
    }

    private static DayRange LikeliestIn(DayRange span)
    {
        var firstWhole = Day.Of((span.First - 1).Date.With(DateAdjusters.EndOfMonth)) + 1;
        var lastWhole = Day.Of((span.Last + 1).Date.With(DateAdjusters.StartOfMonth)) - 1;
        if (lastWhole < firstWhole)
        {
            return span;
        }

        var isOverAYear = firstWhole.Date.PlusYears(1) <= lastWhole.Date;
        var lastMonth = Day.Of(lastWhole.Date.With(DateAdjusters.StartOfMonth));
        return new DayRange(isOverAYear ? lastMonth : firstWhole, lastWhole);
    }
}
