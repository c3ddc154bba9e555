using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Follows the time in units through one formula, and reports where values for different times meet.</summary>
internal sealed class TimeChecker(
    ExpressionDefinition definition,
    string currency,
    IReadOnlyDictionary<Symbol, TimeMeasure> known,
    List<Trap> traps
)
{
    private readonly Grain _step = definition.Symbol.Grain ?? Grain.Period;

    /// <summary>
    /// The measure of two values that are added, compared or chosen between; null if their times clash.
    /// </summary>
    public static TimeMeasure? Join(TimeMeasure left, TimeMeasure right)
    {
        if (left.IsBare != right.IsBare)
        {
            return left.IsBare ? right : left;
        }

        if (left.IsUnknown || right.IsUnknown)
        {
            return (left.Unit.Named.IsNone ? right : left).Forgotten();
        }

        if (!left.IsBinding && !right.IsBinding)
        {
            return left.Reading([.. left.Readings, .. right.Readings]);
        }

        var bound = left.IsBinding ? left : right;
        var other = left.IsBinding ? right : left;
        var shared = bound.Readings.Intersect(other.Readings).ToList();
        if (shared.Count > 0)
        {
            return bound.Reading(shared);
        }

        if (bound.CanBeTimeless)
        {
            return other;
        }

        // 500 kWh suits any time, but a day's use does not suit a month.
        var suitsAnyTime = other.IsBinding ? other.CanBeTimeless : !other.Pers.Any();
        return suitsAnyTime ? bound : null;
    }

    public TimeMeasure Of(BoundExpression expression) =>
        expression switch
        {
            BoundNumber number => TimeProducts.Number(number.Value, number.Unit),
            BoundReference reference => OfReference(reference),
            BoundFunctionCall call => Visiting(call.Arguments, TimeProducts.Stated(call.Symbol.Unit)),
            BoundNegation negation => Of(negation.Operand),
            BoundBinary binary => OfBinary(binary),
            BoundIf choice => OfChoice(choice),
            BoundCall call => OfCall(call),
            BoundAggregate aggregate => OfAggregate(aggregate),
            _ => TimeMeasure.Plain,
        };

    private static bool IsLevelOf(BoundExpression expression) =>
        expression is BoundReference { Symbol: { IsFlow: false, Grain: not null, Time.IsNone: true } };

    private TimeMeasure OfReference(BoundReference reference)
    {
        var symbol = reference.Symbol;

        // A formula that reads its own past is not known yet.
        var measure = known.GetValueOrDefault(symbol) ?? new TimeMeasure(PowerUnit.Of(symbol.Unit), []);
        return reference.AddsUpOverTime
            ? AddUp(measure, reference, symbol.Grain!.Value, reference.Time.Type.Grain)
            : measure;
    }

    private TimeMeasure OfBinary(BoundBinary binary)
    {
        if (binary.Left.Type.Kind != TypeKind.Number)
        {
            var isCountOfSteps = binary is { Type.Kind: TypeKind.Number, Left.Type.Kind: TypeKind.Time };
            var steps = isCountOfSteps ? TimeUnit.Of(binary.Left.Type.Grain) : TimeUnit.None;
            return Visiting(binary.Children, TimeMeasure.Plain.Reading([steps, TimeUnit.None]));
        }

        return binary.Operator switch
        {
            Operator.Multiply or Operator.Divide => TimeProducts.Of(FactorsOf(binary)),
            Operator.Add or Operator.Subtract => OfSum(binary, Of(binary.Left), Of(binary.Right)),
            _ => OfComparison(binary, Of(binary.Left), Of(binary.Right)),
        };
    }

    private List<TimeFactor> FactorsOf(BoundExpression expression)
    {
        if (expression is not BoundBinary { Operator: Operator.Multiply or Operator.Divide } product)
        {
            return [new TimeFactor(expression, Of(expression), Divides: false)];
        }

        var factors = FactorsOf(product.Left);
        factors.Add(new TimeFactor(product.Right, Of(product.Right), product.Operator == Operator.Divide));
        return factors;
    }

    private TimeMeasure OfSum(BoundBinary sum, TimeMeasure left, TimeMeasure right)
    {
        var doing = sum.Operator == Operator.Add ? "add" : "take the difference of";
        var both = Same(left, right, sum.OperatorPlace, doing);
        if (PowerTriangle.Third(left.Unit.Named, sum.Operator, right.Unit.Named, []) is { } square)
        {
            return both with { Unit = both.Unit with { Named = square } };
        }

        // 1 + Interest is a factor, and a yearly cap less a balance is what is left of it.
        var isGrowthFactor = both.Unit.Named.IsNone && left.IsBare != right.IsBare;
        var isRemainder = sum.Operator == Operator.Subtract && IsLevelOf(sum.Right) && both.PowerSum is null;
        var losesItsTime = isGrowthFactor || isRemainder;
        return both.IsBinding && losesItsTime ? both.Forgotten() : both;
    }

    private TimeMeasure OfComparison(BoundBinary test, TimeMeasure left, TimeMeasure right)
    {
        var both = Same(left, right, test.OperatorPlace, "compare");
        var isAgainstZero = test.Right is BoundNumber { Value: 0 };
        var mustBeAnAmount = both.IsBinding && !isAgainstZero;
        if (mustBeAnAmount && both.PowerSum is { } sum && !both.IsAmountFor(_step))
        {
            traps.Add(new Trap(sum.Rule, UnitTrapProblems.PowerAddedUp(sum)));
        }

        return TimeMeasure.Plain;
    }

    private TimeMeasure OfChoice(BoundIf choice)
    {
        Of(choice.Condition);
        var picksElse = TimeSums.LeavesOutSteps(choice.Condition);
        var picksThen = TimeSums.PicksOneStep(choice.Condition) || TimeSums.IsInstalment(choice);
        var then = picksThen ? OfOccasional(choice.Then) : Of(choice.Then);
        var otherwise = picksElse ? OfOccasional(choice.Else) : Of(choice.Else);
        return Same(then, otherwise, choice.Else.Place, "choose between");
    }

    /// <summary>
    /// A branch that is taken only now and then.
    /// A yearly fee may be billed in one month, beside a monthly one.
    /// </summary>
    private TimeMeasure OfOccasional(BoundExpression branch)
    {
        var found = new List<Trap>();
        var measure = new TimeChecker(definition, currency, known, found).Of(branch);
        var mixesTimes = found.RemoveAll(trap => trap.Warning.Code == UnitTrapProblems.MixedTimesCode) > 0;
        traps.AddRange(found);

        var isForLongerTime =
            measure is { IsBinding: true, PowerSum: null }
            && !measure.IsAmountFor(_step)
            && measure.Pers.Any(per => per > _step);
        return mixesTimes || isForLongerTime ? new TimeMeasure(measure.Unit, [TimeUnit.None]) : measure;
    }

    private TimeMeasure OfCall(BoundCall call)
    {
        var arguments = call.Arguments.Select(Of).ToList();
        var time = call.Arguments[0].Type.Grain;
        return call.Function switch
        {
            Builtin.Min or Builtin.Max or Builtin.Clamp => arguments.Aggregate(
                (a, b) => Same(a, b, call.Place, "compare")
            ),
            Builtin.Abs or Builtin.Round or Builtin.Floor or Builtin.Ceiling => arguments[0],
            Builtin.Hours when time == Grain.Hour => new TimeMeasure(
                PowerUnit.Hour,
                [TimeUnit.None, TimeUnit.Of(time)]
            ),
            Builtin.Hours => new TimeMeasure(PowerUnit.Hour, [TimeUnit.Steps(Grain.Hour, time)]),
            Builtin.Days => TimeMeasure.Plain.Reading([TimeUnit.Steps(Grain.Day, time)]),
            Builtin.DayOfMonth => TimeMeasure.Plain.Reading([TimeUnit.None, TimeUnit.Of(Grain.Day)]),
            Builtin.MonthOfYear => TimeMeasure.Plain.Reading([TimeUnit.None, TimeUnit.Of(Grain.Month)]),
            Builtin.Mod => Same(arguments[0], arguments[1], call.Place, "take the remainder of"),
            Builtin.Sqrt => RootOf(arguments[0]),
            Builtin.Pow when call.IsSquare && !arguments[0].Unit.Named.IsNone => SquareOf(arguments[0]),
            Builtin.Pow when arguments[0].IsBinding => TimeMeasure.Unknown,
            Builtin.Undefined => TimeMeasure.Plain with { IsBare = true },
            _ => TimeMeasure.Plain,
        };
    }

    private static TimeMeasure SquareOf(TimeMeasure side) =>
        side.Reading(side.Readings.Select(reading => reading * reading)) with
        {
            Unit = side.Unit * side.Unit,
        };

    private static TimeMeasure RootOf(TimeMeasure square)
    {
        var unit = new PowerUnit(square.Unit.Named.Root() ?? Unit.None, square.Unit.Hours / 2);
        return square.Reading(square.Readings.Select(reading => reading.Root()).OfType<TimeUnit>()) with
        {
            Unit = unit,
        };
    }

    private TimeMeasure OfAggregate(BoundAggregate aggregate)
    {
        var body = Visiting(aggregate.Children.Skip(1), Of(aggregate.Body));
        if (aggregate.Kind == Aggregation.Product)
        {
            return TimeMeasure.Plain;
        }

        if (aggregate.Kind is not (Aggregation.Sum or Aggregation.Count))
        {
            return body;
        }

        var total = aggregate.Kind == Aggregation.Count ? TimeMeasure.Plain : body;
        if (total.IsBinding && aggregate is { Times: [_, ..], Where: { } filter } && TimeSums.PicksOneStep(filter))
        {
            return total.Forgotten();
        }

        foreach (var loop in aggregate.Times.Reverse())
        {
            Grain? within = loop.From == loop.To ? loop.From.Type.Grain : null;
            total = AddUp(total, aggregate, loop.Variable.Type.Grain, within);
        }

        return total;
    }

    private TimeMeasure AddUp(TimeMeasure term, BoundExpression sum, Grain step, Grain? within)
    {
        if (!term.Unit.Named.IsPower || step == within)
        {
            return TimeSums.Of(term, step, within);
        }

        var symbols = sum.Descendants().OfType<BoundReference>().Select(reference => reference.Symbol).ToList();
        var isMeantToAddUp = symbols.Exists(symbol => symbol is { IsStatedFlow: true, Unit.IsPower: true });

        // A month's kWh shared out over its hours is still the energy of each hour.
        var isEnergyOfEachHour =
            step == Grain.Hour && term.Pers.Contains(Grain.Hour) && term.Readings.Contains(TimeUnit.Of(Grain.Month));
        var selectsTerms = sum is BoundAggregate aggregate && TimeSums.SelectsTerms(aggregate);
        if (isMeantToAddUp || isEnergyOfEachHour || selectsTerms)
        {
            return new TimeMeasure(term.Unit, [TimeUnit.None, .. TimeSums.Of(term, step, within).Readings]);
        }

        return TimeSums.OfPower(term, new PowerSum(definition, sum.Place, term.Unit.Named, step, within));
    }

    private TimeMeasure Same(TimeMeasure left, TimeMeasure right, Place at, string doing)
    {
        if (Join(left, right) is { } both)
        {
            return both;
        }

        var bound = left.IsBinding ? left : right;
        var other = left.IsBinding ? right : left;

        // A month's bill may well hold a charge on its highest day, or on last year's use.
        if (!other.IsBinding && bound.IsAmountFor(_step) && bound.Unit.Named.ToString() == currency)
        {
            return bound;
        }

        traps.Add(Clash(bound, other, at, doing));
        return bound.Forgotten();
    }

    private Trap Clash(TimeMeasure bound, TimeMeasure other, Place at, string doing)
    {
        if ((bound.PowerSum ?? other.PowerSum) is { } sum)
        {
            return new Trap(sum.Rule, UnitTrapProblems.PowerAddedUp(sum));
        }

        if (!bound.Pers.Any() || !other.Pers.Any())
        {
            var rate = bound.Pers.Any() ? other.StatedRate : bound.StatedRate;
            return new Trap(definition, UnitTrapProblems.MixedLengths(at.Span, doing, rate!));
        }

        var convertsOther = other.IsBinding && bound.IsAmountFor(_step);
        var from = (convertsOther ? other : bound).Pers.First();
        var to = (convertsOther ? bound : other).Pers.First();
        var isThePeriod = to == Grain.Month && definition.Symbol.Grain == Grain.Period && !other.IsBinding;
        return new Trap(definition, UnitTrapProblems.MixedTimes(at.Span, doing, from, isThePeriod ? Grain.Period : to));
    }

    private TimeMeasure Visiting(IEnumerable<BoundExpression> others, TimeMeasure result)
    {
        foreach (var other in others)
        {
            Of(other);
        }

        return result;
    }
}
