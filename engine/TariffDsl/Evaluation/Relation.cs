using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>
/// Combinations of members for some variables, named by ordinal in rising order. Any other variable is free.
/// </summary>
internal sealed record Relation(int[] Variables, HashSet<Key> Rows)
{
    /// <summary>Where its rows hold some variables; negative for one that is free.</summary>
    public int[] PositionsOf(IEnumerable<int> variables) =>
        [.. variables.Select(variable => Array.IndexOf(Variables, variable))];

    /// <summary>The rows by their members at some positions.</summary>
    public Dictionary<Key, List<Key>> GroupBy(int[] positions)
    {
        var groups = new Dictionary<Key, List<Key>>();
        if (positions.Length == 0)
        {
            groups[Key.Empty] = [.. Rows];
            return groups;
        }

        foreach (var row in Rows)
        {
            var key = row.Pick(positions);
            if (!groups.TryGetValue(key, out var group))
            {
                groups[key] = group = [];
            }

            group.Add(row);
        }

        return groups;
    }

    /// <summary>The same combinations, with some variables left free.</summary>
    public Relation Without(IReadOnlyCollection<int> variables)
    {
        var kept = Array.FindAll(Variables, variable => !variables.Contains(variable));
        if (kept.Length == Variables.Length)
        {
            return this;
        }

        var positions = PositionsOf(kept);
        return new Relation(kept, [.. Rows.Select(row => row.Pick(positions))]);
    }

    /// <summary>With the rows of a relation of the same variables too.</summary>
    public Relation With(Relation other)
    {
        if (Rows == other.Rows || Rows.IsSupersetOf(other.Rows))
        {
            return this;
        }

        if (other.Rows.IsSupersetOf(Rows))
        {
            return other;
        }

        var rows = new HashSet<Key>(Rows);
        rows.UnionWith(other.Rows);
        return this with { Rows = rows };
    }

    /// <summary>Each pair of rows that agree on the variables that both relations have.</summary>
    public Relation Join(Relation other)
    {
        if (HasVariablesOf(other))
        {
            return Matching(other);
        }

        return other.HasVariablesOf(this) ? other.Matching(this) : Pairs(other);
    }

    private bool HasVariablesOf(Relation other) =>
        Array.TrueForAll(other.Variables, variable => Array.IndexOf(Variables, variable) >= 0);

    private Relation Matching(Relation narrower)
    {
        var positions = PositionsOf(narrower.Variables);
        List<Key> rows = [.. Rows.Where(row => narrower.Rows.Contains(row.Pick(positions)))];
        MemberIndex.RequireFew(rows.Count);
        return rows.Count == Rows.Count ? this : this with { Rows = [.. rows] };
    }

    private Relation Pairs(Relation other)
    {
        int[] variables = [.. Variables.Union(other.Variables)];
        Array.Sort(variables);
        var inThis = PositionsOf(variables);
        var inOther = other.PositionsOf(variables);

        var shared = Array.FindAll(Variables, variable => Array.IndexOf(other.Variables, variable) >= 0);
        var sharedInThis = PositionsOf(shared);
        var matches = other.GroupBy(other.PositionsOf(shared));

        var rows = new HashSet<Key>();
        foreach (var row in Rows)
        {
            foreach (var match in matches.GetValueOrDefault(row.Pick(sharedInThis)) ?? [])
            {
                rows.Add(Merge(row, inThis, match, inOther));
            }

            MemberIndex.RequireFew(rows.Count);
        }

        return new Relation(variables, rows);
    }

    private static Key Merge(Key left, int[] inLeft, Key right, int[] inRight)
    {
        var members = new int[inLeft.Length];
        for (var i = 0; i < members.Length; i++)
        {
            var member = inLeft[i] >= 0 ? left[inLeft[i]] : right[inRight[i]];
            members[i] = member.Number;
        }

        return new Key(members);
    }
}
