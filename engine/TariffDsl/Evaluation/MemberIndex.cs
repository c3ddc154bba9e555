using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>
/// Lists the members that some variables take within a support, once every other variable has its value.
/// </summary>
internal sealed class MemberIndex
{
    private readonly Member[][] _members;
    private readonly List<Part> _parts = [];

    /// <param name="support">Where to look.</param>
    /// <param name="variables">The ordinals of the variables to list.</param>
    /// <param name="dimensions">
    /// Their dimensions, whose members are listed where the support leaves a variable free.
    /// </param>
    /// <param name="roster">The members that exist.</param>
    public MemberIndex(Support support, int[] variables, IEnumerable<Dimension> dimensions, Roster roster)
    {
        _members = [.. dimensions.Select(roster.MembersOf)];
        foreach (var relation in support.Relations)
        {
            var given = Array.FindAll(relation.Variables, variable => Array.IndexOf(variables, variable) < 0);
            var rows = relation.GroupBy(relation.PositionsOf(given));
            var isListedAsItIs = relation.Variables.AsSpan().SequenceEqual(variables);
            _parts.Add(new Part(given, relation.PositionsOf(variables), rows, isListedAsItIs));
        }
    }

    public static void RequireFew(int combinations)
    {
        if (combinations > Limits.MemberCombinations)
        {
            var most = Numbers.Count(Limits.MemberCombinations, "combination");
            throw new CellException(RunProblems.TooLarge($"one formula ranges over more than {most} of members"));
        }
    }

    /// <summary>
    /// The combinations in the order of the members' names, so that a sum never depends on the order of rows.
    /// </summary>
    public List<Key> Find(int[] values)
    {
        var found = new List<Key>();
        var members = new int[_members.Length];
        foreach (var part in _parts)
        {
            if (!part.Rows.TryGetValue(new Key(values).Pick(part.Given), out var rows))
            {
                continue;
            }

            if (part.IsListedAsItIs)
            {
                found.AddRange(rows);
                RequireFew(found.Count);
                continue;
            }

            found.EnsureCapacity(found.Count + rows.Count);
            foreach (var row in rows)
            {
                Fill(members, 0, row, part.Positions, found);
            }
        }

        return InOrder(found);
    }

    private List<Key> InOrder(List<Key> found)
    {
        for (var i = 1; i < found.Count; i++)
        {
            if (found[i - 1].CompareTo(found[i]) >= 0)
            {
                found.Sort();
                return _parts.Count > 1 ? [.. found.Distinct()] : found;
            }
        }

        return found;
    }

    private void Fill(int[] members, int next, Key row, int[] positions, List<Key> found)
    {
        for (; next < members.Length && positions[next] >= 0; next++)
        {
            members[next] = row[positions[next]].Number;
        }

        if (next == members.Length)
        {
            found.Add(new Key([.. members]));
            RequireFew(found.Count);
            return;
        }

        foreach (var member in _members[next])
        {
            members[next] = member.Number;
            Fill(members, next + 1, row, positions, found);
        }
    }

    /// <summary>One relation of the support, ready to be looked up.</summary>
    /// <param name="Given">The ordinals of its variables that have a value already.</param>
    /// <param name="Positions">Where its rows hold each listed variable; negative for one that it leaves free.</param>
    /// <param name="Rows">Its rows, by the members of the given variables.</param>
    /// <param name="IsListedAsItIs">Whether its variables are just the listed ones, so that its rows serve as keys.</param>
    private sealed record Part(int[] Given, int[] Positions, Dictionary<Key, List<Key>> Rows, bool IsListedAsItIs);
}
