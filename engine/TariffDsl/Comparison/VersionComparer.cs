using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>Lines up the versions of two whole packs, and finds those whose date alone was moved.</summary>
internal sealed class VersionComparer
{
    private readonly Dependents _old;
    private readonly Dependents _new;
    private readonly Dictionary<VersionDeclaration, Day> _moved = new(ReferenceEqualityComparer.Instance);
    private readonly List<Change> _changes = [];

    public VersionComparer(Dependents old, Dependents @new)
    {
        (_old, _new) = (old, @new);
        foreach (
            var (before, after) in old.Pack.Sections.Join(
                @new.Pack.Sections,
                section => section.Id,
                section => section.Id,
                (before, after) => (before, after)
            )
        )
        {
            Compare(before, after);
        }
    }

    public static string NameOf(VersionDeclaration version) => $"version of {version.Effective}";

    /// <summary>The day on which a version of the old pack begins in the new one.</summary>
    public Day NewStartOf(VersionDeclaration version) => _moved.GetValueOrDefault(version, version.Effective);

    /// <summary>Moved dates, and the versions that came or went where none of the <paramref name="others"/> already shows it.</summary>
    public IEnumerable<Change> Changes(IEnumerable<Change> others)
    {
        var shown = others
            .Where(change => change.Days is not null)
            .SelectMany(change =>
                new[] { (change.Section, change.Days!.Value.First), (change.Section, change.Days.Value.Last + 1) }
            )
            .ToHashSet();
        return _changes.Where(change =>
            change.Kind == ChangeKind.Effective
            || !shown.Contains((change.Section, Day.Parse((change.After ?? change.Before)!)!.Value))
        );
    }

    private void Compare(Section before, Section after)
    {
        var gone = before
            .Versions.Where(version => !after.Versions.Any(other => other.Effective == version.Effective))
            .ToList();
        foreach (
            var version in after.Versions.Where(version =>
                !before.Versions.Any(other => other.Effective == version.Effective)
            )
        )
        {
            if (gone.Find(old => IsAlike(old, version) && KeepsOrder(before, old, version.Effective)) is { } moved)
            {
                gone.Remove(moved);
                _moved[moved] = version.Effective;
                _changes.Add(Move(before, moved, after, version));
            }
            else
            {
                _changes.Add(
                    new Change(after.Id, NameOf(version), ChangeKind.Wording, null, version.Effective.ToString())
                    {
                        Key = "effective",
                    }
                );
            }
        }

        _changes.AddRange(
            gone.Select(version => new Change(
                before.Id,
                NameOf(version),
                ChangeKind.Wording,
                version.Effective.ToString(),
                null
            )
            {
                Key = "effective",
            })
        );
    }

    // Versions inherit from each other, so one that passes another is no longer the same version.
    private bool KeepsOrder(Section section, VersionDeclaration moved, Day day) =>
        section.Versions.All(other =>
            ReferenceEquals(other, moved)
            || (other.Effective < moved.Effective ? NewStartOf(other) < day : NewStartOf(other) > day)
        );

    private Change Move(Section before, VersionDeclaration old, Section after, VersionDeclaration @new)
    {
        var between = new DayRange(
            Day.Earlier(old.Effective, @new.Effective),
            Day.Later(old.Effective, @new.Effective) - 1
        );
        return new Change(
            after.Id,
            NameOf(old),
            ChangeKind.Effective,
            old.Effective.ToString(),
            @new.Effective.ToString()
        )
        {
            Days = between,
            Version = @new,
            Reach = _old.ReachOf(TouchedBy(_old.Pack, before, old), between)
                .And(_new.ReachOf(TouchedBy(_new.Pack, after, @new), between)),
        };
    }

    private static IEnumerable<Rule> TouchedBy(BoundPack pack, Section section, VersionDeclaration version) =>
        pack.Rules.Where(rule =>
            rule.Section == section && (rule.Life.First == version.Effective || rule.Life.Last == version.Effective - 1)
        );

    private static bool IsAlike(VersionDeclaration old, VersionDeclaration @new) =>
        old.Ends == @new.Ends
        && ((old.Source is not null && old.Source == @new.Source) || Stated(old).SetEquals(Stated(@new)));

    private static HashSet<string> Stated(VersionDeclaration version) =>
        [
            .. version.Names.Select(named => named.Head.Name.Text),
            .. version.Lines.Select(line => line.Key),
            .. version.Repeals.Select(repeal => repeal.Text),
        ];
}
