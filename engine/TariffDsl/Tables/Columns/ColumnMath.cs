namespace TariffDsl.Tables;

/// <summary>
/// Exact arithmetic on columns. A result is null if it might not fit, or if an operand is null; the values must then
/// be worked out as decimals. A condition is a column of 1 and 0.
/// </summary>
internal static class ColumnMath
{
    public static Column? Add(Column? left, Column? right)
    {
        if (left is { IsZero: true })
        {
            return right;
        }

        return right is { IsZero: true } ? left : Sum<LaneOperations.Add>(left, right);
    }

    /// <summary>As <see cref="Add"/>, but the sum is left in some room, which the total may lie in already.</summary>
    public static Column? AddInto(ArraySegment<long> room, Column total, Column? term)
    {
        if (term is { IsZero: true })
        {
            return total;
        }

        if (term?.Scale != total.Scale || !total.LiesIn(room) || total.Bound + term.Bound > ScaledDigits.Most)
        {
            return Add(total, term)?.MovedTo(room);
        }

        LaneLoops.Map<LaneOperations.Add>(total, term, room);
        return new Column(room, total.Scale, total.Bound + term.Bound);
    }

    public static Column? Subtract(Column? left, Column? right) =>
        right is { IsZero: true } ? left : Sum<LaneOperations.Subtract>(left, right);

    public static Column? Negate(Column? column) => Subtract(Column.Zero, column);

    public static Column? Multiply(Column? left, Column? right)
    {
        if (left is null || right is null)
        {
            return null;
        }

        if (left.IsZero || right.IsOne)
        {
            return left;
        }

        return right.IsZero || left.IsOne ? right : Product(left, right, left.Scale + right.Scale);
    }

    /// <summary>One over a uniform column, if that is exact, as it is for 0.25 and 1000.</summary>
    public static Column? Reciprocal(Column? divisor)
    {
        if (divisor is not { IsUniform: true, IsZero: false })
        {
            return null;
        }

        var rest = divisor.Bound >> (int)long.TrailingZeroCount(divisor.Bound);
        while (rest % 5 == 0)
        {
            rest /= 5;
        }

        return rest == 1 ? Column.Of(1 / divisor[0]) : null;
    }

    /// <summary>The quotients, cut off at their last places. Those of a zero divisor mean nothing.</summary>
    public static WideColumn? Divide(Column? dividend, Column? divisor) =>
        Align(dividend, divisor) is { } both ? WideLoops.Divide(both.Left, both.Right) : null;

    /// <summary>A lane whose divisor is zero gets a value that means nothing.</summary>
    public static Column? Mod(Column dividend, Column divisor)
    {
        if (Align(dividend, divisor) is not { } both)
        {
            return null;
        }

        var room = Scratch.Take(Math.Max(both.Left.Digits.Length, both.Right.Digits.Length));
        LaneLoops.Mod(both.Left, both.Right, room);
        return Column.Measured(room, both.Scale);
    }

    public static Column? Min(Column? left, Column? right) => Extreme<LaneOperations.Min>(left, right);

    public static Column? Max(Column? left, Column? right) => Extreme<LaneOperations.Max>(left, right);

    public static Column? Less(Column? left, Column? right) => Compare<LaneOperations.Less>(left, right);

    public static Column? Equal(Column? left, Column? right) => Compare<LaneOperations.Equal>(left, right);

    public static Column? Not(Column? condition) => Equal(condition, Column.Zero);

    public static Column? IsNotZero(Column? column) => Not(Equal(column, Column.Zero));

    public static Column? Choose(Column condition, Column? then, Column? otherwise)
    {
        if (condition.IsUniform)
        {
            return condition.IsZero ? otherwise : then;
        }

        if (Align(then, otherwise) is not { } both)
        {
            return null;
        }

        var room = Scratch.Take(condition.Digits.Length);
        LaneLoops.Choose(condition, both.Left, both.Right, room);
        return new Column(room, both.Scale, both.Bound);
    }

    private static Column? Sum<T>(Column? left, Column? right)
        where T : struct, ILaneOperation
    {
        var both = Align(left, right);
        if (both?.BoundOfSum > ScaledDigits.Most)
        {
            both = Align(left!.Tightened(), right!.Tightened());
        }

        return both is { BoundOfSum: <= ScaledDigits.Most } terms ? Map<T>(terms, terms.Scale, terms.BoundOfSum) : null;
    }

    private static Column? Extreme<T>(Column? left, Column? right)
        where T : struct, ILaneOperation =>
        Align(left, right) is { } both ? Map<T>(both, both.Scale, both.Bound) : null;

    private static Column? Compare<T>(Column? left, Column? right)
        where T : struct, ILaneOperation => Align(left, right) is { } both ? Map<T>(both, scale: 0, bound: 1) : null;

    private static Column? Product(Column left, Column right, int scale)
    {
        if (scale > ScaledDigits.MostScale)
        {
            return null;
        }

        var fits =
            ScaledDigits.TryMultiply(left.Bound, right.Bound, out var bound)
            || ScaledDigits.TryMultiply(SizeOf(left), SizeOf(right), out bound);
        return fits ? Map<LaneOperations.Multiply>(new Operands(left, right), scale, bound) : null;
    }

    private static long SizeOf(Column column)
    {
        var (least, most) = LaneLoops.Range(column.Digits);
        return Math.Max(-least, most);
    }

    private static Operands? Align(Column? left, Column? right)
    {
        if (left is null || right is null)
        {
            return null;
        }

        var scale = Math.Max(left.Scale, right.Scale);
        return Raise(left, scale) is { } raisedLeft && Raise(right, scale) is { } raisedRight
            ? new Operands(raisedLeft, raisedRight)
            : null;
    }

    private static Column? Raise(Column column, int scale)
    {
        if (column.Scale == scale || (column.IsZero && column.IsUniform))
        {
            return column;
        }

        return Product(column, Column.Repeating(ScaledDigits.PowersOfTen[scale - column.Scale], 0), scale);
    }

    private static Column Map<T>(Operands operands, int scale, long bound)
        where T : struct, ILaneOperation
    {
        var (left, right) = operands;
        var room = Scratch.Take(Math.Max(left.Digits.Length, right.Digits.Length));
        LaneLoops.Map<T>(left, right, room);
        return left.IsUniform && right.IsUniform ? Column.Repeating(room[0], scale) : new Column(room, scale, bound);
    }

    private readonly record struct Operands(Column Left, Column Right)
    {
        /// <summary>Once they are aligned, only a zero has another scale.</summary>
        public int Scale => Math.Max(Left.Scale, Right.Scale);

        public long Bound => Math.Max(Left.Bound, Right.Bound);

        public long BoundOfSum => Left.Bound + Right.Bound;
    }
}
