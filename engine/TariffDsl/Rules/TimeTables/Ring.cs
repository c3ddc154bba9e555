namespace TariffDsl.Rules;

/// <summary>Neighbouring places of a <see cref="Ring"/>, from <c>First</c> up to but not including <c>End</c>.</summary>
internal readonly record struct Stretch(int First, int End)
{
    public int Last => End - 1;
}

/// <summary>
/// Some of the places in a cycle, counted from 0: months, days of the week, days of the year or minutes of the day.
/// </summary>
internal sealed class Ring
{
    private readonly int _size;
    private readonly Stretch[] _stretches;

    /// <summary>A stretch that does not end after it starts runs over the cycle's end.</summary>
    public Ring(int size, IEnumerable<Stretch> stretches)
    {
        _size = size;
        var merged = new List<Stretch>();
        foreach (var next in stretches.SelectMany(Unwrapped).OrderBy(stretch => stretch.First))
        {
            if (merged is [.., var last] && next.First <= last.End)
            {
                merged[^1] = last with { End = Math.Max(last.End, next.End) };
            }
            else
            {
                merged.Add(next);
            }
        }

        _stretches = [.. merged];
    }

    /// <summary>In order; none touches another or runs over the cycle's end.</summary>
    public ReadOnlySpan<Stretch> Stretches => _stretches;

    public bool IsWhole => _stretches is [{ First: 0 } only] && only.End == _size;

    public static Ring Whole(int size) => new(size, [new Stretch(0, size)]);

    public bool Contains(int place)
    {
        foreach (var stretch in _stretches)
        {
            if (place < stretch.End)
            {
                return place >= stretch.First;
            }
        }

        return false;
    }

    /// <summary>The stretches as a reader would list them, with those that meet at the cycle's end as one.</summary>
    public IEnumerable<string> Describe(Func<Stretch, string> describe)
    {
        if (_stretches is [{ First: 0 } first, .. var middle, var last] && last.End == _size)
        {
            return middle.Append(last with { End = first.End }).Select(describe);
        }

        return _stretches.Select(describe);
    }

    private Stretch[] Unwrapped(Stretch stretch) =>
        stretch.End > stretch.First ? [stretch] : [stretch with { End = _size }, stretch with { First = 0 }];
}
