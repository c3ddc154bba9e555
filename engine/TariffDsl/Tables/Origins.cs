namespace TariffDsl.Tables;

/// <summary>Numbers every row of every data file, so that a cell can say where it came from in four bytes.</summary>
internal sealed class Origins
{
    private readonly List<Run> _runs = [];
    private int _next;

    /// <summary>The number of <paramref name="firstRow"/>; the rows after it have the numbers after that. Safe on any thread.</summary>
    public RowId Reserve(string source, int firstRow, int count)
    {
        lock (_runs)
        {
            if (
                _runs is not [.., var last]
                || last.Source != source
                || last.FirstRow + (_next - last.FirstOrigin) != firstRow
            )
            {
                _runs.Add(new Run(_next, source, firstRow));
            }

            _next = checked(_next + count);
            return _next - count;
        }
    }

    public SourceLocation Locate(RowId origin)
    {
        lock (_runs)
        {
            var run = _runs.FindLast(candidate => candidate.FirstOrigin <= origin)!;
            return new SourceLocation(run.Source, run.FirstRow + (origin - run.FirstOrigin));
        }
    }

    private sealed record Run(RowId FirstOrigin, string Source, int FirstRow);
}
