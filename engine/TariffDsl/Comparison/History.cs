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
            var parts = Changes
                .Where(change => change.Kind != ChangeKind.Wording || change.Key == "title")
                .Select(Describe)
                .Distinct()
                .ToList();
            return Changes.FirstOrDefault(change => change.Kind == ChangeKind.Section) is { } whole
                    ? (whole.After is null ? "ends" : "begins")
                : parts.Count == 0 ? (Changes.Count == 0 ? "no change" : "wording only")
                : string.Join(
                    "; ",
                    parts.Count > MostListed
                        ? [.. parts[..(MostListed - 1)], $"and {parts.Count - MostListed + 1} more"]
                        : parts
                );
        }
    }

    private static string Describe(Change change)
    {
        var name = change.Kind == ChangeKind.Line ? $"line {change.Name}" : change.Name;
        return change switch
        {
            { Kind: ChangeKind.Wording } => "retitled",
            { Kind: ChangeKind.Rename } => $"renames {change.Before} to {change.After}",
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
    public static List<HistoryEntry> Of(BoundPack pack, IEnumerable<Section> sections) =>
        [
            .. sections
                .SelectMany(section =>
                    section.Versions.Select(
                        (version, i) =>
                            new HistoryEntry(
                                section,
                                version,
                                new DayRange(
                                    version.Effective,
                                    i + 1 < section.Versions.Count ? section.Versions[i + 1].Effective - 1 : Day.Latest
                                ),
                                []
                            )
                    )
                )
                .GroupBy(entry => entry.Version.Effective)
                .OrderBy(day => day.Key)
                .SelectMany(day =>
                {
                    var changes = PackComparer
                        .Compare(new Side(pack, day.Key - 1, ""), new Side(pack, day.Key, ""), today: day.Key)
                        .Changes.ToLookup(change => change.Section);
                    return day.Select(entry => entry with { Changes = [.. changes[entry.Section.Id]] });
                }),
        ];
}
