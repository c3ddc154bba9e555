namespace TariffDsl.Data.Files.GreenButton;

/// <summary>Gathers a document's blocks into channels, each with its usage point and its ReadingType.</summary>
internal sealed class FeedLinker(Feed feed, Action<Diagnostic> report)
{
    public List<Channel> Link()
    {
        var blocks = feed.Blocks.FindAll(block => block.Readings.Count > 0);
        if (blocks.Count == 0)
        {
            return [];
        }

        var meters = WithoutRepeats(feed.Meters, meter => string.Join(' ', meter.Entry.Related.Order()));
        var meterOf = new Ties<MeterReading>(feed, meters, "MeterReading", report);
        meterOf.Find(blocks, Owners(meters));

        // A block that has no MeterReading stands for one.
        var blocksOf = blocks.ToLookup(block => meterOf[block] ?? (Resource)block);
        List<Resource> heads = [.. meters.Union(blocksOf.Select(group => group.Key)).OrderBy(head => head.Order)];
        var pointOf = TiePoints(heads);
        var typeOf = TieTypes(heads);
        return
        [
            .. blocksOf.Select(group => new Channel(
                feed,
                PointKey.Of(pointOf[group.Key], feed),
                typeOf[group.Key]?.Measure ?? Measure.Unknown,
                [.. group]
            )),
        ];
    }

    /// <summary>A feed that was joined from several gives one resource again, with the same link.</summary>
    private static List<T> WithoutRepeats<T>(List<T> resources, Func<T, object> content)
        where T : Resource =>
        [.. resources.DistinctBy(one => one.Entry.Self.Length == 0 ? one : (object)(one.Entry.Self, content(one)))];

    private static ILookup<string, T> ByLink<T>(List<T> resources, Func<Entry, IEnumerable<string>> links)
        where T : Resource
    {
        var pairs = resources.SelectMany(one => links(one.Entry).Distinct(), (one, link) => (one, link));
        return pairs.Where(pair => pair.link.Length > 0).ToLookup(pair => pair.link, pair => pair.one);
    }

    private static IEnumerable<T>? FirstIn<T>(ILookup<string, T> index, IEnumerable<string> links) =>
        links.FirstOrDefault(index.Contains) is { } link ? index[link] : null;

    /// <summary>A part lies under its owner, or in a collection that its owner names, or names its owner.</summary>
    private static Func<Entry, IEnumerable<T>?> Owners<T>(List<T> owners)
        where T : Resource
    {
        var bySelf = ByLink(owners, entry => [entry.Self]);
        var byRelated = ByLink(owners, entry => entry.Related);
        return part =>
            Narrower(
                FirstIn(bySelf, Links.Upwards(part).Concat(part.Related)),
                FirstIn(byRelated, [part.Self, part.Up])
            );
    }

    private static IEnumerable<T>? Narrower<T>(IEnumerable<T>? byPath, IEnumerable<T>? byMention) =>
        byPath is null || byMention?.Count() == 1 ? byMention : byPath;

    private Ties<UsagePoint> TiePoints(List<Resource> heads)
    {
        var points = WithoutRepeats(feed.Points, point => point.Entry.Title);
        points.AddRange(PointsKnownByPath(points, heads));
        points.Sort((a, b) => a.Order.CompareTo(b.Order));
        var ties = new Ties<UsagePoint>(feed, points, "UsagePoint", report);
        ties.Find(heads, Owners(points));
        return ties;
    }

    /// <summary>The usage points that links lie under but that have no entry, as in a reply to a request for blocks.</summary>
    private static List<UsagePoint> PointsKnownByPath(List<UsagePoint> points, List<Resource> heads)
    {
        var owners = Owners(points);
        var used = heads.SelectMany(head => owners(head.Entry) ?? []).ToHashSet();
        var strays = heads.Where(head => owners(head.Entry) is null && Links.PointAbove(head.Entry) is not null);
        var unlisted = strays
            .GroupBy(head => Links.PointAbove(head.Entry)!)
            .Select(group => new UsagePoint
            {
                Entry = new Entry { Self = group.Key },
                Line = group.First().Line,
                Order = -1,
            })
            .ToList();

        // With as many entries that nothing links to, the links are only misspelt.
        return unlisted.Count == points.Count - used.Count ? [] : unlisted;
    }

    private Ties<ReadingType> TieTypes(List<Resource> heads)
    {
        var types = WithoutRepeats(feed.Types, type => type.Measure);
        var bySelf = ByLink(types, entry => [entry.Self]);
        var byOwner = ByLink(types, entry => Links.Upwards(entry).Concat(entry.Related));
        var ties = new Ties<ReadingType>(feed, types, "ReadingType", report);
        ties.Find(heads, head => FirstIn(bySelf, head.Related) ?? FirstIn(byOwner, [head.Self]));
        return ties;
    }
}
