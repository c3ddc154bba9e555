namespace TariffDsl.Binding;

/// <summary>Finds ranges that always end before they start, such as <c>M-1 .. M-11</c>.</summary>
internal static class EmptyRanges
{
    private const int MonthsInYear = 12;
    private const int MostDaysInMonth = 31;

    public static IEnumerable<Diagnostic> In(FormulaReading reading) =>
        reading
            .Nodes.OfType<BoundAggregate>()
            .SelectMany(aggregate => aggregate.Times)
            .Where(loop => IsBackwards(loop, reading))
            .Select(TrapProblems.EmptyRange);

    private static bool IsBackwards(TimeLoop loop, FormulaReading reading)
    {
        var from = PositionOf(loop.From, reading);
        var to = PositionOf(loop.To, reading);
        if (loop.From.Type != loop.To.Type || from.Origin != to.Origin)
        {
            return false;
        }

        // In M-Lookback .. M-1, a parameter of zero switches the range off.
        var hasParameter = FormulaReading.ReadsAName(loop.From) || FormulaReading.ReadsAName(loop.To);
        return from.Steps - to.Steps > (hasParameter ? 1 : 0);
    }

    private static Position PositionOf(BoundExpression time, FormulaReading reading)
    {
        if (StepsOf(time, reading) is { } stated)
        {
            return new Position("", stated);
        }

        switch (time)
        {
            case BoundBinary { Left: not BoundCall { Function: Builtin.Date } } shift
                when StepsOf(shift.Right, reading) is { } steps:
                return PositionOf(shift.Left, reading).Plus(shift.Operator == Operator.Add ? steps : -steps);
            case BoundCall { Function: Builtin.Month } call when StepsOf(call.Arguments[1], reading) is { } month:
                return PositionOf(call.Arguments[0], reading).InParts(MonthsInYear).Plus(month);
            case BoundCall { Function: Builtin.Date } call
                when StepsOf(call.Arguments[1], reading) is { } month && StepsOf(call.Arguments[2], reading) is { } day:
                return PositionOf(call.Arguments[0], reading)
                    .InParts(MonthsInYear)
                    .Plus(month)
                    .InParts(MostDaysInMonth)
                    .Plus(day);
            default:
                return new Position(FormulaPrinter.Canonical(time), 0);
        }
    }

    private static double? StepsOf(BoundExpression expression, FormulaReading reading) =>
        (double?)reading.ValueOf(expression);

    /// <summary>A time as a number of steps from another. Two with one origin can be put in order.</summary>
    private sealed record Position(string Origin, double Steps)
    {
        public Position Plus(double steps) => this with { Steps = Steps + steps };

        public Position InParts(int parts) => new($"{Origin} in {parts}", Steps * parts);
    }
}
