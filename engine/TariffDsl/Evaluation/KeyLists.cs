using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>
/// Lets lists of keys share their memory, since one billing period's members are nearly those of the one before, and
/// one name's nearly another's. One thread at a time may use it.
/// </summary>
internal sealed class KeyLists
{
    // The longest list so far for each combination of dimensions.
    private readonly Dictionary<string, List<Key>> _longest = [];

    /// <summary>A list with the same keys, which are in order. It must not be changed afterwards.</summary>
    public List<Key> Share(Symbol symbol, List<Key> keys)
    {
        var dimensions = string.Join(' ', symbol.Dimensions.Select(dimension => dimension.Name));
        var known = _longest.GetValueOrDefault(dimensions) ?? [];
        if (TakeKnownKeys(keys, known) == keys.Count && keys.Count == known.Count)
        {
            return known;
        }

        keys.TrimExcess();
        if (keys.Count >= known.Count)
        {
            _longest[dimensions] = keys;
        }

        return keys;
    }

    private static int TakeKnownKeys(List<Key> keys, List<Key> known)
    {
        var taken = 0;
        var next = 0;
        for (var i = 0; i < keys.Count; i++)
        {
            while (next < known.Count && known[next].CompareTo(keys[i]) < 0)
            {
                next++;
            }

            if (next < known.Count && known[next].Equals(keys[i]))
            {
                keys[i] = known[next++];
                taken++;
            }
        }

        return taken;
    }
}
