using TariffDsl.Binding;
using TariffDsl.Rules;

namespace TariffDsl.Comparison;

/// <summary>Finds what differs between two snapshots' sections themselves, apart from the rules in them.</summary>
internal sealed class SectionComparer(Snapshot old, Snapshot @new)
{
    public IEnumerable<Change> Changes() =>
        Pairing
            .By(old.Pack.Sections, @new.Pack.Sections, section => section.Id)
            .SelectMany(pair => InForce(pair).Concat(InVersion(pair)));

    private IEnumerable<Change> InForce(Pair<Section> pair)
    {
        var (before, after) = pair;
        var id = pair.Latest.Id;
        var change = new Change(id, id, ChangeKind.Section, TitleIfInForce(old, before), TitleIfInForce(@new, after));
        var version = after is null ? null : @new.VersionOf(after);
        return change switch
        {
            { Before: null, After: null } => [],
            { Before: null } => [change with { Reach = ReachOf(@new, after!), Version = version }],
            { After: null } => [change with { Reach = ReachOf(old, before!), Version = version }],
            _ => InWording(change, before!.Declaration, after!.Declaration),
        };
    }

    private static IEnumerable<Change> InWording(Change titles, SectionDeclaration before, SectionDeclaration after) =>
        titles.Reworded([
            new("title", titles.Before, titles.After),
            .. Wordings.Of(before.Wording, after.Wording),
            new("known_through", before.KnownThrough?.ToString(), after.KnownThrough?.ToString()),
            new("folder", before.Schedule, after.Schedule),
        ]);

    // Two different versions are expected to have different sources; only an edit to one version's is a change.
    private IEnumerable<Change> InVersion(Pair<Section> pair)
    {
        var (before, after) = pair;
        if (before is null || after is null || old.StartOf(before) != @new.StartOf(after))
        {
            return [];
        }

        if (old.VersionOf(before) is not { } was || @new.VersionOf(after) is not { } now)
        {
            return [];
        }

        var subject = new Change(after.Id, VersionComparer.NameOf(now), ChangeKind.Wording, null, null);
        return subject.Reworded([
            new("source", was.Source, now.Source),
            new("assumed", was.Assumed, now.Assumed),
            new("about", was.About, now.About),
        ]);
    }

    private static string? TitleIfInForce(Snapshot snapshot, Section? section) =>
        section is not null && snapshot.IsInForce(section) ? snapshot.TitleOf(section) : null;

    private static Reach ReachOf(Snapshot snapshot, Section section) =>
        snapshot.ReachOf(snapshot.Rules.Where(rule => rule.Section == section));
}
