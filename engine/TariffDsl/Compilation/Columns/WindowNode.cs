using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>A rolling aggregate. Its terms are worked out once, for all the slots that any lane's window holds.</summary>
internal sealed class WindowNode(Aggregation kind, Window window, ColumnNode body) : ColumnNode
{
    protected override Column? Compute(Frame frame, Lanes lanes)
    {
        if (SeriesNode.Shifted(frame.Timeline, lanes, window.First, window.Last) is not { } slots)
        {
            return null;
        }

        if (body.Evaluate(frame, new Lanes(lanes.Grain, slots)) is not { } terms)
        {
            return null;
        }

        var room = Scratch.Take(lanes.Count);
        var result = terms.Slice(0, lanes.Count);
        for (var step = 1; step < window.Count && result is not null; step++)
        {
            using var scratch = Scratch.Open();
            result = Terms.JoinInto(room, kind, result, terms.Slice(step, lanes.Count));
        }

        return Terms.Complete(kind, result, window.Count);
    }
}
