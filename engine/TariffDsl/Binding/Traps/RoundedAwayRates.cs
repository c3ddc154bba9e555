namespace TariffDsl.Binding;

/// <summary>Finds a stated value that is so small that rounding leaves nothing of it.</summary>
internal static class RoundedAwayRates
{
    private const int MostPlaces = 28;

    public static IEnumerable<Diagnostic> In(FormulaReading reading) =>
        reading
            .Nodes.OfType<BoundCall>()
            .Where(call => call.Function == Builtin.Round && LeavesNothing(call, reading))
            .Select(TrapProblems.RoundedAway);

    private static bool LeavesNothing(BoundCall round, FormulaReading reading)
    {
        var places = round.Arguments.Count > 1 ? reading.ValueOf(round.Arguments[1]) : 0;
        if (
            round.Arguments[0] is not BoundReference
            || reading.ValueOf(round.Arguments[0]) is not { } value
            || places is not (>= 0 and <= MostPlaces)
        )
        {
            return false;
        }

        return value != 0 && Math.Round(value, (int)places, MidpointRounding.AwayFromZero) == 0;
    }
}
