using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>A part of a formula that takes a billing period to lie within one month, quarter or year.</summary>
/// <param name="Node">The part.</param>
/// <param name="Time">The time whose billing periods must.</param>
/// <param name="Outer">The month, quarter or year.</param>
internal sealed record Nesting(BoundExpression Node, BoundExpression Time, Grain Outer)
{
    /// <summary>Whether it asks for the periods of a month, rather than for the month of a period.</summary>
    public bool ListsPeriods => Time.Type.Grain != Grain.Period;

    public static List<Nesting> In(BoundFormula formula) => [.. formula.Body.Descendants().SelectMany(Of)];

    private static IEnumerable<Nesting> Of(BoundExpression node) =>
        node switch
        {
            BoundEnclosingTime { Inner.Type.Grain: Grain.Period } time => [new(node, time.Inner, time.Type.Grain)],
            BoundCall { Function: Builtin.MonthOfYear, Arguments: [{ Type.Grain: Grain.Period } period] } =>
            [
                new(node, period, Grain.Month),
            ],
            BoundBilled => [],
            BoundReference reference => OfReference(reference),
            BoundAggregate aggregate => aggregate.Times.SelectMany(OfLoop),
            _ => [],
        };

    private static Nesting[] OfReference(BoundReference reference) =>
        (reference.Symbol.Grain, reference.Time.Type.Grain) switch
        {
            ({ } own and > Grain.Period, Grain.Period) => [new(reference, reference.Time, own)],
            (Grain.Period, var read and > Grain.Period) => [new(reference, reference.Time, read)],
            _ => [],
        };

    private static IEnumerable<Nesting> OfLoop(TimeLoop loop)
    {
        BoundExpression[] ends = loop.Variable.Type.Grain == Grain.Period ? [loop.From, loop.To] : [];
        return ends.Where(end => end.Type.Grain > Grain.Period).Select(end => new Nesting(end, end, end.Type.Grain));
    }
}
