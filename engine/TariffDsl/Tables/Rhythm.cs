using System.Runtime.CompilerServices;
using static NodaTime.NodaConstants;

namespace TariffDsl.Tables;

/// <summary>How some stamps are spaced. All lengths are in seconds.</summary>
internal sealed class Rhythm
{
    private readonly Dictionary<long, Spacing> _byGap = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Rhythm(ReadOnlySpan<StampedCell> cells, HourClock clock)
    {
        Count = cells.Length;
        foreach (var cell in cells)
        {
            Grid = CommonDivisor(Grid, clock.SecondsPastHour(cell.Second));
        }

        var first = 0;
        while (first < cells.Length - 1)
        {
            var gaps = EqualGapsFrom(cells, first);
            AddRun(cells[first + 1].Second - cells[first].Second, gaps);
            first += gaps;
        }
    }

    public int Count { get; }

    /// <summary>The longest part of an hour that every stamp starts on the pack's clock.</summary>
    public int Grid { get; } = SecondsPerHour;

    /// <summary>The longest part of an hour that fits every gap between stamps.</summary>
    public int Stride { get; private set; } = SecondsPerHour;

    /// <summary>An hour at most.</summary>
    public int ShortestGap { get; private set; } = SecondsPerHour;

    /// <summary>The part of an hour that lies between half of the stamps or more; null if there is none.</summary>
    public int? CommonGap =>
        _byGap.Where(gap => SecondsPerHour % gap.Key == 0 && gap.Value.Gaps * 2 >= Count - 1).Min(gap => (int?)gap.Key);

    public static int CommonDivisor(int length, long other)
    {
        var rest = (int)(other % length);
        return rest == 0 ? length : CommonDivisor(rest, length);
    }

    /// <summary>How many gaps in a row are as long as the one after a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int EqualGapsFrom(ReadOnlySpan<StampedCell> cells, int first)
    {
        var gap = cells[first + 1].Second - cells[first].Second;
        var last = first + 1;
        while (last + 1 < cells.Length && cells[last + 1].Second - cells[last].Second == gap)
        {
            last++;
        }

        return last - first;
    }

    /// <summary>The most stamps in a row that lie a gap apart; 0 if no two do.</summary>
    public int LongestRunAt(int gap) => _byGap.GetValueOrDefault(gap).LongestRun;

    private void AddRun(long gap, int gaps)
    {
        Stride = CommonDivisor(Stride, gap);
        ShortestGap = (int)Math.Min(ShortestGap, gap);
        var before = _byGap.GetValueOrDefault(gap);
        _byGap[gap] = new Spacing(before.Gaps + gaps, Math.Max(before.LongestRun, gaps + 1));
    }

    private readonly record struct Spacing(int Gaps, int LongestRun);
}
