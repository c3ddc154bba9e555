using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Finds times of different kinds whose starts compare otherwise than "is in, before or after".</summary>
internal static class MixedTimes
{
    public static IEnumerable<Diagnostic> In(FormulaReading reading)
    {
        foreach (var comparison in reading.Nodes.OfType<BoundBinary>().Where(IsMixed))
        {
            var finerIsLeft = comparison.Left.Type.Grain < comparison.Right.Type.Grain;
            var finer = finerIsLeft ? comparison.Left : comparison.Right;
            var coarser = finerIsLeft ? comparison.Right : comparison.Left;
            var relation = finerIsLeft ? comparison.Operator : Logic.Mirrored(comparison.Operator);

            // "Before it" and "from it on" turn on the start alone.
            var isSound =
                relation is Operator.Less or Operator.GreaterOrEqual || StartsA(coarser.Type.Grain, finer, reading);
            if (!isSound)
            {
                yield return TrapProblems.MixedTimes(comparison, finer, coarser);
            }
        }
    }

    private static bool IsMixed(BoundBinary binary) =>
        binary.Operator.IsComparison()
        && binary.Left.Type.Kind == TypeKind.Time
        && binary.Left.Type != binary.Right.Type;

    /// <summary>Whether a time is sure to start where a step of the grain does.</summary>
    private static bool StartsA(Grain grain, BoundExpression time, FormulaReading reading)
    {
        if (reading.ValueOf(time) is { } day)
        {
            return IsFirstDay(day, grain, reading.Pack.Calendar);
        }

        return time switch
        {
            BoundCall { Function: Builtin.FirstDay } first => grain.NestsIn(first.Arguments[0].Type.Grain),
            BoundCall { Function: Builtin.Month } month => IsFirstMonth(reading.ValueOf(month.Arguments[1]), grain),
            BoundCall { Function: Builtin.Date } date => reading.ValueOf(date.Arguments[2]) == 1
                && IsFirstMonth(reading.ValueOf(date.Arguments[1]), grain),
            BoundCall { Function: Builtin.Min or Builtin.Max } call => call.Arguments.All(one =>
                StartsA(grain, one, reading)
            ),
            BoundIf choice => StartsA(grain, choice.Then, reading) && StartsA(grain, choice.Else, reading),
            _ => reading.ParameterOf(time) is { } dates && AreFirstDays(dates, grain, reading.Pack.Calendar),
        };
    }

    private static bool AreFirstDays(ParameterDefinition dates, Grain grain, TariffCalendar calendar) =>
        dates.Cells.Values.All(cell => IsFirstDay(cell.Number, grain, calendar));

    private static bool IsFirstMonth(decimal? month, Grain grain) =>
        grain switch
        {
            Grain.Period or Grain.Month => true,
            Grain.Quarter => month % 3 == 1,
            Grain.Year => month == 1,
            _ => false,
        };

    private static bool IsFirstDay(decimal dayNumber, Grain grain, TariffCalendar calendar)
    {
        if (dayNumber < Day.Earliest.Number || dayNumber > Day.Latest.Number)
        {
            return false;
        }

        // Of billing periods, only those that open a month are the same in every run.
        var step = grain == Grain.Period ? Grain.Month : grain;
        var first = calendar.DaysAround(step, new Day((int)dayNumber)).First;
        return first.Number == dayNumber;
    }
}
