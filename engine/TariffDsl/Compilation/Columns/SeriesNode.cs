using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>A name or a hoisted part, read at the lanes' own slots or some steps from them.</summary>
internal sealed class SeriesNode(int site, int shift, bool mayBeCutOff) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        if (Shifted(frame.Timeline, lanes, shift, shift) is not { } slots)
        {
            return null;
        }

        var series = frame.Series(site);
        var readsAll = lanes.AllAreNeeded || frame.IsCheap(site);
        return (readsAll ? series.Read(slots) : null) ?? Gather(series, slots.First, lanes, frame.MayWiden);
    }

    /// <summary>The lanes' slots with each end moved; null if that leaves the calendar.</summary>
    public static SlotRange? Shifted(Timeline timeline, Lanes lanes, int firstShift, int lastShift)
    {
        if (firstShift == 0 && lastShift == 0)
        {
            return lanes.Slots;
        }

        var first = timeline.Shift(lanes.Grain, lanes.Slots.First, firstShift);
        var last = timeline.Shift(lanes.Grain, lanes.Slots.Last, lastShift);
        return first is null || last is null ? null : new SlotRange(first.Value, last.Value);
    }

    private AnyColumn? Gather(Operand series, Slot first, Lanes lanes, bool mayWiden)
    {
        var writer = new ColumnWriter(lanes.Count, mayWiden, mayBeCutOff);
        for (var lane = lanes.NextNeeded(0); lane < lanes.Count; lane = lanes.NextNeeded(lane + 1))
        {
            if (!writer.TryWrite(lane, 1, series.At(first + lane)))
            {
                return null;
            }
        }

        return writer.Result;
    }
}
