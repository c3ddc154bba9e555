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
        _old = old;
        _new = @new;
        var newSections = @new.Pack.Sections.ToLookup(section => section.Id);
        foreach (var before in old.Pack.Sections)
        {
            foreach (var after in newSections[before.Id])
            {
                Compare(before, after);
            }
        }
    }

    public static string NameOf(VersionDeclaration version) => $"version of {version.Effective}";

    /// <summary>The day on which a version of the old pack begins in the new one.</summary>
    public Day NewStartOf(VersionDeclaration version) => _moved.GetValueOrDefault(version, version.Effective);

    /// <summary>
    /// Moved dates, and the versions that came or went where none of the <paramref name="others"/> already shows it.
    /// </summary>
    public IEnumerable<Change> Changes(IEnumerable<Change> others)
    {
        var shown = new HashSet<(string Section, Day Day)>();
        foreach (var other in others)
        {
            if (other.Days is { } days)
            {
                shown.Add((other.Section, days.First));
                shown.Add((other.Section, days.Last + 1));
            }
        }

        return _changes.Where(change => change.Kind == ChangeKind.Effective || !IsShown(change));

        bool IsShown(Change change) => shown.Contains((change.Section, DayOf(change)));
    }

    private void Compare(Section before, Section after)
    {
        var gone = OnlyIn(before, after);
        foreach (var version in OnlyIn(after, before))
        {
            var moved = gone.Find(old => IsAlike(old, version) && KeepsOrder(before, old, version.Effective));
            if (moved is null)
            {
                _changes.Add(ChangeTo(after, version) with { After = version.Effective.ToString() });
                continue;
            }

            gone.Remove(moved);
            _moved[moved] = version.Effective;
            _changes.Add(Move(before, moved, after, version));
        }

        foreach (var version in gone)
        {
            _changes.Add(ChangeTo(before, version) with { Before = version.Effective.ToString() });
        }
    }

    /// <summary>The versions of a section on whose day the other has none.</summary>
    private static List<VersionDeclaration> OnlyIn(Section section, Section other)
    {
        var otherDays = other.Versions.Select(version => version.Effective).ToHashSet();
        return [.. section.Versions.Where(version => !otherDays.Contains(version.Effective))];
    }

    private static Change ChangeTo(Section section, VersionDeclaration version) =>
        new(section.Id, NameOf(version), ChangeKind.Wording, Before: null, After: null) { Key = "effective" };

    /// <summary>The day of a version that came or went.</summary>
    private static Day DayOf(Change change) => Day.Parse((change.After ?? change.Before)!)!.Value;

    // Versions inherit from each other, so one that passes another is no longer the same version.
    private bool KeepsOrder(Section section, VersionDeclaration moved, Day day) =>
        section.Versions.All(other =>
            ReferenceEquals(other, moved)
            || (other.Effective < moved.Effective ? NewStartOf(other) < day : NewStartOf(other) > day)
        );

    private Change Move(Section before, VersionDeclaration old, Section after, VersionDeclaration @new)
    {
        var from = old.Effective;
        var to = @new.Effective;
        var between = new DayRange(Day.Earlier(from, to), Day.Later(from, to) - 1);
        var oldReach = _old.ReachOf(TouchedBy(_old.Pack, before, old), between);
        var newReach = _new.ReachOf(TouchedBy(_new.Pack, after, @new), between);
        return new Change(after.Id, NameOf(old), ChangeKind.Effective, from.ToString(), to.ToString())
        {
            Days = between,
            Version = @new,
            Reach = oldReach.And(newReach),
        };
    }

    private static IEnumerable<Rule> TouchedBy(BoundPack pack, Section section, VersionDeclaration version) =>
        pack
            .Rules.Where(rule => rule.Section == section)
            .Where(rule => rule.Life.First == version.Effective || rule.Life.Last == version.Effective - 1);

    private static bool IsAlike(VersionDeclaration old, VersionDeclaration @new)
    {
        if (old.Ends != @new.Ends)
        {
            return false;
        }

        var haveOneSource = old.Source is not null && old.Source == @new.Source;
        return haveOneSource || Stated(old).SetEquals(Stated(@new));
    }

    private static HashSet<string> Stated(VersionDeclaration version) =>
        [
            .. version.Names.Select(named => named.Head.Name.Text),
            .. version.Lines.Select(line => line.Key),
            .. version.Repeals.Select(repeal => repeal.Text),
        ];
}
