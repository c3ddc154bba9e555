using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>
/// The members for which an expression can be anything but zero: those in any of its relations. This is what lets work
/// follow the rows.
/// </summary>
internal sealed class Support
{
    private Support(IReadOnlyList<Relation> relations) => Relations = relations;

    public static Support Nowhere { get; } = new([]);

    public static Support Everywhere { get; } = new([new Relation([], [Key.Empty])]);

    public IReadOnlyList<Relation> Relations { get; }

    public bool IsEmpty => Relations.Count == 0;

    public static Support Of(IEnumerable<Relation> relations)
    {
        var merged = new List<Relation>();
        foreach (var relation in relations.Where(relation => relation.Rows.Count > 0))
        {
            if (relation.Variables.Length == 0)
            {
                return Everywhere;
            }

            var twin = merged.FindIndex(other => other.Variables.AsSpan().SequenceEqual(relation.Variables));
            if (twin < 0)
            {
                merged.Add(relation);
            }
            else
            {
                merged[twin] = merged[twin].With(relation);
            }
        }

        return new Support(merged);
    }

    public Support Union(Support other) => Of(Relations.Concat(other.Relations));

    public Support Intersect(Support other)
    {
        if (this == Everywhere)
        {
            return other;
        }

        return other == Everywhere ? this : Of(Relations.SelectMany(relation => other.Relations.Select(relation.Join)));
    }

    public Support Without(IReadOnlyCollection<int> variables) =>
        Of(Relations.Select(relation => relation.Without(variables)));
}
