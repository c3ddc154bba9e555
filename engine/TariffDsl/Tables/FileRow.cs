namespace TariffDsl.Tables;

/// <summary>A row as its file has it: one of a series' own, or a short row behind one of those.</summary>
/// <param name="Step">The time of the series' own row.</param>
/// <param name="Value">In the unit of its name.</param>
/// <param name="Origin">Where it is.</param>
/// <param name="Short">Set if it is not the whole of the step.</param>
internal sealed record FileRow(Extent Step, decimal Value, RowId Origin, ShortRow? Short = null)
{
    public bool IsPower => Short?.Is(RowTraits.Power) == true;

    /// <summary>What its start does not say of it.</summary>
    public string? Remark =>
        Short is { } row ? $"{(IsPower ? "its power " : "")}for {ShortRow.DescribeLength(row.Length)}" : null;

    /// <summary>The rows behind some of a series' own, as far as they overlap a time.</summary>
    public static List<FileRow> Behind(IEnumerable<DataRow> steps, DataSeries series, Extent time)
    {
        var rows = steps.SelectMany(step => Behind(step, series));
        if (time.Interval is null)
        {
            // A level's row may lie behind two steps.
            return series.ShortRows is null ? [.. rows] : [.. rows.DistinctBy(row => row.Short ?? (object)row.Step)];
        }

        var interval = SecondRange.Of(time, series.Calendar);
        return [.. rows.Where(row => row.Short is not { } part || part.SecondsIn(interval) > 0)];
    }

    private static IEnumerable<FileRow> Behind(DataRow step, DataSeries series)
    {
        var parts = series.ShortRows?.Behind(step.Extent) ?? [];
        var isWhole =
            parts is [var only]
            && !only.Is(RowTraits.Power)
            && only.Length == SecondRange.Of(step.Extent, series.Calendar).Length;
        return parts.Count == 0 || isWhole
            ? [new FileRow(step.Extent, step.Value, step.Origin)]
            : parts.Select(part => new FileRow(step.Extent, part.ValueIn(series.Store), part.Origin, part));
    }
}
