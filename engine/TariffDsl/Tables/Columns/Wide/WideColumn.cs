using System.Runtime.InteropServices;

namespace TariffDsl.Tables;

/// <summary>A column with room for all 28 places in every lane, for quotients, roots and long products.</summary>
internal sealed class WideColumn : AnyColumn
{
    public const int WordsPerLane = 3;

    private readonly ArraySegment<long> _words;

    /// <param name="words">The parts of each lane in turn; of only one for a uniform column.</param>
    /// <param name="mayBeCutOff">Whether a quotient such as 1/3 may lie behind it.</param>
    /// <param name="isUniform">Whether its one value is that of every lane.</param>
    public WideColumn(ArraySegment<long> words, bool mayBeCutOff, bool isUniform = false)
    {
        _words = words;
        MayBeCutOff = mayBeCutOff;
        LaneMask = isUniform ? 0 : -1;
    }

    public bool MayBeCutOff { get; }

    /// <inheritdoc cref="Column.LaneMask"/>
    public int LaneMask { get; }

    public bool IsUniform => LaneMask == 0;

    /// <summary>Only one for a uniform column.</summary>
    public ReadOnlySpan<WideNumber> Numbers => NumbersIn(_words);

    public override int Words => _words.Count;

    public override decimal this[int lane] => Numbers[lane & LaneMask].ToDecimal();

    public static Span<WideNumber> NumbersIn(ArraySegment<long> words) =>
        MemoryMarshal.Cast<long, WideNumber>(words.AsSpan());

    public static ArraySegment<long> TakeRoom(int lanes) => Scratch.Take(lanes * WordsPerLane);

    /// <summary>Null if the value is too large.</summary>
    public static WideColumn? Uniform(decimal value, bool mayBeCutOff) =>
        WideNumber.Of(value) is { } number ? Uniform(number, mayBeCutOff) : null;

    public static WideColumn Uniform(WideNumber number, bool mayBeCutOff) =>
        new(new[] { number.Whole, number.High, number.Low }, mayBeCutOff, isUniform: true);

    /// <summary>The same values; null if there are none, or if one is too large.</summary>
    public static WideColumn? Of(AnyColumn? values)
    {
        if (values is not Column column)
        {
            return values as WideColumn;
        }

        var room = TakeRoom(column.Digits.Length);
        var numbers = NumbersIn(room);
        if (!WideLoops.TryWiden(column, numbers))
        {
            return null;
        }

        return column.IsUniform ? Uniform(numbers[0], mayBeCutOff: false) : new WideColumn(room, mayBeCutOff: false);
    }

    public override WideColumn Slice(int first, int count) =>
        IsUniform ? this : new WideColumn(_words.Slice(first * WordsPerLane, count * WordsPerLane), MayBeCutOff);

    public override WideColumn Repeated(ReadOnlySpan<int> starts)
    {
        if (IsUniform)
        {
            return this;
        }

        var room = TakeRoom(starts[^1]);
        for (var lane = 0; lane < Numbers.Length; lane++)
        {
            NumbersIn(room)[starts[lane]..starts[lane + 1]].Fill(Numbers[lane]);
        }

        return new WideColumn(room, MayBeCutOff);
    }

    public override WideColumn Kept() => IsUniform ? this : new WideColumn(_words.ToArray(), MayBeCutOff);

    /// <summary>A copy in some room of its own length.</summary>
    public WideColumn MovedTo(ArraySegment<long> room)
    {
        if (IsUniform)
        {
            return this;
        }

        _words.CopyTo(room);
        return new WideColumn(room, MayBeCutOff);
    }

    public override decimal? Sum(int lanes) => TotalOf(0, lanes)?.ToDecimal();

    public override decimal Least() => WideLoops.Least(Numbers).ToDecimal();

    public override decimal Most() => WideLoops.Most(Numbers).ToDecimal();

    public override WideColumn LeastOfEach(ReadOnlySpan<int> starts) => OfEach(starts, WideLoops.Least);

    public override WideColumn MostOfEach(ReadOnlySpan<int> starts) => OfEach(starts, WideLoops.Most);

    public override IEnumerable<decimal> Greatest(int lanes, Column condition, int count)
    {
        var numbers = Numbers;
        var greatest = new PriorityQueue<WideNumber, decimal>();
        for (var lane = 0; lane < lanes; lane++)
        {
            var number = numbers[lane & LaneMask];
            var isFull = greatest.Count == count;
            if (condition.DigitsAt(lane) == 0 || (isFull && !greatest.Peek().IsBelow(number)))
            {
                continue;
            }

            greatest.Enqueue(number, number.ToDecimal());
            if (isFull)
            {
                greatest.Dequeue();
            }
        }

        return greatest.UnorderedItems.Select(item => item.Priority);
    }

    public override WideColumn? AddedUp(ReadOnlySpan<int> starts)
    {
        var room = TakeRoom(starts.Length - 1);
        var totals = NumbersIn(room);
        for (var i = 0; i < totals.Length; i++)
        {
            if (TotalOf(starts[i], starts[i + 1]) is not { Fits: true } total)
            {
                return null;
            }

            totals[i] = total;
        }

        return new WideColumn(room, MayBeCutOff);
    }

    public override WideColumn Limit(int sign) =>
        Uniform(new WideNumber(sign * (WideNumber.Most + 1), 0, 0), mayBeCutOff: false);

    // Null if all that is left may be the residue of terms that cancel.
    private WideNumber? TotalOf(int first, int end)
    {
        var total = WideLoops.Sum(this, first, end);
        return total.IsNearZero ? null : total;
    }

    private WideColumn OfEach(ReadOnlySpan<int> starts, Func<ReadOnlySpan<WideNumber>, WideNumber> pick)
    {
        if (IsUniform)
        {
            return this;
        }

        var room = TakeRoom(starts.Length - 1);
        var picked = NumbersIn(room);
        for (var i = 0; i < picked.Length; i++)
        {
            picked[i] = starts[i] < starts[i + 1] ? pick(Numbers[starts[i]..starts[i + 1]]) : default;
        }

        return new WideColumn(room, MayBeCutOff);
    }
}
