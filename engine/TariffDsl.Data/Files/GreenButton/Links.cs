using System.Text.RegularExpressions;

namespace TariffDsl.Data.Files.GreenButton;

/// <summary>The links of Atom entries, which are paths such as <c>RetailCustomer/9/UsagePoint/1</c>.</summary>
internal static partial class Links
{
    /// <summary>A link without its server and its outer slashes, which one file may give in some links only.</summary>
    public static string Bare(string link) => Server().Replace(link.Trim(), "").Trim('/');

    /// <summary>An entry's own link and its collection's, each followed by the paths that it lies under.</summary>
    public static IEnumerable<string> Upwards(Entry entry) => Upwards(entry.Self).Concat(Upwards(entry.Up));

    /// <summary>The usage point that an entry's own links lie under; null if they name none.</summary>
    public static string? PointAbove(Entry entry) => Upwards(entry).FirstOrDefault(EndsAtPoint().IsMatch);

    /// <summary>The parts of a link or an id that tell one resource from another.</summary>
    public static string[] Numbers(string link) =>
        [.. link.Split(['/', ':'], StringSplitOptions.RemoveEmptyEntries).Where(part => !Noun().IsMatch(part))];

    private static IEnumerable<string> Upwards(string link)
    {
        var end = link.Length;
        while (end > 0)
        {
            yield return link[..end];
            end = link.LastIndexOf('/', end - 1);
        }
    }

    [GeneratedRegex("^(?:.*/espi/1_1/resource/|https?://[^/]*)", RegexOptions.IgnoreCase)]
    private static partial Regex Server();

    [GeneratedRegex("(?:^|/)UsagePoint/[^/]+$", RegexOptions.IgnoreCase)]
    private static partial Regex EndsAtPoint();

    [GeneratedRegex("^(?:UsagePoint|RetailCustomer|Subscription|User|urn|uuid)$", RegexOptions.IgnoreCase)]
    private static partial Regex Noun();
}
