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
            _parts.Add(new Part(given, relation.PositionsOf(variables), relation.GroupBy(relation.PositionsOf(given))));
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
        foreach (var part in _parts)
        {
            foreach (var row in part.Rows.GetValueOrDefault(new Key(values).Pick(part.Given)) ?? [])
            {
                Fill(new int[_members.Length], 0, row, part.Positions, found);
            }
        }

        found.Sort();
        return _parts.Count > 1 ? [.. found.Distinct()] : found;
    }

    private void Fill(int[] members, int next, Key row, int[] positions, List<Key> found)
    {
        for (; next < members.Length && positions[next] >= 0; next++)
        {
            members[next] = row[positions[next]].Number;
        }

        if (next == members.Length)
        {
            found.Add(new Key(members));
            RequireFew(found.Count);
            return;
        }

        foreach (var member in _members[next])
        {
            members[next] = member.Number;
            Fill((int[])members.Clone(), next + 1, row, positions, found);
        }
    }

    /// <summary>One relation of the support, ready to be looked up.</summary>
    /// <param name="Given">The ordinals of its variables that have a value already.</param>
    /// <param name="Positions">Where its rows hold each listed variable; negative for one that it leaves free.</param>
    /// <param name="Rows">Its rows, by the members of the given variables.</param>
    private sealed record Part(int[] Given, int[] Positions, Dictionary<Key, List<Key>> Rows);
}
