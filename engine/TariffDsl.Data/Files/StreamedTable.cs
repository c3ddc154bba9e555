namespace TariffDsl.Data.Files;

/// <summary>A table whose rows a library hands over one by one.</summary>
internal sealed class StreamedTable : RawTable
{
    private const int SampleCells = 200_000;

    private readonly IEnumerator<Row> _rest;
    private readonly List<Row> _sample;

    public StreamedTable(string name, string? sheet, IEnumerable<Row> rows)
        : base(name)
    {
        Sheet = sheet;
        _rest = rows.GetEnumerator();
        _sample = TakeSample(_rest, row => row.Cells.Length);
    }

    public override string? Sheet { get; }

    public override IEnumerable<Row> Sample => _sample;

    /// <summary>Takes rows until they hold enough cells to learn from, and reach past any title rows.</summary>
    public static List<T> TakeSample<T>(IEnumerator<T> rows, Func<T, int> widthOf)
    {
        var sample = new List<T>();
        var cells = 0;
        while (NeedsMore() && rows.MoveNext())
        {
            sample.Add(rows.Current);
            cells += widthOf(rows.Current) + 1;
        }

        return sample;

        bool NeedsMore() => cells < SampleCells || sample.Count <= DataLimits.TitleRows;
    }

    public override IEnumerable<Row> ReadRows()
    {
        foreach (var row in _sample)
        {
            yield return row;
        }

        while (_rest.MoveNext())
        {
            yield return _rest.Current;
        }
    }
}
