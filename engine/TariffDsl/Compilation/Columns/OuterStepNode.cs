using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>
/// A part of an <see cref="InnerStepsNode"/>'s terms that goes by the outer time, as <c>Limit[d]</c> does inside
/// <c>for h in d</c>. It is worked out for the outer steps, and repeated for the inner ones.
/// </summary>
internal sealed class OuterStepNode(Grain outer, ColumnNode part) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        var timeline = frame.Timeline;
        var first = timeline.Enclosing(lanes.Grain, outer, lanes.Slots.First);
        var last = timeline.Enclosing(lanes.Grain, outer, lanes.Slots.Last);
        var steps = new Lanes(outer, new SlotRange(first, last));
        var starts = timeline.StartsWithin(lanes.Grain, outer, steps.Slots);
        if (starts[^1] != lanes.Count)
        {
            return null;
        }

        var needed = lanes.AllAreNeeded ? steps : steps.Where(NeededAmong(lanes, starts));
        return part.Evaluate(frame, needed)?.Repeated(starts);
    }

    private static Column NeededAmong(Lanes inner, ReadOnlySpan<int> starts)
    {
        var room = Scratch.Take(starts.Length - 1);
        var needed = room.AsSpan();
        var next = -1;
        for (var step = 0; step < needed.Length; step++)
        {
            next = next < starts[step] ? inner.NextNeeded(starts[step]) : next;
            needed[step] = next < starts[step + 1] ? 1 : 0;
        }

        return Column.Measured(room, scale: 0);
    }
}
