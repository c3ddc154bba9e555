namespace TariffDsl.Binding;

/// <summary>Finds a floor that lies above its cap, so that the value between them never counts.</summary>
internal static class CrossedBounds
{
    public static IEnumerable<Diagnostic> In(FormulaReading reading)
    {
        foreach (var call in reading.Nodes.OfType<BoundCall>())
        {
            if (BoundsOf(call, reading) is { } bounds && reading.ValueOf(bounds.Floor) > reading.ValueOf(bounds.Cap))
            {
                yield return TrapProblems.CrossedBounds(call, bounds.Value, bounds.Floor, bounds.Cap);
            }
        }
    }

    private static Bounds? BoundsOf(BoundCall call, FormulaReading reading)
    {
        if (call.Function == Builtin.Clamp)
        {
            return new Bounds(call.Arguments[0], call.Arguments[1], call.Arguments[2]);
        }

        if (
            Limited(call, reading) is not { Value: BoundCall nested } outer
            || Limited(nested, reading) is not { } inner
        )
        {
            return null;
        }

        return (call.Function, nested.Function) switch
        {
            (Builtin.Min, Builtin.Max) => new Bounds(inner.Value, Floor: inner.Limit, Cap: outer.Limit),
            (Builtin.Max, Builtin.Min) => new Bounds(inner.Value, Floor: outer.Limit, Cap: inner.Limit),
            _ => null,
        };
    }

    private static OneBound? Limited(BoundCall call, FormulaReading reading)
    {
        var limitsANumber = call is { Function: Builtin.Min or Builtin.Max, Type.Kind: TypeKind.Number };
        if (!limitsANumber || call.Arguments is not [var first, var second])
        {
            return null;
        }

        return reading.ValueOf(first) is null ? new OneBound(first, second) : new OneBound(second, first);
    }

    private sealed record OneBound(BoundExpression Value, BoundExpression Limit);

    private sealed record Bounds(BoundExpression Value, BoundExpression Floor, BoundExpression Cap);
}
