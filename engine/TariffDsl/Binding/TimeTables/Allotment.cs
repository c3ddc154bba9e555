using TariffDsl.Rules;

namespace TariffDsl.Binding;

/// <summary>Some steps that two rows both hold, by the rows' numbers.</summary>
internal sealed record Clash(int Row, int OtherRow, Stretch Steps);

/// <summary>Which row of a table holds each step of a day, or each day of a year.</summary>
internal sealed class Allotment
{
    private const int NoRow = -1;

    private readonly int[] _rows;

    public Allotment(int steps)
    {
        _rows = new int[steps];
        Clear();
    }

    public int Count => _rows.Length;

    /// <summary>The first steps that were given twice, if any were.</summary>
    public Clash? Clash { get; private set; }

    /// <summary>The first steps that no row holds, if there are any.</summary>
    public Stretch? Gap => Array.IndexOf(_rows, NoRow) is >= 0 and var first ? RunFrom(first, Count) : null;

    public bool IsSound => Clash is null && Gap is null;

    /// <summary>The number of a step's row; negative if it has none.</summary>
    public int this[int step] => _rows[step];

    public void Clear()
    {
        Array.Fill(_rows, NoRow);
        Clash = null;
    }

    /// <summary>Gives a row the steps at some places. Rows of one <paramref name="values"/> may share a step.</summary>
    public void Give(int row, Ring places, int placesInStep, int[]? values = null)
    {
        foreach (var stretch in places.Stretches)
        {
            var end = stretch.End / placesInStep;
            for (var step = stretch.First / placesInStep; step < end; step++)
            {
                var holder = _rows[step];
                if (holder == NoRow)
                {
                    _rows[step] = row;
                }
                else if (values is null || values[holder] != values[row])
                {
                    Clash ??= new Clash(row, holder, RunFrom(step, end));
                }
            }
        }
    }

    public void GiveRest(int row) => _rows.AsSpan().Replace(NoRow, row);

    private Stretch RunFrom(int first, int limit)
    {
        var length = _rows.AsSpan(first..limit).IndexOfAnyExcept(_rows[first]);
        return new Stretch(first, length < 0 ? limit : first + length);
    }
}
