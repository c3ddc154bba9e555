using TariffDsl.Tables;
using TariffDsl.Tables.Correcting;

namespace TariffDsl.Settlement;

/// <summary>Points out corrections that a run cannot read, since a slip in a date leaves the wrong value billed.</summary>
internal static class UnreadCorrections
{
    public static IEnumerable<Diagnostic> In(DataTables data, DaysRead read)
    {
        var outside = new List<(DataSeries Series, CorrectedRow Row)>();
        var times = new RowTimes(data.Pack.Calendar);
        foreach (var ofName in data.Corrections.SelectMany(list => list.Series).GroupBy(series => series.Symbol))
        {
            // A name that is not read at all belongs to sections that were not asked for.
            var timesRead = read.Of(ofName.Key).ConvertAll(times.SecondsOf);
            foreach (var series in ofName.Where(_ => timesRead.Count > 0))
            {
                var unread = series.Corrections.Where(row => !timesRead.Exists(row.Now.Time.Overlaps));
                outside.AddRange(unread.Select(row => (series, row)));
            }
        }

        return outside is [var first, ..]
            ? [CorrectionProblems.OutsidePeriod(outside.Count, first.Series, first.Row.Now, data.Origins)]
            : [];
    }
}
