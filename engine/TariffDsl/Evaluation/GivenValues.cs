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
        var (data, extent) = (evaluator.Data, evaluator.ExtentOf(cell.Grain, cell.Slot));
        var (value, covered) = (0m, 0L);
        DataRow? first = null;
        foreach (var row in series?.Rows(extent) ?? [])
        {
            first ??= row;
            covered +=
                Hour.Earlier(row.Extent.LastHour, extent.LastHour)
                - Hour.Later(row.Extent.FirstHour, extent.FirstHour)
                + 1;
            if (!cell.Symbol.IsFlow)
            {
                value =
                    row.Value == first.Value
                        ? row.Value
                        : throw new CellException(
                            RunProblems.LevelVaries(cell.Describe(data), data.Origins.Locate(row.Origin))
                        );
            }
            else if (extent.Contains(row.Extent) || row.Value == 0)
            {
                value = Add(value, row.Value, cell, data);
            }
            else
            {
                throw new CellException(
                    RunProblems.RowTooCoarse(
                        cell.Describe(data),
                        row.Extent.Label(data.Pack.Calendar),
                        data.Origins.Locate(row.Origin)
                    )
                );
            }
        }

        if (first is null || covered == extent.Hours || (gapsAreZero && (cell.Symbol.IsFlow || value == 0)))
        {
            return first is null ? null : value;
        }

        throw new CellException(
            gapsAreZero
                ? RunProblems.LevelVaries(cell.Describe(data), data.Origins.Locate(first.Origin))
                : RunProblems.MissingData(
                    cell.Symbol,
                    cell.Describe(data),
                    FirstGap(evaluator, series!, extent, first.Extent.IsHour)
                )
        );
    }

    /// <summary>Whether rows cover a time exactly, with no gap and none reaching outside it.</summary>
    public static bool Tile(DataSeries? series, Extent extent) =>
        series is not null
        && series.Rows(extent).All(row => extent.Contains(row.Extent))
        && series.Rows(extent).Sum(row => row.Extent.Hours) == extent.Hours;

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

    private static string FirstGap(Evaluator evaluator, DataSeries series, Extent extent, bool byHour)
    {
        var timeline = evaluator.Timeline;
        var gap = timeline
            .SlotsIn(Grain.Hour, extent.Days)
            .First(hour => !series.Rows(evaluator.ExtentOf(Grain.Hour, hour)).Any());
        var day = timeline.DaysOf(Grain.Hour, gap).First;
        return byHour ? timeline.Calendar.Label(Grain.Hour, gap) : timeline.Calendar.Label(Grain.Day, Slot.Of(day));
    }
}
