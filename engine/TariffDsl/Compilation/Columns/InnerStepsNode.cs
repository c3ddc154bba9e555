using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>
/// An aggregate over the finer steps of each lane, as in <c>for h in d</c>. Its terms are worked out once, for the
/// steps of all the lanes.
/// </summary>
internal sealed class InnerStepsNode(Aggregation kind, Grain inner, Terms terms) : ColumnNode
{
    // Keeps scratch room small where a long run of days is cut into minutes.
    private const int MostSteps = 64 * 1024;

    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        var starts = frame.Timeline.StartsWithin(inner, lanes.Grain, lanes.Slots);
        if (starts[^1] is 0 or > MostSteps)
        {
            return null;
        }

        var first = frame.Timeline.StartOf(inner, lanes.Grain, lanes.Slots.First);
        var steps = StepsOf(lanes, first, starts);
        if (terms.Where.Evaluate(frame, steps) is not Column included)
        {
            return null;
        }

        var values = terms.Body.Evaluate(frame, steps.Where(included));
        if (kind is Aggregation.Sum or Aggregation.Count)
        {
            return Widening.Choose(included, values, Column.Zero)?.AddedUp(starts);
        }

        if (values is null || included.AddedUp(starts) is not { } counts || lanes.Unless(counts).AnyAreNeeded)
        {
            return null;
        }

        return kind switch
        {
            Aggregation.Min => Widening.Choose(included, values, values.Limit(1))?.LeastOfEach(starts),
            Aggregation.Max => Widening.Choose(included, values, values.Limit(-1))?.MostOfEach(starts),
            _ => Widening.Divide(Widening.Choose(included, values, Column.Zero)?.AddedUp(starts), counts),
        };
    }

    /// <summary>The steps of some lanes, of which only those in needed lanes are needed.</summary>
    private Lanes StepsOf(Lanes lanes, Slot first, ReadOnlySpan<int> starts)
    {
        var steps = new Lanes(inner, new SlotRange(first, first + (starts[^1] - 1)));
        if (lanes.AllAreNeeded)
        {
            return steps;
        }

        var needed = Scratch.Take(steps.Count);
        needed.AsSpan().Clear();
        for (var lane = lanes.NextNeeded(0); lane < lanes.Count; lane = lanes.NextNeeded(lane + 1))
        {
            needed.AsSpan(starts[lane]..starts[lane + 1]).Fill(1);
        }

        return steps.Where(Column.Measured(needed, scale: 0));
    }
}
