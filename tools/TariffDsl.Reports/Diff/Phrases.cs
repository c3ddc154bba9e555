using TariffDsl.Binding;
using TariffDsl.Comparison;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Reports.Diff;

/// <summary>The changes to one section, or to <c>pack.yaml</c>.</summary>
internal sealed record ChangeGroup(string Section, string Title, IReadOnlyList<Change> Changes);

/// <summary>What every form of the diff says about a change, so that they all say the same.</summary>
internal static class Phrases
{
    public const string WordingHeading = "Wording, which changes no amount";

    private const int LongestInline = 60;

    public static List<ChangeGroup> Groups(this PackDiff diff, bool wording) =>
        [
            .. diff
                .Changes.Where(change => (change.Kind == ChangeKind.Wording) == wording)
                .GroupBy(change => change.Section)
                .Select(group => new ChangeGroup(
                    group.Key is "" ? "pack.yaml" : group.Key,
                    diff.TitleOf(group.Key),
                    [.. group]
                )),
        ];

    public static string Summary(this PackDiff diff)
    {
        if (diff.Changes.Count == 0)
        {
            return "No changes.";
        }

        var renames = diff.Changes.Count(change => change.Kind == ChangeKind.Rename);
        var wording = diff.Changes.Count(change => change.Kind == ChangeKind.Wording);
        var changes = diff.Changes.Count - renames - wording;
        var retroactive = diff.Changes.Count(change => change.IsRetroactive);
        var ofWhich = retroactive == 0 ? "" : $" ({retroactive} retroactive)";
        string?[] parts =
        [
            changes == 0 ? null : Numbers.Count(changes, "change") + ofWhich,
            renames == 0 ? null : Numbers.Count(renames, "rename"),
            wording == 0 ? null : $"{Numbers.Count(wording, "change")} of wording",
        ];
        var counts = string.Join(", ", parts.OfType<string>());
        return changes == 0 ? $"{counts}. No amount changes." : $"{counts}.";
    }

    /// <summary>What sort of thing it is, and whether it came or went: <c>added parameter</c>.</summary>
    public static string Label(this Change change) =>
        change switch
        {
            { Before: null } => $"added {SortOf(change)}",
            { After: null } => $"removed {SortOf(change)}",
            _ => SortOf(change),
        };

    /// <summary>What the label is said of. A rename goes by its old name, since its new one follows.</summary>
    public static string Subject(this Change change) =>
        change switch
        {
            { Kind: ChangeKind.Rename } => change.Before!,
            { Kind: ChangeKind.Wording, NewRule: LineRule } => $"line {change.Name}",
            _ => change.Name,
        };

    /// <summary>A brief change on one line.</summary>
    public static string Values(this Change change, string arrow) =>
        change switch
        {
            { Kind: ChangeKind.Rename } => $"now {change.After}",
            { Before: { } before, After: { } after } => $"{before} {arrow} {after}",
            _ => change.Before ?? change.After!,
        };

    /// <summary>
    /// Whether its texts are values to be read whole, rather than long enough to need their changed parts marked.
    /// </summary>
    public static bool IsBrief(this Change change) =>
        change switch
        {
            { Kind: ChangeKind.Rename or ChangeKind.Section } => true,
            { Key: null, Kind: ChangeKind.Formula or ChangeKind.Check or ChangeKind.Function or ChangeKind.Line } =>
                false,
            _ => (change.Before + change.After).Length <= LongestInline,
        };

    public static string? When(this Change change) =>
        change.Days switch
        {
            null => null,
            { } days when days.First <= Day.Earliest => $"until {days.Last}",
            { } days => days.Describe(),
        };

    /// <summary>The lines that it affects or, if there are none, what it does instead. Null for wording.</summary>
    public static string? Effect(this Change change) =>
        change switch
        {
            { Kind: ChangeKind.Wording } => null,
            { Kind: ChangeKind.Rename, NewRule: InputDefinition } =>
                "changes no amount, but data must use the new name",
            { Kind: ChangeKind.Rename } => "changes no amount",
            { Kind: ChangeKind.Check } => "affects no amount, but decides whether a run passes",
            { Reach.Lines: [_, ..] lines } => $"affects {string.Join(", ", lines)}",
            { Reach.Outputs: [_, ..] outputs } => $"affects no statement line; reaches {string.Join(", ", outputs)}",
            _ => "affects no statement line",
        };

    public static string? Source(this Change change) =>
        change is { Kind: not ChangeKind.Wording, Version: { Source: { } source } version }
            ? RuleText.Words(source) + (version.Assumed is null ? "" : " (date assumed)")
            : null;

    /// <summary>The source that all of a group's changes have, which then need be said only once.</summary>
    public static string? SharedSource(this ChangeGroup group)
    {
        var sources = group.Changes.Where(change => change.Kind != ChangeKind.Input).Select(Source).Distinct().ToList();
        return sources is [var only] ? only : null;
    }

    /// <summary>The facts to list under a change, each a short phrase.</summary>
    public static IEnumerable<string> Notes(this ChangeGroup group, Change change)
    {
        var ownSource = group.SharedSource() is null ? change.Source() : null;
        string?[] notes =
        [
            change.IsRetroactive ? $"RETROACTIVE: {change.When() ?? "edits rules already in force"}" : change.When(),
            change.Effect(),
            ownSource is null ? null : $"source: {ownSource}",
        ];
        return notes.OfType<string>();
    }

    private static string SortOf(Change change) =>
        change switch
        {
            { Kind: ChangeKind.Rename } => "renamed",
            { Kind: ChangeKind.Effective } => "effective date of",
            { Key: null } => change.Kind.Word(),
            { Key: "about" } => "description of",
            { Key: "cites" } => "citation of",
            { Key: "effective" } => "date of",
            { Key: "assumed" or "known_through" or "missing" or "output" } => $"'{change.Key}' of",
            _ => $"{change.Key} of",
        };
}
