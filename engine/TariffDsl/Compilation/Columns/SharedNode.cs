using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>A part that many members have in common, such as a test of the calendar. It is worked out once for all.</summary>
/// <param name="site">Its site.</param>
/// <param name="variables">The ordinals of the variables that it reads, other than the lanes' own.</param>
/// <param name="part">How to work it out.</param>
internal sealed class SharedNode(int site, int[] variables, ColumnNode part) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        if (!frame.IsCheap(site))
        {
            return part.Evaluate(frame, lanes);
        }

        var name = new ColumnName(this, new Key(frame.Values).Pick(variables), lanes.Slots);
        var shared = frame.Recall(name, () => part.Evaluate(frame, lanes.All));
        return shared ?? (lanes.AllAreNeeded ? null : part.Evaluate(frame, lanes));
    }
}
