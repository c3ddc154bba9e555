using System.Runtime.CompilerServices;
using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>
/// Cuts the parties of one part of a run into batches, in order of name. The cut does not depend on the number of
/// cores. Safe on any thread.
/// </summary>
internal sealed class PartyBatches
{
    /// <summary>Enough to spread the cost of what all parties share, and few enough to take little memory.</summary>
    public const int MostParties = 32;

    private readonly Dimension _party;
    private readonly CycleRules _rules;

    // The number of each batch's first party, and then one that is past them all.
    private readonly int[] _starts;
    private readonly ConditionalWeakTable<List<Key>, List<Key>> _inOrderOfParty = [];

    public PartyBatches(Calculation part, CycleRules rules)
    {
        _party = part.Pack.Party;
        _rules = rules;
        var names = part.Group?.Parties ?? part.Data.MembersOf(_party);
        Count = Math.Max(1, (names.Count + MostParties - 1) / MostParties);
        _starts = new int[Count + 1];
        for (var batch = 1; batch < Count; batch++)
        {
            _starts[batch] = part.Data.MemberNamed(_party, names[StartOfShare(batch, names.Count)]).Number;
        }

        _starts[Count] = int.MaxValue;
    }

    public int Count { get; }

    /// <summary>Those of a billed name's keys that are a batch's parties'. Each party's keep their order.</summary>
    public List<Key> OfLine(int batch, Symbol billed, List<Key> keys)
    {
        var position = billed.PositionOf(_party);
        var sorted =
            position == 0 ? keys : _inOrderOfParty.GetValue(keys, all => [.. all.OrderBy(key => key[position].Number)]);
        return Within(batch, sorted, position);
    }

    /// <summary>A batch's share of a check's keys. One batch's all come before the next's, as failures are listed.</summary>
    public List<Key> OfCheck(int batch, Symbol check, List<Key> keys)
    {
        // Every batch would work out the same totals again.
        if (_rules.ReadsOthers(check))
        {
            return batch == 0 ? keys : [];
        }

        return check.PositionOf(_party) == 0
            ? Within(batch, keys, position: 0)
            : keys[StartOfShare(batch, keys.Count)..StartOfShare(batch + 1, keys.Count)];
    }

    private int StartOfShare(int batch, int total) => (int)((long)batch * total / Count);

    private List<Key> Within(int batch, List<Key> sorted, int position) =>
        sorted[CountBefore(_starts[batch], sorted, position)..CountBefore(_starts[batch + 1], sorted, position)];

    private static int CountBefore(int party, List<Key> sorted, int position)
    {
        var low = 0;
        var high = sorted.Count;
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            if (sorted[middle][position].Number < party)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
