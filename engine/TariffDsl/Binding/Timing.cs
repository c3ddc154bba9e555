using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>When a formula reads a name, compared with its own time.</summary>
internal enum Timing
{
    /// <summary>Its own time, a step that holds it, or steps inside those.</summary>
    Same,

    /// <summary>Certainly before its own time.</summary>
    Earlier,
    Other,
}

internal static class Timings
{
    public static Timing Of(BoundUse use, BoundFormula formula)
    {
        var loops =
            use.Time is BoundVariable own && own.Variable == formula.Time
                ? []
                : formula.Body.Descendants().OfType<BoundAggregate>().SelectMany(aggregate => aggregate.Times).ToList();
        return Of(use.Time, loops).Timing;
    }

    // 'Step' is the grain by which an earlier time was stepped back: the year that holds last month may still be this year.
    private static (Timing Timing, Grain Step) Of(BoundExpression time, List<TimeLoop> loops)
    {
        switch (time)
        {
            case BoundVariable variable when loops.Find(loop => loop.Variable == variable.Variable) is { } loop:
                var last = Of(loop.To, loops);
                return loop.From == loop.To || last.Timing == Timing.Earlier ? last : (Timing.Other, default);
            case BoundVariable:
                return (Timing.Same, default);
            case BoundEnclosingTime enclosing:
                var inner = Of(enclosing.Inner, loops);
                return inner.Timing == Timing.Earlier && !enclosing.Type.Grain.NestsIn(inner.Step)
                    ? (Timing.Other, default)
                    : inner;
            case BoundCall { Function: Builtin.Month or Builtin.Date or Builtin.FirstDay or Builtin.LastDay } call:
                return Of(call.Arguments[0], loops) is { Timing: Timing.Earlier } earlier
                    ? earlier
                    : (Timing.Other, default);
            case BoundBinary { Operator: Operator.Subtract } back when IsPositive(back.Right):
                var from = Of(back.Left, loops);
                return from.Timing == Timing.Same ? (Timing.Earlier, back.Type.Grain) : from;
            default:
                return (Timing.Other, default);
        }
    }

    private static bool IsPositive(BoundExpression steps) =>
        steps switch
        {
            BoundNumber number => number.Value > 0,
            BoundReference { Type.Kind: TypeKind.Number } lag => lag.Symbol.Definitions.TrueForAll(definition =>
                definition is ParameterDefinition { MissingIsZero: false } stated
                && stated.Cells.Values.All(cell => cell.Number > 0)
            ),
            _ => false,
        };
}
