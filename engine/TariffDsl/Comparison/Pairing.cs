namespace TariffDsl.Comparison;

internal static class Pairing
{
    /// <summary>
    /// Pairs old items with new ones by the first key, then what is left by the next, and so on. The pairs are in the new
    /// side's order; an item without a partner has null for one, and old ones of that sort come first.
    /// </summary>
    public static List<(T? Old, T? New)> By<T>(
        IEnumerable<T> old,
        IEnumerable<T> @new,
        params ReadOnlySpan<Func<T, string>> keys
    )
        where T : class
    {
        var (unpaired, pairs) = (old.ToList(), @new.Select(item => (Old: (T?)null, New: (T?)item)).ToList());
        foreach (var key in keys)
        {
            var waiting = unpaired.GroupBy(key).ToDictionary(group => group.Key, group => new Queue<T>(group));
            pairs = pairs.ConvertAll(pair =>
                pair.Old is null
                && waiting.TryGetValue(key(pair.New!), out var queue)
                && queue.TryDequeue(out var partner)
                    ? (partner, pair.New)
                    : pair
            );
            unpaired = [.. waiting.Values.SelectMany(queue => queue)];
        }

        return [.. unpaired.Select(item => ((T?)item, (T?)null)), .. pairs];
    }
}
