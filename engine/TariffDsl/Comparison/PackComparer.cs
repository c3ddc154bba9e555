using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>
/// Compares two packs, or one pack on two days, by what they mean. It works nothing out, so no C# function is run.
/// </summary>
internal static class PackComparer
{
    /// <summary>
    /// If only one side has a day, the other is read on that day too. An edit to <paramref name="today"/> or before is
    /// retroactive.
    /// </summary>
    public static PackDiff Compare(Side old, Side @new, Day today)
    {
        old = old with { Day = old.Day ?? @new.Day };
        @new = @new with { Day = @new.Day ?? old.Day };
        var changes =
            old.Day is { } first && @new.Day is { } second
                ? OnDays(old.Pack, first, @new.Pack, second, today)
                : ThroughTime(old.Pack, @new.Pack, today);
        var ordered = changes
            .OrderBy(change => change.Section, Section.Order)
            .ThenBy(change => change.Days?.First)
            .ThenBy(change => change.Kind);
        return new PackDiff(old, @new, [.. ordered]);
    }

    private static IEnumerable<Change> OnDays(BoundPack oldPack, Day oldDay, BoundPack newPack, Day newDay, Day today)
    {
        var old = new Dependents(oldPack, DayRange.Of(oldDay));
        var @new = new Dependents(newPack, DayRange.Of(newDay));
        var before = new Snapshot(old, DayRange.Of(oldDay), AsStated);
        var after = new Snapshot(@new, DayRange.Of(newDay), AsStated);

        // Between two days the rules are meant to differ. On one day, a difference is an edit.
        var isPast = oldDay == newDay && newDay <= today;
        return InManifest(old, @new, isPast).Concat(Between(before, after, isPast));
    }

    private static IEnumerable<Change> ThroughTime(BoundPack oldPack, BoundPack newPack, Day today)
    {
        var old = new Dependents(oldPack, DayRange.Always);
        var @new = new Dependents(newPack, DayRange.Always);
        var versions = new VersionComparer(old, @new);
        var oldStarts = oldPack.Sections.SelectMany(section => section.Versions).Select(versions.NewStartOf);
        var steadyRuns = DayRange.Always.CutBefore(oldStarts.Concat(newPack.EffectiveDays).Order());
        var changes = Joined(steadyRuns.SelectMany(During));
        return
        [
            .. InManifest(old, @new, isPast: oldPack.EffectiveDays.Any(day => day <= today)),
            .. versions.Changes(changes).Select(change => change with { IsRetroactive = change.Days?.First <= today }),
            .. changes.Select(change => change.Days == DayRange.Always ? change with { Days = null } : change),
        ];

        IEnumerable<Change> During(DayRange days)
        {
            var before = new Snapshot(old, days, versions.NewStartOf);
            var after = new Snapshot(@new, days, AsStated);
            return Between(before, after, isPast: days.First <= today).Select(change => change with { Days = days });
        }
    }

    // A new dimension or attribute changes nothing until a rule uses it.
    private static IEnumerable<Change> InManifest(Dependents old, Dependents @new, bool isPast) =>
        new ManifestComparer(old, @new)
            .Changes()
            .Select(change =>
                change with
                {
                    IsRetroactive = isPast && change is { CanChangeResults: true, Before: not null },
                }
            );

    private static IEnumerable<Change> Between(Snapshot old, Snapshot @new, bool isPast)
    {
        var changes = new SectionComparer(old, @new).Changes().Concat(new RuleComparer(old, @new).Changes());
        var rules = old.Rules.Concat(@new.Rules);
        return changes.Select(change => change with { IsRetroactive = isPast && IsFelt(change, rules) });
    }

    // Inputs, and sections that hold nothing else, have no date of their own: they count from when a rule reads them.
    private static bool IsFelt(Change change, IEnumerable<Rule> rules) =>
        change.Kind switch
        {
            ChangeKind.Input => rules.SelectMany(rule => rule.Uses).Any(use => use.Symbol.Name == change.Name),
            ChangeKind.Section => rules.Any(rule => rule.Version is not null && rule.Section.Id == change.Section),
            _ => change.CanChangeResults,
        };

    // A change that lasts through several runs of days is one change.
    private static List<Change> Joined(IEnumerable<Change> changes)
    {
        var joined = new List<Change>();
        var latest = new Dictionary<Identity, int>();
        foreach (var change in changes)
        {
            var identity = Identity.Of(change);
            if (latest.TryGetValue(identity, out var index) && RunsInto(joined[index], change))
            {
                joined[index] = Join(joined[index], change);
                continue;
            }

            latest[identity] = joined.Count;
            joined.Add(change);
        }

        return joined;
    }

    private static bool RunsInto(Change earlier, Change later) => earlier.Days?.Last + 1 >= later.Days?.First;

    private static Change Join(Change earlier, Change later) =>
        earlier with
        {
            Days = new DayRange(earlier.Days!.Value.First, later.Days!.Value.Last),
            Reach = earlier.Reach.And(later.Reach),
            IsRetroactive = earlier.IsRetroactive || later.IsRetroactive,
        };

    private static Day AsStated(VersionDeclaration version) => version.Effective;

    /// <summary>What a change says, apart from when it holds and what it leads to.</summary>
    private sealed record Identity(
        string Section,
        string Name,
        ChangeKind Kind,
        string? Key,
        string? Before,
        string? After
    )
    {
        public static Identity Of(Change change) =>
            new(change.Section, change.Name, change.Kind, change.Key, change.Before, change.After);
    }
}
