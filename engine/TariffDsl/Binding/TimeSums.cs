using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>The time in the unit of a sum over time.</summary>
internal static class TimeSums
{
    /// <summary>
    /// A value added up over the steps of a longer time, or over a range if <paramref name="within"/> is null.
    /// </summary>
    public static TimeMeasure Of(TimeMeasure term, Grain step, Grain? within)
    {
        // A running total or a rolling one covers a time that only a run can tell.
        if (within is null && (!term.IsBinding || term.IsAmountFor(step)))
        {
            return term.Forgotten();
        }

        var counted = Counted(term, step, within);
        return term.CanBeTimeless ? counted.Reading([.. counted.Readings, TimeUnit.None]) : counted;
    }

    /// <summary>Power does not add up: thirty daily peaks are so many kW-days.</summary>
    public static TimeMeasure OfPower(TimeMeasure term, PowerSum sum)
    {
        var level = term.PowerSum is null ? term.Reading([TimeUnit.None]) : term;
        return Counted(level, sum.Step, sum.Within) with { PowerSum = term.PowerSum ?? sum };
    }

    /// <summary>Whether a condition singles out one step, as <c>month_of_year(M) == 1</c> does.</summary>
    public static bool PicksOneStep(BoundExpression condition) =>
        NamedConditions
            .Unfolded(condition)
            .Exists(node => node is BoundBinary { Operator: Operator.Equal } test && IsOnCalendar(test));

    /// <summary>Whether a condition fails only in the steps that it names, as <c>month_of_year(M) != 1</c> does.</summary>
    public static bool LeavesOutSteps(BoundExpression condition)
    {
        var namesSteps =
            condition
            is BoundBinary { Operator: Operator.NotEqual }
                or BoundBinary { List: not null }
                or BoundReference;
        return namesSteps
            && NamedConditions
                .Unfolded(condition)
                .Exists(node => node is BoundBinary { Operator: Operator.NotEqual } test && IsOnCalendar(test));
    }

    /// <summary>
    /// Whether a choice bills a fraction in some steps only, as a fee spread over four summer months does.
    /// </summary>
    public static bool IsInstalment(BoundIf choice) =>
        NamedConditions.Unfolded(choice.Condition).Exists(node => node is BoundCall { Function: Builtin.MonthOfYear })
        && choice.Else is BoundNumber { Value: 0 }
        && choice.Then.Descendants().Exists(DividesByCount);

    /// <summary>
    /// Whether a sum selects or weighs its terms, as one that finds the load in the system's peak hour does.
    /// </summary>
    public static bool SelectsTerms(BoundAggregate sum)
    {
        var nodes = NamedConditions.Unfolded(sum);
        var hasEquality = nodes.Exists(node =>
            node is BoundBinary { Operator: Operator.Equal, Left.Type.Kind: TypeKind.Number or TypeKind.Time }
        );
        var hasWeight = nodes.Exists(node =>
            node is BoundReference { Type.Kind: TypeKind.Number, Symbol: { Unit.IsNone: true, Grain: not null } }
        );
        return hasEquality || hasWeight || nodes.Exists(DividesByCount);
    }

    /// <summary>Whether dividing a sum by this may give its average. A thousand is a change of unit instead.</summary>
    public static bool IsCount(BoundExpression divisor) =>
        divisor switch
        {
            BoundNumber number => number.Unit?.IsNone != false && IsCount(number.Value),
            BoundReference reference => reference.Symbol.Unit.IsNone
                && reference.Symbol.Definitions.TrueForAll(MayBeCount),
            BoundCall { Function: Builtin.Min or Builtin.Max } call => call.Arguments.Any(IsCount),
            BoundAggregate aggregate => aggregate.Kind == Aggregation.Count
                || aggregate.Body is BoundNumber
                || IsCount(aggregate.Body),
            BoundBinary { Operator: Operator.Add or Operator.Subtract } sum => sum.Left.Type.Kind == TypeKind.Time
                || IsCount(sum.Left),
            _ => divisor is BoundCall { Function: Builtin.MonthOfYear or Builtin.DayOfMonth },
        };

    private static bool DividesByCount(BoundExpression node) =>
        node is BoundBinary { Operator: Operator.Divide } quotient && IsCount(quotient.Right);

    private static bool IsCount(decimal value) => decimal.IsInteger(value) && value is not (1 or 1_000 or 1_000_000);

    private static bool MayBeCount(Definition definition) =>
        definition switch
        {
            InputDefinition input => input.UnitText is not ("ratio" or "%"),
            ParameterDefinition parameter => parameter.Cells.Values.Any(cell => IsCount(cell.Number)),
            _ => true,
        };

    private static TimeMeasure Counted(TimeMeasure term, Grain step, Grain? within)
    {
        var count = within is { } whole ? TimeUnit.Steps(step, whole) : TimeUnit.Of(step);
        return term.Reading(term.Readings.Select(reading => reading * count)) with { IsBare = false };
    }

    private static bool IsOnCalendar(BoundBinary test) => test.Children.Any(IsCalendar);

    private static bool IsCalendar(BoundExpression side) =>
        side.Type.Kind == TypeKind.Time || (side is BoundCall call && ReadsCalendar(call.Function));

    private static bool ReadsCalendar(Builtin function) =>
        function
            is Builtin.MonthOfYear
                or Builtin.DayOfMonth
                or Builtin.DayOfWeek
                or Builtin.HourOfDay
                or Builtin.MinuteOfHour;
}
