using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>A value outside a range. It is one row, or the total of several with the origin of the first.</summary>
internal sealed record Outlier(Definition Definition, DataSeries Series, DataRow Row, ValueRange Range)
{
    public bool IsTotal { get; init; }

    /// <summary>How many of its name's steps a row of a flow covers, each of which has the range.</summary>
    public int Steps { get; init; } = 1;

    public bool IsTooLow => Row.Value / Steps < Range.Min?.Value;
}

/// <summary>
/// Finds the values of one name that are outside a range. The range of a flow is for one step of its own time, so
/// shorter rows are added up and a longer row is spread out.
/// </summary>
internal sealed class OutlierFinder(Calculation calculation, Definition definition, ValueRange range)
{
    private readonly PackedRange _whole = new(range);

    // That a month has at least 100 says nothing of one of its hours, but that it has at least 0 does.
    private readonly PackedRange _ofPart = new(
        new ValueRange(range.Min?.Value == 0 ? range.Min : null, range.Max?.Value == 0 ? range.Max : null)
    );

    private Symbol Symbol => definition.Symbol;

    private Timeline Timeline => field ??= calculation.EvaluatorFor(calculation.Periods[0]).Timeline;

    /// <summary>Whether a series has no outlier on any day, as far as that shows without adding up its rows.</summary>
    public bool IsSurelyWithin(DataSeries series) =>
        IsForEachRow(series) && !series.RowsOutside(_whole, Extent.Always).Any();

    public IEnumerable<Outlier> In(DataSeries series, DayRange days)
    {
        var during = calculation.Data.ExtentOf(days);
        if (IsForEachRow(series))
        {
            return RowsOutside(series, during, _whole);
        }

        var ofWrongSign = RowsOutside(series, during, _ofPart);
        return ofWrongSign.Any() ? ofWrongSign : StepsOutside(series, during, Symbol.Grain!.Value);
    }

    private bool IsForEachRow(DataSeries series) =>
        Symbol is not { IsFlow: true, Grain: { } grain } || series.OnlyGrain == grain || _ofPart.Range == range;

    private IEnumerable<Outlier> RowsOutside(DataSeries series, Extent during, PackedRange packed) =>
        series.RowsOutside(packed, during).Select(row => new Outlier(definition, series, row, range));

    private IEnumerable<Outlier> StepsOutside(DataSeries series, Extent during, Grain grain) =>
        series
            .Rows(during)
            .GroupBy(row => StepsHolding(row.Extent, grain))
            .Select(rows => Total(series, rows.Key, [.. rows], grain))
            .Where(total => !range.Holds(total.Row.Value / total.Steps));

    private Extent StepsHolding(Extent row, Grain grain) =>
        grain switch
        {
            Grain.Hour when row.Interval is not null => Extent.OfHour(row.FirstHour, row.Days.First),
            <= Grain.Hour => row,
            _ => calculation.Data.ExtentOf(calculation.Supports.Windows.Widen(row.Days, grain)),
        };

    private Outlier Total(DataSeries series, Extent time, List<DataRow> rows, Grain grain)
    {
        var total = new DataRow(time, SumOf(rows), rows.Min(row => row.Origin));
        return new Outlier(definition, series, total, range)
        {
            IsTotal = rows.Count > 1,
            Steps =
                grain <= Grain.Hour
                    ? time.SlotsOf(grain, Timeline.Calendar).Count
                    : Math.Max(1, Timeline.SlotsIn(grain, time.Days).Count()),
        };
    }

    private static decimal SumOf(List<DataRow> rows)
    {
        try
        {
            return rows.Sum(row => row.Value);
        }
        catch (OverflowException)
        {
            return rows.Sum(row => (double)row.Value) < 0 ? decimal.MinValue : decimal.MaxValue;
        }
    }
}
