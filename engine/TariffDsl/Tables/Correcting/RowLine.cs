using System.Runtime.InteropServices;

namespace TariffDsl.Tables.Correcting;

/// <summary>One series' rows in order of time.</summary>
internal sealed class RowLine(IEnumerable<TimedRow> rows)
{
    private readonly List<TimedRow> _rows = [.. rows.OrderBy(row => row.Time.Start)];

    public IReadOnlyList<TimedRow> Rows => _rows;

    /// <summary>The rows that share any of a time, provided that no two rows overlap.</summary>
    public ReadOnlySpan<TimedRow> Touching(SecondRange time)
    {
        var first = FirstEndingAfter(time.Start);
        var end = first;
        while (end < _rows.Count && _rows[end].Time.Start < time.End)
        {
            end++;
        }

        return CollectionsMarshal.AsSpan(_rows)[first..end];
    }

    /// <summary>The row that holds a second, or else the next, or else the last; null if there are none.</summary>
    public TimedRow? Near(long second) =>
        _rows.Count == 0 ? null : _rows[Math.Min(FirstEndingAfter(second), _rows.Count - 1)];

    /// <summary>The stretches of a time that no row covers.</summary>
    public List<SecondRange> GapsIn(SecondRange time)
    {
        var gaps = new List<SecondRange>();
        var covered = time.Start;
        foreach (var row in Touching(time))
        {
            if (row.Time.Start > covered)
            {
                gaps.Add(new SecondRange(covered, row.Time.Start));
            }

            covered = row.Time.End;
        }

        if (covered < time.End)
        {
            gaps.Add(new SecondRange(covered, time.End));
        }

        return gaps;
    }

    private int FirstEndingAfter(long second)
    {
        var low = 0;
        var high = _rows.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (_rows[middle].Time.End > second)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;
    }
}
