using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>Combinations of members for some variables, named by ordinal in rising order. Any other variable is free.</summary>
internal sealed record Relation(int[] Variables, HashSet<Key> Rows)
{
    public int[] PositionsOf(IEnumerable<int> variables) =>
        [.. variables.Select(variable => Array.IndexOf(Variables, variable))];

    /// <summary>The rows by their members at some positions.</summary>
    public Dictionary<Key, List<Key>> GroupBy(int[] positions)
    {
        var groups = new Dictionary<Key, List<Key>>();
        foreach (var row in Rows)
        {
            var key = row.Pick(positions);
            (groups.TryGetValue(key, out var group) ? group : groups[key] = []).Add(row);
        }

        return groups;
    }
}

/// <summary>The members for which an expression can be anything but zero: those in any of its relations. This is what lets work follow the rows.</summary>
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
            else if (merged[twin].Rows != relation.Rows)
            {
                merged[twin] = relation with { Rows = [.. merged[twin].Rows, .. relation.Rows] };
            }
        }

        return new Support(merged);
    }

    public Support Union(Support other) => Of(Relations.Concat(other.Relations));

    public Support Intersect(Support other) =>
        this == Everywhere ? other
        : other == Everywhere ? this
        : Of(Relations.SelectMany(left => other.Relations.Select(right => Join(left, right))));

    public Support Without(IReadOnlyCollection<int> variables) =>
        Of(
            Relations.Select(relation =>
            {
                var kept = Array.FindAll(relation.Variables, variable => !variables.Contains(variable));
                var positions = relation.PositionsOf(kept);
                return kept.Length == relation.Variables.Length
                    ? relation
                    : new Relation(kept, [.. relation.Rows.Select(row => row.Pick(positions))]);
            })
        );

    private static Relation Join(Relation left, Relation right)
    {
        var shared = Array.FindAll(left.Variables, variable => Array.IndexOf(right.Variables, variable) >= 0);
        int[] variables = [.. left.Variables.Union(right.Variables)];
        Array.Sort(variables);
        var (inLeft, inRight, sharedInLeft) = (
            left.PositionsOf(variables),
            right.PositionsOf(variables),
            left.PositionsOf(shared)
        );
        var (matches, rows) = (right.GroupBy(right.PositionsOf(shared)), new HashSet<Key>());
        foreach (var row in left.Rows)
        {
            foreach (var match in matches.GetValueOrDefault(row.Pick(sharedInLeft)) ?? [])
            {
                var members = new int[variables.Length];
                for (var i = 0; i < members.Length; i++)
                {
                    members[i] = inLeft[i] >= 0 ? row.Members[inLeft[i]] : match.Members[inRight[i]];
                }

                rows.Add(new Key(members));
            }

            MemberIndex.RequireFew(rows.Count);
        }

        return new Relation(variables, rows);
    }
}
