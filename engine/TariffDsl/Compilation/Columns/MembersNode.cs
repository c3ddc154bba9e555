using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>An aggregate over members, worked out in every lane at once.</summary>
internal sealed class MembersNode(int site, Aggregation kind, Terms terms) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        var result = new RunningResult(lanes.Count);
        var count = 0;
        foreach (var member in frame.Terms(site))
        {
            // A market has thousands of terms, so only the result so far outlasts each.
            using var scratch = Scratch.Open();
            if (terms.Where.Evaluate(member, lanes) is not Column included)
            {
                return null;
            }

            if (included.IsZero)
            {
                continue;
            }

            if (!Terms.TryJoin(kind, result, TermOf(member, lanes, included)))
            {
                return null;
            }

            count++;
        }

        return Complete(result.Column, count);
    }

    private AnyColumn? TermOf(Frame member, Lanes lanes, Column included)
    {
        // Only in a total can a zero stand for a term that is left out.
        var canLeaveOut = included.IsUniform || kind is Aggregation.Sum or Aggregation.Count;
        return canLeaveOut
            ? Widening.Choose(included, terms.Body.Evaluate(member, lanes.Where(included)), Column.Zero)
            : null;
    }

    private AnyColumn? Complete(AnyColumn? result, int count) =>
        kind is Aggregation.Sum or Aggregation.Count ? result ?? Column.Zero : Terms.Complete(kind, result, count);
}
