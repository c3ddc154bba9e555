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

    private static When Of(BoundExpression time, List<TimeLoop> loops)
    {
        switch (time)
        {
            case BoundVariable variable when loops.Find(loop => loop.Variable == variable.Variable) is { } loop:
                var last = Of(loop.To, loops);
                return loop.From == loop.To || last.IsEarlier ? last : When.Other;
            case BoundVariable:
                return When.Same;
            case BoundEnclosingTime enclosing:
                // The year that holds last month may still be this year.
                var inner = Of(enclosing.Inner, loops);
                return inner.IsEarlier && !enclosing.Type.Grain.NestsIn(inner.Step) ? When.Other : inner;
            case BoundCall { Function: Builtin.Month or Builtin.Date or Builtin.FirstDay or Builtin.LastDay } call:
                var whole = Of(call.Arguments[0], loops);
                return whole.IsEarlier ? whole : When.Other;
            case BoundBinary { Operator: Operator.Subtract } back when IsPositive(back.Right):
                var from = Of(back.Left, loops);
                return from.Timing == Timing.Same ? new When(Timing.Earlier, back.Type.Grain) : from;
            default:
                return When.Other;
        }
    }

    private static bool IsPositive(BoundExpression steps) =>
        steps switch
        {
            BoundNumber number => number.Value > 0,
            BoundReference { Type.Kind: TypeKind.Number } lag => lag.Symbol.Definitions.TrueForAll(IsPositive),
            _ => false,
        };

    private static bool IsPositive(Definition definition) =>
        definition is ParameterDefinition { MissingIsZero: false } stated
        && stated.Cells.Values.All(cell => cell.Number > 0);

    /// <summary>A timing. For an earlier time, <c>Step</c> is the grain by which it was stepped back.</summary>
    private readonly record struct When(Timing Timing, Grain Step = default)
    {
        public static When Same => new(Timing.Same);

        public static When Other => new(Timing.Other);

        public bool IsEarlier => Timing == Timing.Earlier;
    }
}
