namespace TariffDsl.Tables;

// What the lanes of a column come to.
internal sealed partial class Column
{
    public override decimal? Sum(int lanes)
    {
        if (IsUniform)
        {
            return this[0] * lanes;
        }

        // Each stretch is short enough for its total to fit.
        var stretch = (int)Math.Min(long.MaxValue / Math.Max(Bound, 1), lanes);
        var total = 0m;
        for (var first = 0; first < lanes; first += stretch)
        {
            total += ToDecimal(LaneLoops.Sum(Digits.Slice(first, Math.Min(stretch, lanes - first))));
        }

        return total;
    }

    public override decimal Least() => ToDecimal(LaneLoops.Range(Digits).Least);

    public override decimal Most() => ToDecimal(LaneLoops.Range(Digits).Most);

    public override IEnumerable<decimal> Greatest(int lanes, Column condition, int count)
    {
        var greatest = new PriorityQueue<long, long>();
        var least = long.MinValue;
        for (var lane = 0; lane < lanes; lane++)
        {
            var digits = DigitsAt(lane);
            if (digits <= least || condition.DigitsAt(lane) == 0)
            {
                continue;
            }

            greatest.Enqueue(digits, digits);
            if (greatest.Count > count)
            {
                greatest.Dequeue();
                least = greatest.Peek();
            }
        }

        return greatest.UnorderedItems.Select(item => ToDecimal(item.Element));
    }

    public override Column? AddedUp(ReadOnlySpan<int> starts)
    {
        if (IsZero)
        {
            return Zero;
        }

        var mostLanes = ScaledDigits.Most / Bound;
        var room = Scratch.Take(starts.Length - 1);
        var totals = room.AsSpan();
        for (var i = 0; i < totals.Length; i++)
        {
            var lanes = starts[i + 1] - starts[i];
            if (lanes > mostLanes)
            {
                return null;
            }

            totals[i] = IsUniform ? DigitsAt(0) * lanes : LaneLoops.Sum(Digits.Slice(starts[i], lanes));
        }

        return Measured(room, Scale);
    }

    public override Column Limit(int sign) => Repeating(sign * Bound, Scale);

    public override Column LeastOfEach(ReadOnlySpan<int> starts) => ExtremesOfEach(starts, sign: -1);

    public override Column MostOfEach(ReadOnlySpan<int> starts) => ExtremesOfEach(starts, sign: 1);

    private Column ExtremesOfEach(ReadOnlySpan<int> starts, int sign)
    {
        if (IsUniform)
        {
            return this;
        }

        var room = Scratch.Take(starts.Length - 1);
        LaneLoops.ExtremesOfEach(Digits, starts, sign, room);
        return Measured(room, Scale);
    }
}
