namespace TariffDsl.Tables.Correcting;

/// <summary>A correction, and the data's rows that gave any of its time.</summary>
internal sealed record CorrectedRow(TimedRow Now, TimedRow[] Replaced)
{
    public bool IsChange => Replaced is not [var only] || only.Time != Now.Time || only.Value != Now.Value;

    public Correction Describe(DataSeries series, Origins origins)
    {
        var members = series.Symbol.Dimensions.Select((one, i) => KeyValuePair.Create(one.Name, series.Members[i]));
        return new Correction(series.Symbol.Name, [.. members], ValueOf(Now), [.. Replaced.Select(ValueOf)]);

        RowValue ValueOf(TimedRow row) =>
            new(row.Label(series.Calendar), Diagnostics.Numbers.Exact(row.Value), origins.Locate(row.Origin));
    }
}
