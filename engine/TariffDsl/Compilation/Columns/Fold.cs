using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>An aggregate's innermost loop over intervals, hours or days, which a column can stand in for.</summary>
/// <param name="aggregate">The aggregate.</param>
/// <param name="hoisting">The members in scope inside it.</param>
/// <param name="outerTimes">The time indexes that the compiled code around it holds.</param>
internal sealed class Fold(BoundAggregate aggregate, Hoisting hoisting, Variable[] outerTimes)
{
    /// <summary>A shorter loop is quicker cell by cell.</summary>
    public const int FewestLanes = 8;

    /// <summary>A longer run is taken a part at a time, so that the steps in between stay in the processor's cache.</summary>
    public const int MostLanes = 4_096;

    private readonly Lazy<ColumnPlan?> _plan = new(() =>
        new ColumnPlanner(hoisting, aggregate.Times[^1].Variable).PlanOfTerms(aggregate)
    );

    public ColumnPlan? Plan => _plan.Value;

    public static bool Suits(BoundAggregate aggregate) =>
        aggregate.Kind != Aggregation.Product && aggregate.Times[^1].Variable.Type.Grain <= Grain.Day;

    /// <summary>A frame's values, with the slots of the times around the loop put in.</summary>
    public int[] ValuesFor(Frame frame, int[] times)
    {
        int[] values = [.. frame.Values];
        for (var i = 0; i < times.Length; i++)
        {
            values[outerTimes[i].Ordinal] = times[i];
        }

        return values;
    }

    /// <summary>Null if the terms cannot be had as columns. Only <c>nth_greatest</c> has a <paramref name="rank"/>.</summary>
    public Folded? Run(Frame frame, SlotRange slots, int rank)
    {
        var folded = new Folded(aggregate.Kind, rank);
        var grain = aggregate.Times[^1].Variable.Type.Grain;
        foreach (var run in slots.InRunsOf(MostLanes))
        {
            if (!TryAdd(folded, frame, new Lanes(grain, run)))
            {
                return null;
            }
        }

        return folded;
    }

    private bool TryAdd(Folded folded, Frame frame, Lanes lanes)
    {
        using var scratch = Scratch.Open();
        var (where, body) = Plan!.Terms;
        return where.Evaluate(frame, lanes) is Column included
            && body.Evaluate(frame, lanes.Where(included)) is { } terms
            && folded.TryAdd(terms, included, lanes.Count);
    }
}
