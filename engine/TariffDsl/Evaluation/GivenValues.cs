using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Reads a cell from the rows that data gives, whatever their grain.</summary>
internal static class GivenValues
{
    /// <summary>The cell's value; null if no row touches its time.</summary>
    /// <param name="evaluator">The period that asks.</param>
    /// <param name="cell">What is asked for.</param>
    /// <param name="series">The rows for the cell's name and members.</param>
    /// <param name="gapsAreZero">Whether rows may cover only part of the time.</param>
    public static decimal? Read(Evaluator evaluator, Cell cell, DataSeries? series, bool gapsAreZero)
    {
        var data = evaluator.Data;
        var extent = evaluator.ExtentOf(cell.Grain, cell.Slot);
        var value = 0m;
        var stepsCovered = 0L;
        var varies = false;
        DataRow? first = null;
        foreach (var row in series?.Rows(extent) ?? [])
        {
            first ??= row;
            stepsCovered += row.Extent.SharedWith(extent).Steps(data.Pack.Calendar);
            if (!gapsAreZero && series!.ShortRows?.GapIn(row.Extent) is { } missing)
            {
                throw new CellException(RunProblems.MissingData(cell.Symbol, cell.Describe(data), missing));
            }

            if (cell.Symbol.IsFlow)
            {
                value = AddRow(value, row, extent, cell, data);
            }
            else if (row.Value == first.Value || series!.IsAveraged)
            {
                value = first.Value;
                varies |= row.Value != value;
            }
            else
            {
                throw LevelVaries(row, cell, data);
            }
        }

        if (first is null)
        {
            return null;
        }

        if (stepsCovered == extent.Steps(data.Pack.Calendar))
        {
            return varies ? Average(series!, extent, cell, data) : value;
        }

        if (!gapsAreZero)
        {
            var gap = FirstGap(evaluator, series!, extent, first.Extent);
            throw new CellException(RunProblems.MissingData(cell.Symbol, cell.Describe(data), gap));
        }

        // A level is zero in its gaps, so it has one value only if its rows are zero too.
        if (cell.Symbol.IsFlow || (value == 0 && !varies))
        {
            return value;
        }

        return series!.IsAveraged ? Average(series, extent, cell, data) : throw LevelVaries(first, cell, data);
    }

    /// <summary>Whether rows cover a time exactly, with no gap and none reaching outside it.</summary>
    public static bool Tile(DataSeries? series, Extent extent) =>
        series is not null
        && series.Rows(extent).All(row => extent.Contains(row.Extent))
        && series.Rows(extent).Sum(row => row.Extent.Steps(series.Calendar)) == extent.Steps(series.Calendar);

    public static decimal Add(decimal total, decimal term, Cell cell, DataTables data)
    {
        try
        {
            return Compilation.Residue.Add(total, term);
        }
        catch (OverflowException)
        {
            throw new CellException(RunProblems.Overflow(cell.Describe(data), cell.Symbol.Definitions[0]));
        }
    }

    private static decimal AddRow(decimal total, DataRow row, Extent asked, Cell cell, DataTables data)
    {
        if (asked.Contains(row.Extent) || row.Value == 0 || AreOneTime(row.Extent, asked, data.Pack.Calendar))
        {
            return Add(total, row.Value, cell, data);
        }

        var behind = data.Of(cell.Symbol)[cell.Key].ShortRows?.Behind(row.Extent) ?? [];
        if (behind.Count == 0)
        {
            throw new CellException(TooCoarse(cell, row.Extent.Label(data.Pack.Calendar), row.Origin, data));
        }

        var longest = behind.MaxBy(part => part.Length);
        var problem = TooCoarse(cell, longest.Describe(data.Pack.Calendar), longest.Origin, data);
        throw new CellException(problem with { Remedy = ShortRowProblems.TooCoarseRemedy });
    }

    // Where the clocks shift by half an hour, an hour of the clock may be a single interval.
    private static bool AreOneTime(Extent one, Extent other, TariffCalendar calendar) =>
        one.IsWithinDay && SecondRange.Of(one, calendar) == SecondRange.Of(other, calendar);

    private static Diagnostic TooCoarse(Cell cell, string covered, RowId origin, DataTables data) =>
        RunProblems.RowTooCoarse(cell.Describe(data), covered, data.Origins.Locate(origin));

    private static decimal Average(DataSeries series, Extent asked, Cell cell, DataTables data)
    {
        try
        {
            var total = series.Rows(asked).Sum(row => row.Value * SecondsIn(row.Extent.SharedWith(asked)));
            return total / SecondsIn(asked);
        }
        catch (OverflowException)
        {
            throw new CellException(RunProblems.Overflow(cell.Describe(data), cell.Symbol.Definitions[0]));
        }

        long SecondsIn(Extent time) => SecondRange.Of(time, series.Calendar).Length;
    }

    private static CellException LevelVaries(DataRow row, Cell cell, DataTables data)
    {
        var problem = RunProblems.LevelVaries(cell.Describe(data), data.Origins.Locate(row.Origin));
        return new CellException(problem with { Remedy = $"{problem.Remedy}; or, {ShortRowProblems.AverageRemedy}" });
    }

    private static string FirstGap(Evaluator evaluator, DataSeries series, Extent extent, Extent firstRow)
    {
        var timeline = evaluator.Timeline;
        var step = series.Intervals is null ? Grain.Hour : Grain.Interval;
        var slots = extent.SlotsOf(step, timeline.Calendar);
        var gap = timeline
            .Between(step, slots.First, slots.Last)
            .First(slot => !series.HasRows(evaluator.ExtentOf(step, slot)));
        return firstRow.IsWithinDay ? timeline.Calendar.Label(step, gap) : timeline.DaysOf(step, gap).First.ToString();
    }
}
