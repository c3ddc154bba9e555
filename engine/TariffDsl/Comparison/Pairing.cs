namespace TariffDsl.Comparison;

/// <summary>One thing on both sides of a comparison. It is null on the side that lacks it, but never on both.</summary>
internal readonly record struct Pair<T>(T? Old, T? New)
    where T : class
{
    /// <summary>The new one or, failing that, the old.</summary>
    public T Latest => (New ?? Old)!;
}

internal static class Pairing
{
    /// <summary>
    /// Pairs old items with new ones by the first key, then what is left by the next, and so on. The pairs are in the
    /// new side's order, after the old items that have no partner.
    /// </summary>
    public static List<Pair<T>> By<T>(
        IEnumerable<T> old,
        IEnumerable<T> @new,
        params ReadOnlySpan<Func<T, string>> keys
    )
        where T : class
    {
        var unpaired = old.ToList();
        var pairs = @new.Select(item => new Pair<T>(Old: null, item)).ToList();
        foreach (var key in keys)
        {
            unpaired = FillIn(pairs, unpaired, key);
        }

        return [.. unpaired.Select(item => new Pair<T>(item, New: null)), .. pairs];
    }

    /// <summary>Gives each pair that lacks an old item the first with its key, and returns those left over.</summary>
    private static List<T> FillIn<T>(List<Pair<T>> pairs, List<T> old, Func<T, string> key)
        where T : class
    {
        var waiting = old.GroupBy(key).ToDictionary(group => group.Key, group => new Queue<T>(group));
        for (var i = 0; i < pairs.Count; i++)
        {
            var pair = pairs[i];
            if (pair.Old is null && waiting.GetValueOrDefault(key(pair.Latest)) is { Count: > 0 } partners)
            {
                pairs[i] = pair with { Old = partners.Dequeue() };
            }
        }

        return [.. waiting.Values.SelectMany(queue => queue)];
    }
}
