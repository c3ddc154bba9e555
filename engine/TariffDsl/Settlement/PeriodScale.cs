using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>
/// Decides whether a line bills half as much for half a period of steady use. That asks less than
/// <see cref="Proportion"/>:
/// a tier that shrinks with the period passes, and so does use that is read from an earlier period.
/// </summary>
internal sealed class PeriodScale(RulesInForce rules, Day day)
{
    private readonly Dictionary<Symbol, Growth> _known = [];

    public bool Scales(LineRule line)
    {
        var wanted = line.Symbol.Grain == Grain.Period ? Growth.InStep : Growth.Steady;
        return Of(line.Symbol).Beside(wanted) == wanted;
    }

    private Growth Of(Symbol symbol)
    {
        if (rules.On(symbol, day) is not FormulaDefinition formula)
        {
            return symbol is { Grain: Grain.Period, IsFlow: true } ? Growth.InStep : Growth.Steady;
        }

        // A formula that reads its own past is judged by its other parts.
        if (_known.TryAdd(symbol, Growth.Zero))
        {
            _known[symbol] = Of(formula.Formula.Body);
        }

        return _known[symbol];
    }

    private Growth Of(BoundExpression expression) =>
        expression switch
        {
            BoundNumber { Value: 0 } or BoundCall { Function: Builtin.Undefined } => Growth.Zero,
            { Type.Kind: not (TypeKind.Number or TypeKind.Condition) } => Growth.Steady,
            BoundReference reference => OfReference(reference),
            BoundNegation negation => Of(negation.Operand),
            BoundBinary binary => OfBinary(binary),
            BoundCall call => OfCall(call),
            BoundIf choice => Given(choice.Condition, Of(choice.Then).Beside(Of(choice.Else))),
            BoundAggregate aggregate => Given(aggregate.Where, OfAggregate(aggregate)),
            _ => SteadyIfPartsAre(expression),
        };

    private Growth OfReference(BoundReference reference)
    {
        var grain = reference.Time.Type.Grain;
        if (grain > Grain.Period || reference.Symbol.Grain > Grain.Period)
        {
            return Growth.Steady;
        }

        var own = Of(reference.Symbol);
        return grain == Grain.Period && reference.AddsUpOverTime ? own.Times(Growth.InStep) : own;
    }

    private Growth OfBinary(BoundBinary binary)
    {
        var both = Of(binary.Left).Beside(Of(binary.Right));
        return binary.Operator switch
        {
            Operator.Multiply => Of(binary.Left).Times(Of(binary.Right)),
            Operator.Divide => Of(binary.Left).Times(Of(binary.Right).Inverse),
            Operator.Add or Operator.Subtract => both,
            Operator.Equal when binary.Children.Any(IsEndOfPeriod) => Growth.Mixed,
            _ => both == Growth.Mixed ? Growth.Mixed : Growth.Steady,
        };
    }

    private Growth OfCall(BoundCall call) =>
        call.Function switch
        {
            Builtin.Hours or Builtin.Days when call.Arguments[0].Type.Grain == Grain.Period => Growth.InStep,
            Builtin.Min or Builtin.Max or Builtin.Clamp => call
                .Arguments.Select(Of)
                .Aggregate((all, one) => all.Beside(one)),
            Builtin.Abs or Builtin.Round => Of(call.Arguments[0]),
            _ => SteadyIfPartsAre(call),
        };

    private Growth OfAggregate(BoundAggregate aggregate)
    {
        var terms = aggregate.Times.Any(RunsThroughPeriod) ? Growth.InStep : Growth.Steady;
        return aggregate.Kind switch
        {
            Aggregation.Sum => Of(aggregate.Body).Times(terms),
            Aggregation.Count => Given(aggregate.Body, terms),
            _ => Of(aggregate.Body),
        };
    }

    private Growth Given(BoundExpression? condition, Growth growth) =>
        condition is not null && Of(condition) == Growth.Mixed ? Growth.Mixed : growth;

    private Growth SteadyIfPartsAre(BoundExpression expression) =>
        expression.Children.Aggregate(Growth.Steady, (all, part) => all.Beside(Of(part)));

    private static bool RunsThroughPeriod(TimeLoop loop)
    {
        var isFromEndToEnd = IsEndOfPeriod(loop.From) && IsEndOfPeriod(loop.To);
        return loop.Variable.Type.Grain < Grain.Period && (loop.From.Type.Grain == Grain.Period || isFromEndToEnd);
    }

    private static bool IsEndOfPeriod(BoundExpression time) =>
        time is BoundCall { Function: Builtin.FirstDay or Builtin.LastDay, Arguments: [{ Type.Grain: Grain.Period }] };

    /// <summary>
    /// The power of the period's length that a value grows by. Zero fits any power, and a fee plus use fits none.
    /// </summary>
    private sealed record Growth(int? Power, bool IsZero = false)
    {
        public static Growth Zero { get; } = new(0, IsZero: true);

        public static Growth Steady { get; } = new(0);

        public static Growth InStep { get; } = new(1);

        public static Growth Mixed { get; } = new(Power: null);

        public Growth Inverse => this with { Power = -Power };

        public Growth Times(Growth other) => IsZero || other.IsZero ? Zero : new Growth(Power + other.Power);

        /// <summary>The growth of a sum of the two, or of a choice between them.</summary>
        public Growth Beside(Growth other)
        {
            if (IsZero)
            {
                return other;
            }

            return other.IsZero || other == this ? this : Mixed;
        }
    }
}
