using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>What an amount's formulas show of whether parts of a billing period add up to the whole.</summary>
/// <param name="Obstacle">Why they do not, except by chance.</param>
/// <param name="Doubt">Why only the figures can tell.</param>
internal sealed record ProportionVerdict(string? Obstacle, string? Doubt)
{
    public bool IsSound => Obstacle is null && Doubt is null;
}

/// <summary>
/// Reads from the formulas of one day whether an amount grows in step with the billing period. If it does not, each
/// part of a period would pay a whole fixed fee, or get a whole tier.
/// </summary>
internal sealed class Proportion(RulesInForce rules, Day day, MinorUnit unit)
{
    private readonly Dictionary<Symbol, Growth> _growths = [];
    private string? _doubt;

    /// <summary>Why a line is out of proportion to its period; null if it is not.</summary>
    public string? Obstacle(LineRule line) => Of(line.Symbol).Obstacle;

    public ProportionVerdict Of(Symbol symbol)
    {
        var growth = GrowthOf(symbol);
        if (growth.Fits(symbol.Grain == Grain.Period ? Growth.InStep : Growth.Steady))
        {
            return new ProportionVerdict(Obstacle: null, _doubt is null ? null : $"{symbol.Name} rests on {_doubt}");
        }

        var reason =
            growth == Growth.Irregular
                ? "has a fixed part, a tier, a cap, a peak, a coarse rounding "
                    + "or a date that belongs to the whole period"
                : "is not in proportion to the time or the use in the period, so each side would bill it in full";
        return new ProportionVerdict($"{symbol.Name} {reason}", Doubt: null);
    }

    private static bool IsThePeriod(BoundExpression time) =>
        time is BoundVariable or BoundEnclosingTime && time.Type == BoundType.Time(Grain.Period);

    private Growth GrowthOf(Symbol symbol)
    {
        if (rules.On(symbol, day) is not FormulaDefinition formula)
        {
            return symbol is { Grain: Grain.Period, IsFlow: true } ? Growth.InStep : Growth.Steady;
        }

        // A formula that reads its own past counts as steady while it is being looked at.
        if (_growths.TryAdd(symbol, Growth.Steady))
        {
            _growths[symbol] = GrowthOf(formula.Formula.Body);
        }

        if (symbol is { Grain: Grain.Period, IsFlow: false } && _growths[symbol] == Growth.Zero)
        {
            _doubt ??= $"{symbol.Name}, which data supplies for the whole period";
        }

        return _growths[symbol];
    }

    private Growth GrowthOf(BoundExpression expression) =>
        expression switch
        {
            BoundNumber { Value: 0 } or BoundCall { Function: Builtin.Undefined } => Growth.Zero,
            BoundBilled billed => OfBilled(billed),
            BoundReference reference => OfReference(reference),
            BoundCall { Function: Builtin.Hours or Builtin.Days } length => OfLength(length.Arguments[0]),
            BoundCall { Function: Builtin.Round, Arguments: [var amount, BoundNumber places] }
                when places.Value >= unit.Places => GrowthOf(amount),
            BoundEnclosingTime { Type.Grain: > Grain.Period } time when IsThePeriod(time.Inner) => Growth.Steady,
            BoundCall { Function: Builtin.MonthOfYear } month when IsThePeriod(month.Arguments[0]) => Growth.Steady,
            { Type: { Kind: TypeKind.Time, Grain: Grain.Period } } => Growth.Irregular,
            BoundNegation negation => GrowthOf(negation.Operand),
            BoundBinary binary => OfBinary(binary),
            BoundIf choice => OfChoice(choice),
            BoundAggregate aggregate => OfAggregate(aggregate),
            _ => SteadyIfItsPartsAre(expression),
        };

    private Growth OfLength(BoundExpression time) => IsThePeriod(time) ? Growth.InStep : GrowthOf(time);

