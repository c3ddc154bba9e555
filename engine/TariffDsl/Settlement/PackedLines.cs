using System.Collections;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>A statement's lines, which stay packed and are made as they are read. Safe on any thread.</summary>
internal sealed class PackedLines : IReadOnlyList<StatementLine>
{
    private readonly DataTables _data;
    private readonly List<LineBlock> _blocks;
    private readonly int[] _starts;
    private OpenBlock? _lastOpened;

    /// <param name="periods">What was settled.</param>
    /// <param name="data">The whole run's data, which numbers the rows' members.</param>
    public PackedLines(IEnumerable<SettledPeriod> periods, DataTables data)
    {
        _data = data;
        _blocks = [.. periods.GroupBy(settled => settled.Period.Number).OrderBy(same => same.Key).SelectMany(Merged)];
        _starts = new int[_blocks.Count];
        for (var i = 0; i < _starts.Length; i++)
        {
            _starts[i] = Count;
            Count = checked(Count + _blocks[i].Count);
        }
    }

    public int Count { get; }

    public StatementLine this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            var found = Array.BinarySearch(_starts, index);
            var place = found >= 0 ? found : ~found - 1;
            var open = _lastOpened;
            if (open?.Place != place)
            {
                _lastOpened = open = new OpenBlock(place, LinesOf(_blocks[place]));
            }

            return open.Lines[index - _starts[place]];
        }
    }

    public IEnumerator<StatementLine> GetEnumerator()
    {
        foreach (var block in _blocks)
        {
            foreach (var line in LinesOf(block))
            {
                yield return line;
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // Parties with different calendars of reading cycles may still have one cycle in common.
    private static IEnumerable<LineBlock> Merged(IEnumerable<SettledPeriod> sameDays)
    {
        var blocks = sameDays.SelectMany(settled => settled.Blocks);
        return sameDays.Skip(1).Any()
            ? LineBlock.Pack(blocks.SelectMany(block => block.Unpack()).OrderBy(row => row.Key[0].Number))
            : blocks;
    }

    private StatementLine[] LinesOf(LineBlock block) =>
        Array.ConvertAll(block.Unpack(), row => LineSettler.LineOf(row, _data));

    private sealed record OpenBlock(int Place, StatementLine[] Lines);
}
