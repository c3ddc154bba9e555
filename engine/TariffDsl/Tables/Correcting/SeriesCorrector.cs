using TariffDsl.Binding;

namespace TariffDsl.Tables.Correcting;

/// <summary>
/// Makes a new series of some corrections and the data's rows that they leave. A correction replaces every row inside
/// its time. A level keeps its value for the rest of a longer row; a flow cannot, since it is never shared out.
/// </summary>
internal sealed class SeriesCorrector(DataTables data, IReadOnlyList<DataSeries> corrections, TableBuilder builder)
{
    private readonly RowTimes _times = new(data.Pack.Calendar);
    private readonly Dictionary<Symbol, Lazy<UsualLengths>> _lengths = [];

    public DataSeries Correct(DataSeries given)
    {
        var before = data.KeyOf(given.Symbol, given.Members) is { } key
            ? data.Of(given.Symbol).GetValueOrDefault(key)
            : null;
        var old = before is null ? new RowLine([]) : _times.RowsOf(before);
        var now = RowsOf(given, old);
        var merged = new DataSeries(given.Symbol, given.Members, builder.Store, given.Calendar)
        {
            IsAveraged = given.IsAveraged || before?.IsAveraged == true,
            Corrections = [.. now.Rows.Select(row => new CorrectedRow(row, [.. old.Touching(row.Time)]))],
        };
        if (RefuseOverlap(given, now))
        {
            return merged;
        }

        var rows = old.Rows.SelectMany(row => Remainder(row, now, given)).Concat(now.Rows);
        foreach (var row in new RowLine(rows).Rows)
        {
            Add(merged, row);
        }

        merged.Flush();
        return merged;
    }

    private static void Add(DataSeries series, TimedRow row)
    {
        // Corrections need not repeat the data's wish for an average.
        var traits = series.IsAveraged ? row.Traits | RowTraits.Averaged : row.Traits;
        if ((row with { Traits = traits }).AddTo(series) is not null)
        {
            throw new InvalidOperationException($"Two corrected rows of {series.Symbol.Name} give one time.");
        }
    }

    private RowLine RowsOf(DataSeries given, RowLine old)
    {
        if (given.ShortRows is not null)
        {
            builder.AssumedHours.Revise(given, _times.Clock, builder);
        }

        _lengths.TryAdd(given.Symbol, new Lazy<UsualLengths>(() => LengthsOf(given.Symbol)));
        return new CorrectionTimer(given, old, _lengths[given.Symbol], _times, builder).Rows();
    }

    private UsualLengths LengthsOf(Symbol symbol)
    {
        var all = corrections.Where(series => series.Symbol == symbol).Concat(data.Of(symbol).Values);
        return new UsualLengths(symbol, [.. all.Where(series => series.ShortRows is not null)], _times.Clock, builder);
    }

    private bool RefuseOverlap(DataSeries given, RowLine now)
    {
        foreach (var (earlier, later) in now.Rows.Zip(now.Rows.Skip(1)))
        {
            if (later.Time.Start < earlier.Time.End)
            {
                var covered = CorrectionProblems.TimeOf(earlier, given.Calendar);
                var remedy = $"that row covers {covered}: correct each time once";
                var time = CorrectionProblems.TimeOf(later, given.Calendar);
                builder.ReportRepeat(given, time, later.Origin, earlier.Origin, remedy);
                return true;
            }
        }

        return false;
    }

    /// <summary>What is left of one of the data's rows.</summary>
    private IEnumerable<TimedRow> Remainder(TimedRow row, RowLine now, DataSeries given)
    {
        if (now.Touching(row.Time) is not [var correction, ..])
        {
            return [row];
        }

        var gaps = now.GapsIn(row.Time);
        if (gaps.Count > 0 && given.Symbol.IsFlow && row.Given != 0)
        {
            builder.Report(CorrectionProblems.PartOfFlow(given, correction, row, builder.Origins));
            return [];
        }

        return gaps.SelectMany(gap => _times.Restrict(row, gap));
    }
}
