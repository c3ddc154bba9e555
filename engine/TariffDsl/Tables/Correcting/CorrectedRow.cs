using TariffDsl.Diagnostics;

namespace TariffDsl.Tables.Correcting;

/// <summary>A correction, and the data's rows that gave any of its time.</summary>
internal sealed record CorrectedRow(TimedRow Now, TimedRow[] Replaced)
{
    public bool IsChange => Replaced is not [var only] || only.Time != Now.Time || only.Value != Now.Value;

    /// <summary>The one of some corrections, in order of time, that covers a second; null if none does.</summary>
    public static CorrectedRow? Holding(long second, IReadOnlyList<CorrectedRow> rows)
    {
        var low = 0;
        var high = rows.Count - 1;
        while (low <= high)
        {
            var middle = (low + high) / 2;
            var time = rows[middle].Now.Time;
            if (time.Holds(second))
            {
                return rows[middle];
            }

            if (second < time.Start)
            {
                high = middle - 1;
            }
            else
            {
                low = middle + 1;
            }
        }

        return null;
    }

    public Correction Describe(DataSeries series, Origins origins)
    {
        var members = series.Symbol.Dimensions.Select((one, i) => KeyValuePair.Create(one.Name, series.Members[i]));
        return new Correction(series.Symbol.Name, [.. members], ValueOf(Now), [.. Replaced.Select(ValueOf)]);

        RowValue ValueOf(TimedRow row) =>
            new(row.Label(series.Calendar), Numbers.Exact(row.Value), origins.Locate(row.Origin));
    }
}
