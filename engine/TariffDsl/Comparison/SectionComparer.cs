using TariffDsl.Binding;

namespace TariffDsl.Comparison;

/// <summary>Finds what differs between two snapshots' sections themselves, apart from the rules in them.</summary>
internal static class SectionComparer
{
    public static IEnumerable<Change> Changes(Snapshot old, Snapshot @new) =>
        Pairing
            .By(old.Pack.Sections, @new.Pack.Sections, section => section.Id)
            .SelectMany(pair =>
                InForce(old, pair.Old, @new, pair.New).Concat(InVersion(old, pair.Old, @new, pair.New))
            );

    private static IEnumerable<Change> InForce(Snapshot old, Section? before, Snapshot @new, Section? after)
    {
        var id = (after ?? before)!.Id;
        var change = new Change(id, id, ChangeKind.Section, TitleIfInForce(old, before), TitleIfInForce(@new, after));
        return change switch
        {
            { Before: null, After: null } => [],
            { Before: null } => [change with { Reach = ReachOf(@new, after!), Version = @new.VersionOf(after!) }],
            { After: null } =>
            [
                change with
                {
                    Reach = ReachOf(old, before!),
                    Version = after is null ? null : @new.VersionOf(after),
                },
            ],
            _ => change.Reworded([
                ("title", change.Before, change.After),
                .. Wordings.Of(before!.Declaration.Wording, after!.Declaration.Wording),
                ("known_through", KnownThrough(before), KnownThrough(after)),
                ("folder", before.Declaration.Schedule, after.Declaration.Schedule),
            ]),
        };
    }

    // Two different versions are expected to have different sources; only an edit to one version's is a change.
    private static IEnumerable<Change> InVersion(Snapshot old, Section? before, Snapshot @new, Section? after) =>
        before is not null
        && after is not null
        && old.VersionOf(before) is { } was
        && @new.VersionOf(after) is { } now
        && old.StartOf(before) == @new.StartOf(after)
            ? new Change(after.Id, VersionComparer.NameOf(now), ChangeKind.Wording, null, null).Reworded([
                ("source", was.Source, now.Source),
                ("assumed", was.Assumed, now.Assumed),
                ("about", was.About, now.About),
            ])
            : [];

    private static string? TitleIfInForce(Snapshot snapshot, Section? section) =>
        section is not null && snapshot.IsInForce(section) ? snapshot.TitleOf(section) : null;

    private static string? KnownThrough(Section section) => section.Declaration.KnownThrough?.ToString();

    private static Reach ReachOf(Snapshot snapshot, Section section) =>
        snapshot.ReachOf(snapshot.Rules.Where(rule => rule.Section == section));
}
