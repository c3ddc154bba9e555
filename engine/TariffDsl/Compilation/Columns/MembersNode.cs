using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>An aggregate over members, worked out in every lane at once.</summary>
internal sealed class MembersNode(int site, Aggregation kind, Terms terms) : ColumnNode
{
    protected override Column? Compute(Frame frame, Lanes lanes)
    {
        var room = Scratch.Take(lanes.Count);
        Column? result = null;
        var count = 0;
        foreach (var member in frame.Terms(site))
        {
            // A market has thousands of terms, so only the result so far outlasts each.
            using var scratch = Scratch.Open();
            if (terms.Where.Evaluate(member, lanes) is not { } included)
            {
                return null;
            }

            if (included.IsZero)
            {
                continue;
            }

            result = Join(room, result, TermOf(member, lanes, included));
            if (result is null)
            {
                return null;
            }

            count++;
        }

        return Complete(result, count);
    }

    private Column? TermOf(Frame member, Lanes lanes, Column included)
    {
        // Only in a total can a zero stand for a term that is left out.
        var canLeaveOut = included.IsUniform || kind is Aggregation.Sum or Aggregation.Count;
        return canLeaveOut
            ? ColumnMath.Choose(included, terms.Body.Evaluate(member, lanes.Where(included)), Column.Zero)
            : null;
    }

    private Column? Join(ArraySegment<long> room, Column? result, Column? term) =>
        result is null ? term?.MovedTo(room) : Terms.JoinInto(room, kind, result, term);

    private Column? Complete(Column? result, int count) =>
        kind is Aggregation.Sum or Aggregation.Count ? result ?? Column.Zero : Terms.Complete(kind, result, count);
}
