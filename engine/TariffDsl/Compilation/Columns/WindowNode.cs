using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>A rolling aggregate. Its terms are worked out once, for all the slots that any lane's window holds.</summary>
internal sealed class WindowNode(Aggregation kind, Window window, ColumnNode body) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        if (SeriesNode.Shifted(frame.Timeline, lanes, window.First, window.Last) is not { } slots)
        {
            return null;
        }

        if (body.Evaluate(frame, StepsOf(lanes, slots)) is not { } terms)
        {
            return null;
        }

        // Each pass doubles how many terms a lane holds, and a window is a few such runs laid end to end.
        AnyColumn? result = null;
        var runs = terms;
        var covered = 0;
        for (var length = 1; covered < window.Count; length *= 2)
        {
            runs = length == 1 ? runs : Doubled(runs, length / 2, slots.Count - length + 1);
            if (runs is null)
            {
                return null;
            }

            if ((window.Count & length) != 0)
            {
                var next = runs.Slice(covered, lanes.Count);
                result = covered == 0 ? next : Terms.Join(kind, result, next);
                covered += length;
            }
        }

        return Terms.Complete(kind, result, window.Count);
    }

    /// <summary>The slots of all the windows, of which only those in a needed lane's window are needed.</summary>
    private Lanes StepsOf(Lanes lanes, SlotRange slots)
    {
        var steps = new Lanes(lanes.Grain, slots);
        if (lanes.AllAreNeeded)
        {
            return steps;
        }

        var needed = Scratch.Take(slots.Count);
        needed.AsSpan().Clear();
        var marked = 0;
        for (var lane = lanes.NextNeeded(0); lane < lanes.Count; lane = lanes.NextNeeded(lane + 1))
        {
            for (marked = Math.Max(marked, lane); marked < lane + window.Count; marked++)
            {
                needed[marked] = 1;
            }
        }

        return steps.Where(Column.Measured(needed, scale: 0));
    }

    private AnyColumn? Doubled(AnyColumn runs, int length, int count) =>
        Terms.Join(kind, runs.Slice(0, count), runs.Slice(length, count));
}
