using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TariffDsl.Time;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>
/// Makes intervals of the short rows of a name that goes by intervals, and hours of those of any other, once all the
/// data is in. Only the first mistake in a series is reported, since its other rows nearly always share it.
/// </summary>
internal sealed class ShortRowFolder(TableBuilder builder)
{
    private readonly HourClock _clock = new(builder.Pack.Calendar);
    private readonly int _interval = (builder.Pack.Calendar.Intervals?.Minutes ?? MinutesPerHour) * SecondsPerMinute;
    private readonly EvenRowFolder _even = new(builder.Pack.Calendar);
    private readonly List<StampedCell> _cells = [];
    private readonly List<ShortRow> _rows = [];

    /// <summary>Leaves every series whole and ready to be read, whether or not it has short rows.</summary>
    public void Fold(List<DataSeries> everySeries)
    {
        builder.Store.Log.RefuseIfBroken();
        everySeries.ForEach(series => series.Flush());
        foreach (
            var ofName in everySeries.Where(series => series.ShortRows is not null).GroupBy(series => series.Symbol)
        )
        {
            var all = ofName.ToList();
            all.ForEach(series => builder.AssumedHours.Revise(series, _clock, builder));
            var lengths = new UsualLengths(ofName.Key, all, _clock, builder);
            foreach (var series in all.TakeWhile(_ => !builder.HasEnoughErrors))
            {
                Fold(series, lengths);
                series.Flush();
            }
        }
    }

    private void Fold(DataSeries series, UsualLengths lengths)
    {
        var given = series.ShortRows!;
        var asIntervals = PagesAsIntervals(series);
        if (asIntervals is not null && (IsUnbroken(given.Forms.Single()) || _even.AreEven(given.Forms.Single())))
        {
            series.AdoptIntervals(asIntervals);
            return;
        }

        if (_even.TryFold(series))
        {
            return;
        }

        foreach (var cells in given.Forms.Where(cells => cells.Form.Length == 0))
        {
            if (lengths.Find(series, cells.Form, cells.InOrder(SecondRange.Always, _cells)) is not { } usual)
            {
                return;
            }

            cells.UsualLength = usual;
        }

        given.InOrder(_clock, _cells, _rows);
        if (asIntervals is not null && _rows.TrueForAll(row => row.Length == _interval && StartsInterval(row.Start)))
        {
            series.AdoptIntervals(asIntervals);
        }
        else if (!RefuseOverlap(series))
        {
            FoldHours(series, CollectionsMarshal.AsSpan(_rows));
        }
    }

    /// <summary>The pages of the short rows, if they can serve as they are when each row is one interval.</summary>
    private CellPages? PagesAsIntervals(DataSeries series)
    {
        if (series is not { Symbol.Grain: Grain.Interval, Intervals: null, ShortRows.Forms.Count: 1 })
        {
            return null;
        }

        var cells = series.ShortRows.Forms.Single();
        return cells.Grid == _interval && cells.IsAllInPages && !cells.Form.Is(RowTraits.Power) ? cells.Pages : null;
    }

    // The usual case, which needs no look at each row.
    private bool IsUnbroken(StampedCells cells) =>
        (cells.Form.Length == 0 || cells.Form.Length == _interval)
        && !cells.Form.Is(RowTraits.Uneven)
        && cells.Pages.UnbrokenRun() is { Count: > 1 } slots
        && StartsInterval(cells.StampOf(slots.First))
        && StartsInterval(cells.StampOf(slots.Last));

    private bool StartsInterval(long second) => _clock.SecondsPastHour(second) % _interval == 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RefuseOverlap(DataSeries series)
    {
        for (var i = 1; i < _rows.Count; i++)
        {
            if (_rows[i].Start < _rows[i - 1].End)
            {
                var remedy = $"that row covers {_rows[i - 1].Describe(series.Calendar)}: give each time once";
                var time = ShortTime.Label(_rows[i].Start, series.Calendar);
                builder.ReportRepeat(series, time, _rows[i].Origin, _rows[i - 1].Origin, remedy);
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FoldHours(DataSeries series, ReadOnlySpan<ShortRow> rows)
    {
        var steps = new StepMaker(series, builder);
        var done = 0L;
        while (!rows.IsEmpty)
        {
            var hour = _clock.HourHolding(Math.Max(rows[0].Start, done));
            if (!FoldHour(series, steps, hour, Take(ref rows, hour)))
            {
                return;
            }

            done = hour.End;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FoldHour(DataSeries series, StepMaker steps, SecondRange hour, ReadOnlySpan<ShortRow> rows)
    {
        var isFlow = series.Symbol.IsFlow;
        var byIntervals = series.Symbol.Grain == Grain.Interval;
        var hasLongerRow = false;
        foreach (var row in rows)
        {
            var cannotBeSplit = isFlow && !row.Is(RowTraits.Averaged);
            if (cannotBeSplit && (row.End > hour.End || (byIntervals && StraddlesInterval(row, hour))))
            {
                builder.Report(ShortRowProblems.Straddles(series, row, builder.Origins.Locate(row.Origin)));
                return false;
            }

            hasLongerRow |= isFlow && row.Length > _interval;
        }

        // A flow is never shared out, so an hour with a row of several intervals is known only as a whole.
        return byIntervals && !hasLongerRow ? FoldIntervals(steps, hour, rows) : steps.AddHour(hour, rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FoldIntervals(StepMaker steps, SecondRange hour, ReadOnlySpan<ShortRow> rows)
    {
        for (var start = hour.Start; start < hour.End; start += _interval)
        {
            var interval = new SecondRange(start, start + _interval);
            var inside = Take(ref rows, interval);
            if (!inside.IsEmpty && !steps.AddInterval(interval, inside))
            {
                return false;
            }
        }

        return true;
    }

    private bool StraddlesInterval(ShortRow row, SecondRange hour)
    {
        var intoInterval = (row.Start - hour.Start) % _interval;
        var isWholeIntervals = intoInterval == 0 && row.Length % _interval == 0;
        return intoInterval + row.Length > _interval && !isWholeIntervals;
    }

    /// <summary>Takes the rows that start before a time ends. One that outlasts it is left in as well.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<ShortRow> Take(scoped ref ReadOnlySpan<ShortRow> rows, SecondRange time)
    {
        var count = 0;
        while (count < rows.Length && rows[count].Start < time.End)
        {
            count++;
        }

        var taken = rows[..count];
        rows = rows[(count > 0 && taken[^1].End > time.End ? count - 1 : count)..];
        return taken;
    }
}
