using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>A part that compiled code works out, once for each run of lanes in which it cannot change.</summary>
/// <param name="code">Its value for one lane's slot.</param>
/// <param name="step">The grain by which it may change; null if it is the same in every lane.</param>
/// <param name="mayBeCutOff">Whether a quotient such as 1/3 may lie behind it.</param>
internal sealed class CellsNode(Lazy<Func<Frame, int, decimal>> code, Grain? step, bool mayBeCutOff) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        var first = lanes.Slots.First;
        var lane = lanes.NextNeeded(0);
        if (step is not { } grain)
        {
            return AnyColumn.Of(code.Value(frame, (first + lane).Number), mayBeCutOff);
        }

        var writer = new ColumnWriter(lanes.Count, frame.MayWiden, mayBeCutOff);
        while (lane < lanes.Count)
        {
            var slot = first + lane;
            var count = Math.Min(LastOfRun(frame.Timeline, lanes.Grain, grain, slot) - slot + 1, lanes.Count - lane);
            if (!writer.TryWrite(lane, count, code.Value(frame, slot.Number)))
            {
                return null;
            }

            lane = lanes.NextNeeded(lane + count);
        }

        return writer.Result;
    }

    private static Slot LastOfRun(Timeline timeline, Grain inner, Grain outer, Slot slot)
    {
        if (inner == outer)
        {
            return slot;
        }

        var enclosing = timeline.Enclosing(inner, outer, slot);
        return outer == Grain.Hour
            ? timeline.LastInside(inner, outer, enclosing)
            : timeline.LastIn(inner, timeline.DaysOf(outer, enclosing));
    }
}
