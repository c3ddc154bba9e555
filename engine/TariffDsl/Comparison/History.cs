using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>One version of a section, the days until the next, and how it differs from the day before.</summary>
internal sealed record HistoryEntry(
    Section Section,
    VersionDeclaration Version,
    DayRange Days,
    IReadOnlyList<Change> Changes
)
{
    private const int MostListed = 6;

    public string Title => Section.TitleOn(Version.Effective);

    /// <summary>What the version does, in a line.</summary>
    public string Summary
    {
        get
        {
            if (Changes.FirstOrDefault(change => change.Kind == ChangeKind.Section) is { } whole)
            {
                return whole.After is null ? "ends" : "begins";
            }

            var parts = Changes.Where(IsWorthListing).Select(Describe).Distinct().ToList();
            return parts.Count switch
            {
                0 when Changes.Count == 0 => "no change",
                0 => "wording only",
                <= MostListed => string.Join("; ", parts),
                _ => $"{string.Join("; ", parts[..(MostListed - 1)])}; and {parts.Count - MostListed + 1} more",
            };
        }
    }

    private static bool IsWorthListing(Change change) => change.Kind != ChangeKind.Wording || change.Key == "title";

    private static string Describe(Change change)
    {
        var name = change.Kind == ChangeKind.Line ? $"line {change.Name}" : change.Name;
        return change switch
        {
            { Kind: ChangeKind.Wording } => "retitled",
            { Kind: ChangeKind.Rename } => $"renames {change.Before} to {change.After}",
            { Kind: ChangeKind.Cell, Key: not null } =>
                $"{change.Key} of {name} {change.Before ?? "(none)"} -> {change.After ?? "(none)"}",
            { Before: null } => $"adds {name}",
            { After: null } => $"repeals {name}",
            { Kind: ChangeKind.Parameter or ChangeKind.Cell, Key: null } => $"{name} {change.Before} -> {change.After}",
            _ => $"changes {name}",
        };
    }
}

internal static class History
{
    /// <summary>Every version of some of a pack's sections, by date and then by section.</summary>
    public static List<HistoryEntry> Of(BoundPack pack, IEnumerable<Section> sections)
    {
        var entries = new List<HistoryEntry>();
        var byDay = sections.SelectMany(EntriesOf).GroupBy(entry => entry.Version.Effective);
        foreach (var sameDay in byDay.OrderBy(group => group.Key))
        {
            var changes = ChangesOn(pack, sameDay.Key).ToLookup(change => change.Section);
            entries.AddRange(sameDay.Select(entry => entry with { Changes = [.. changes[entry.Section.Id]] }));
        }

        return entries;
    }

    private static IEnumerable<HistoryEntry> EntriesOf(Section section)
    {
        var versions = section.Versions;
        for (var i = 0; i < versions.Count; i++)
        {
            var last = i + 1 < versions.Count ? versions[i + 1].Effective - 1 : Day.Latest;
            yield return new HistoryEntry(section, versions[i], new DayRange(versions[i].Effective, last), Changes: []);
        }
    }

    private static IReadOnlyList<Change> ChangesOn(BoundPack pack, Day day) =>
        PackComparer.Compare(new Side(pack, day - 1, ""), new Side(pack, day, ""), today: day).Changes;
}
