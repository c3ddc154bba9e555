namespace TariffDsl.Tables;

/// <summary>
/// Arithmetic on columns of either kind. It is that of <see cref="ColumnMath"/> while the digits fit, and widens where
/// they do not. A result is null if even that will not do, or if an operand is null.
/// </summary>
internal static class Widening
{
    public static AnyColumn? Add(AnyColumn? left, AnyColumn? right)
    {
        if (left is Column { IsZero: true } || right is Column { IsZero: true })
        {
            return left is Column { IsZero: true } ? right : left;
        }

        return (AnyColumn?)ColumnMath.Add(left as Column, right as Column)
            ?? WideLoops.Map(new WideOperations.Add(MayBeCutOff(left, right)), left, right);
    }

    public static AnyColumn? Subtract(AnyColumn? left, AnyColumn? right) =>
        (AnyColumn?)ColumnMath.Subtract(left as Column, right as Column) ?? Difference(left, right);

    public static AnyColumn? Negate(AnyColumn? column) => Subtract(Column.Zero, column);

    public static AnyColumn? Multiply(AnyColumn? left, AnyColumn? right) =>
        (left, right) switch
        {
            (null, _) or (_, null) => null,
            (Column { IsZero: true }, _) or (_, Column { IsOne: true }) => left,
            (_, Column { IsZero: true }) or (Column { IsOne: true }, _) => right,
            _ => (AnyColumn?)ColumnMath.Multiply(left as Column, right as Column)
                ?? WideLoops.Map(default(WideOperations.Multiply), left, right),
        };

    /// <summary>A lane whose divisor is zero gets a value that means nothing.</summary>
    public static AnyColumn? Divide(AnyColumn? dividend, AnyColumn? divisor)
    {
        if (divisor is not null && dividend is Column { IsZero: true })
        {
            return dividend;
        }

        return (AnyColumn?)ColumnMath.Multiply(dividend as Column, ColumnMath.Reciprocal(divisor as Column))
            ?? ColumnMath.Divide(dividend as Column, divisor as Column)
            ?? WideLoops.Map(default(WideOperations.Divide), dividend, divisor, cuts: true);
    }

    /// <summary>A negative lane gets a value that means nothing.</summary>
    public static AnyColumn? Root(AnyColumn? column) =>
        WideLoops.Map(default(WideOperations.Root), column, Column.Zero, cuts: true);

    public static AnyColumn? Min(AnyColumn? left, AnyColumn? right) =>
        (AnyColumn?)ColumnMath.Min(left as Column, right as Column)
        ?? WideLoops.Map(default(WideOperations.Min), left, right);

    public static AnyColumn? Max(AnyColumn? left, AnyColumn? right) =>
        (AnyColumn?)ColumnMath.Max(left as Column, right as Column)
        ?? WideLoops.Map(default(WideOperations.Max), left, right);

    public static Column? Less(AnyColumn? left, AnyColumn? right) =>
        ColumnMath.Less(left as Column, right as Column) ?? ColumnMath.Less(Order(left, right), Column.Zero);

    public static Column? Equal(AnyColumn? left, AnyColumn? right) =>
        ColumnMath.Equal(left as Column, right as Column) ?? ColumnMath.Not(Order(left, right));

    public static Column? IsNotZero(AnyColumn? column) => ColumnMath.Not(Equal(column, Column.Zero));

    /// <summary>A column with the same signs, for a caller that only asks where they are zero.</summary>
    public static Column? WithSignsOf(AnyColumn? column) => column as Column ?? Order(column, Column.Zero);

    public static AnyColumn? Choose(Column condition, AnyColumn? then, AnyColumn? otherwise)
    {
        if (condition.IsUniform)
        {
            return condition.IsZero ? otherwise : then;
        }

        return (AnyColumn?)ColumnMath.Choose(condition, then as Column, otherwise as Column)
            ?? WideLoops.Choose(condition, then, otherwise);
    }

    public static AnyColumn? Round(AnyColumn? column, int places, MidpointRounding mode) =>
        column is WideColumn wide
            ? WideRounding.Round(wide, places, mode)
            : ColumnRounding.Round(column as Column, places, mode);

    private static bool MayBeCutOff(AnyColumn? left, AnyColumn? right) =>
        left is WideColumn { MayBeCutOff: true } || right is WideColumn { MayBeCutOff: true };

    private static WideColumn? Difference(AnyColumn? left, AnyColumn? right) =>
        WideLoops.Map(new WideOperations.Subtract(MayBeCutOff(left, right)), left, right);

    private static Column? Order(AnyColumn? left, AnyColumn? right) => WideLoops.Signs(Difference(left, right));
}