    private Growth SteadyIfItsPartsAre(BoundExpression expression) =>
        expression.Children.All(child => GrowthOf(child).IsSteady) ? Growth.Steady : Growth.Irregular;

    private Growth OfBinary(BoundBinary binary) =>
        binary switch
        {
            { Operator: Operator.Multiply } => GrowthOf(binary.Left).Times(GrowthOf(binary.Right)),
            { Operator: Operator.Divide } => OfQuotient(binary),
            { Type.Kind: TypeKind.Number } => GrowthOf(binary.Left).Beside(GrowthOf(binary.Right)),
            { Operator: Operator.Equal or Operator.NotEqual, Right: BoundNumber { Value: 0 } } => OfZeroTest(
                binary.Left
            ),
            _ => SteadyIfItsPartsAre(binary),
        };

    private Growth OfQuotient(BoundBinary quotient)
    {
        var divisor = GrowthOf(quotient.Right);
        if (!divisor.IsSteady)
        {
            _doubt ??= "a ratio over the period, which each side would take anew";
        }

        return GrowthOf(quotient.Left).Over(divisor);
    }

    private Growth OfZeroTest(BoundExpression tested)
    {
        var growth = GrowthOf(tested);
        if (!growth.IsSteady)
        {
            _doubt ??= "a test of the period's total, which each side would make anew";
        }

        return growth == Growth.Irregular ? Growth.Irregular : Growth.Steady;
    }

    private Growth OfChoice(BoundIf choice) =>
        GrowthOf(choice.Condition).IsSteady ? GrowthOf(choice.Then).Beside(GrowthOf(choice.Else)) : Growth.Irregular;

    private Growth OfBilled(BoundBilled billed)
    {
        if (!IsSteadyTime(billed.Time))
        {
            return Growth.Irregular;
        }

        if (billed.Grain > Grain.Period)
        {
            return Growth.Steady;
        }

        _doubt ??= $"billed({billed.Symbol.Name}), which has sides only where its own line is split";
        return Growth.InStep;
    }

    private Growth OfReference(BoundReference reference)
    {
        if (!IsSteadyTime(reference.Time))
        {
            return Growth.Irregular;
        }

        var read = reference.Time.Type.Grain;
        if (read == Grain.Period && reference.AddsUpOverTime)
        {
            return GrowthOf(reference.Symbol).Times(Growth.InStep);
        }

        // A month's value, or a total over a month, is the same whichever part of the month reads it.
        var liesInPeriod = read <= Grain.Period && reference.Symbol.Grain <= Grain.Period;
        return liesInPeriod ? GrowthOf(reference.Symbol) : Growth.Steady;
    }

    private Growth OfAggregate(BoundAggregate aggregate)
    {
        var hasSteadyRanges = aggregate.Times.All(loop => IsSteadyTime(loop.From) && IsSteadyTime(loop.To));
        var hasSteadyFilter = aggregate.Where is null || GrowthOf(aggregate.Where).IsSteady;
        var term = hasSteadyRanges && hasSteadyFilter ? GrowthOf(aggregate.Body) : Growth.Irregular;
        var termCount = aggregate
            .Times.Where(loop => loop.From.Type.Grain == Grain.Period || loop.To.Type.Grain == Grain.Period)
            .Aggregate(Growth.Steady, (count, _) => count.Times(Growth.InStep));
        if (aggregate.Kind == Aggregation.Avg && !termCount.IsSteady)
        {
            _doubt ??= "an average over the period, which each side would take anew";
        }

        return aggregate.Kind switch
        {
            Aggregation.Sum => term.Times(termCount),
            Aggregation.Avg => term,
            Aggregation.Count when term.IsSteady => termCount,
            _ => term.IsSteady && termCount.IsSteady ? Growth.Steady : Growth.Irregular,
        };
    }

    private bool IsSteadyTime(BoundExpression time) => IsThePeriod(time) || GrowthOf(time).IsSteady;
}
