namespace TariffDsl.Tables;

/// <summary>What the lanes of a column come to.</summary>
internal static class ColumnTotals
{
    public static decimal Sum(this Column column, int lanes)
    {
        if (column.IsUniform)
        {
            return column[0] * lanes;
        }

        // Each stretch is short enough for its total to fit.
        var stretch = (int)Math.Min(long.MaxValue / Math.Max(column.Bound, 1), lanes);
        var total = 0m;
        for (var first = 0; first < lanes; first += stretch)
        {
            total += column.ToDecimal(LaneLoops.Sum(column.Digits.Slice(first, Math.Min(stretch, lanes - first))));
        }

        return total;
    }

    public static decimal Least(this Column column) => column.ToDecimal(LaneLoops.Range(column.Digits).Least);

    public static decimal Most(this Column column) => column.ToDecimal(LaneLoops.Range(column.Digits).Most);

    /// <summary>The greatest few of the values for which a condition holds, in no order.</summary>
    public static IEnumerable<decimal> Greatest(this Column column, int lanes, Column condition, int count)
    {
        var greatest = new PriorityQueue<long, long>();
        var least = long.MinValue;
        for (var lane = 0; lane < lanes; lane++)
        {
            var digits = column.DigitsAt(lane);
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

        return greatest.UnorderedItems.Select(item => column.ToDecimal(item.Element));
    }

    /// <summary>
    /// A coarser column, whose lane <c>i</c> adds those from <c>starts[i]</c> up to <c>starts[i + 1]</c>. Null if it
    /// might not fit.
    /// </summary>
    public static Column? AddedUp(this Column column, ReadOnlySpan<int> starts)
    {
        if (column.IsZero)
        {
            return Column.Zero;
        }

        var mostLanes = ScaledDigits.Most / column.Bound;
        var room = Scratch.Take(starts.Length - 1);
        var totals = room.AsSpan();
        for (var i = 0; i < totals.Length; i++)
        {
            var lanes = starts[i + 1] - starts[i];
            if (lanes > mostLanes)
            {
                return null;
            }

            totals[i] = column.IsUniform
                ? column.DigitsAt(0) * lanes
                : LaneLoops.Sum(column.Digits.Slice(starts[i], lanes));
        }

        return Column.Measured(room, column.Scale);
    }
}
