namespace TariffDsl.Data.Files.GreenButton;

/// <summary>
/// What makes a usage point the same one in two files. Both parts count: some utilities give every customer one title,
/// and others give every customer one link.
/// </summary>
internal sealed record PointKey(string Title, string Link)
{
    // An entry's id is the last resort, since many utilities make a new one for each download.
    public static PointKey Of(UsagePoint? point, Feed feed)
    {
        var entry = point?.Entry ?? new Entry();
        var link = entry.Self.Length > 0 ? entry.Self : entry.Id;
        var isShared =
            entry.Self.Length == 0 && feed.Points.Exists(other => other != point && IsTwin(other.Entry, entry));
        if (point is not null && isShared)
        {
            link = $"{link}/{feed.Points.IndexOf(point) + 1}";
        }

        var isNameless = entry.Title.Length == 0 && Links.Numbers(link).Length == 0;
        return new PointKey(isNameless ? Path.GetFileNameWithoutExtension(feed.File.Name) : entry.Title, link);
    }

    private static bool IsTwin(Entry one, Entry other) =>
        one.Self == other.Self && one.Id == other.Id && one.Title == other.Title;
}

/// <summary>Names each usage point by its title, with the end of its link where a title is shared or lacking.</summary>
internal static class PointNames
{
    private const int ShortUuid = 8;

    public static Dictionary<PointKey, string> Of(List<Channel> channels, Action<Diagnostic> report)
    {
        var names = new Dictionary<PointKey, string>();
        var firsts = channels.DistinctBy(channel => channel.Point);
        foreach (var namesakes in firsts.GroupBy(channel => Headers.Fold(channel.Point.Title).TrimEnd('.')))
        {
            List<PointKey> points = [.. namesakes.Select(channel => channel.Point)];
            if (points is [{ Title.Length: > 0 } only])
            {
                names[only] = only.Title;
                continue;
            }

            foreach (var (point, tag) in points.Zip(Tags(points)))
            {
                names[point] = point.Title.Length == 0 ? tag : $"{point.Title} ({tag})";
            }

            if (namesakes.Key.Length > 0)
            {
                var given = points.ConvertAll(point => names[point]);
                report(GreenButtonProblems.SharedTitle(namesakes.First().Place, points[0].Title, given));
            }
        }

        return names;
    }

    /// <summary>The shortest ends of the links that tell all of some usage points apart.</summary>
    private static List<string> Tags(List<PointKey> points)
    {
        var numbers = points.ConvertAll(point => Links.Numbers(point.Link));
        var shortened = numbers.ConvertAll(parts => Array.ConvertAll(parts, Shorten));
        var tries =
            from spelling in (List<string[]>[])[shortened, numbers]
            from count in Enumerable.Range(1, numbers.Max(parts => parts.Length))
            select spelling.ConvertAll(parts => string.Join('-', parts.TakeLast(count)));
        return tries.FirstOrDefault(AreApart) ?? [.. points.Select((_, place) => $"{place + 1}")];
    }

    private static string Shorten(string part) => Guid.TryParse(part, out _) ? part[..ShortUuid] : part;

    private static bool AreApart(List<string> tags) =>
        !tags.Contains("") && tags.DistinctBy(Headers.Fold).Count() == tags.Count;
}
