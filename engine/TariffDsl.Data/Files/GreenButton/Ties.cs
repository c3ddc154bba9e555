namespace TariffDsl.Data.Files.GreenButton;

/// <summary>
/// Finds the resource that each of some others belongs to: by their links, and failing that by their order in the file.
/// </summary>
internal sealed class Ties<T>(Feed feed, List<T> owners, string noun, Action<Diagnostic> report)
    where T : Resource
{
    private readonly Dictionary<Resource, T> _found = [];

    /// <summary>Null if it belongs to none.</summary>
    public T? this[Resource part] => _found.GetValueOrDefault(part);

    /// <param name="parts">The resources that need an owner, in file order.</param>
    /// <param name="linked">The owners that a part's links lead to.</param>
    public void Find(IReadOnlyList<Resource> parts, Func<Entry, IEnumerable<T>?> linked)
    {
        var unlinked = new List<Resource>();
        var shared = new Dictionary<IEnumerable<T>, List<Resource>>();
        foreach (var part in parts)
        {
            if (linked(part.Entry) is not { } candidates)
            {
                unlinked.Add(part);
            }
            else if (!shared.TryAdd(candidates, [part]))
            {
                shared[candidates].Add(part);
            }
        }

        foreach (var (candidates, sharers) in shared)
        {
            Choose([.. candidates], sharers);
        }

        // A link that leads nowhere may be a slip for an owner that nothing else has, but for no other.
        var mayShare = owners.Count == 1 && unlinked.TrueForAll(part => !part.Entry.HasLinks);
        Choose(mayShare ? owners : [.. owners.Except(_found.Values)], unlinked);
    }

    private void Choose(List<T> candidates, List<Resource> parts)
    {
        if (candidates.Count == 1)
        {
            parts.ForEach(part => _found[part] = candidates[0]);
        }
        else if (candidates.Count > 1 && parts.Count > 0)
        {
            ChooseByOrder(candidates, parts);
        }
    }

    /// <summary>Order only tells if owners and their parts take turns, whichever of the two comes first.</summary>
    private void ChooseByOrder(List<T> candidates, List<Resource> parts)
    {
        var ownerLeads = candidates[0].Order < parts[0].Order;
        var orders = candidates.ConvertAll(owner => owner.Order);
        var places = parts.ConvertAll(part => ~orders.BinarySearch(part.Order) - (ownerLeads ? 1 : 0));
        var takeTurns = places[^1] < candidates.Count && places.Distinct().Count() == candidates.Count;
        var at = feed.At(parts[0].Line);
        if (!takeTurns)
        {
            throw new TariffException(GreenButtonProblems.Untied(at, noun, candidates.Count));
        }

        report(GreenButtonProblems.TiedByOrder(at, noun));
        foreach (var (part, place) in parts.Zip(places))
        {
            _found[part] = candidates[place];
        }
    }
}
