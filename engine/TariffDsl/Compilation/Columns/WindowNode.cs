using TariffDsl.Binding;
using TariffDsl.Tables;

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

        if (body.Evaluate(frame, new Lanes(lanes.Grain, slots)) is not { } terms)
        {
            return null;
        }

        var result = new RunningResult(lanes.Count);
        for (var step = 0; step < window.Count; step++)
        {
            using var scratch = Scratch.Open();
            if (!Terms.TryJoin(kind, result, terms.Slice(step, lanes.Count)))
            {
                return null;
            }
        }

        return Terms.Complete(kind, result.Column, window.Count);
    }
}
