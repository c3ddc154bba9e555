using TariffDsl.Diagnostics;

namespace TariffDsl.Tables;

/// <summary>Numbers every row of every data file, so that a cell can say where it came from in four bytes.</summary>
internal sealed class Origins
{
    private readonly List<Run> _runs = [];
    private RowId _next;

    /// <summary>The highest number so far.</summary>
    public RowId Last => _next + -1;

    /// <summary>
    /// The number of <paramref name="firstRow"/>; the rows after it have the numbers after that. Safe on any thread.
    /// </summary>
    public RowId Reserve(string source, int firstRow, int count)
    {
        lock (_runs)
        {
            var first = _next;
            if (count > Limits.DataRows - first.Number)
            {
                throw new TariffException(TableProblems.TooManyRows(new SourceLocation(source, firstRow)));
            }

            var continuesLastRun = _runs is [.., var last] && last.Source == source && last.RowOf(first) == firstRow;
            if (!continuesLastRun)
            {
                _runs.Add(new Run(first, source, firstRow));
            }

            _next = first + count;
            return first;
        }
    }

    /// <summary>The same numbers, to which more can be added without changing these.</summary>
    public Origins Copy()
    {
        lock (_runs)
        {
            var copy = new Origins { _next = _next };
            copy._runs.AddRange(_runs);
            return copy;
        }
    }

    public SourceLocation Locate(RowId origin)
    {
        lock (_runs)
        {
            var run = _runs.FindLast(candidate => candidate.FirstOrigin <= origin)!;
            return new SourceLocation(run.Source, run.RowOf(origin));
        }
    }

    private sealed record Run(RowId FirstOrigin, string Source, int FirstRow)
    {
        public int RowOf(RowId origin) => FirstRow + (origin - FirstOrigin);
    }
}
