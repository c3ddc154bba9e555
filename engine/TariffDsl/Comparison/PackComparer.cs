using TariffDsl.Binding;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Comparison;

/// <summary>Compares two packs, or one pack on two days, by what they mean. It works nothing out, so no C# function is run.</summary>
internal static class PackComparer
{
    /// <summary>If only one side has a day, the other is read on that day too. An edit to <paramref name="today"/> or before is retroactive.</summary>
    public static PackDiff Compare(Side old, Side @new, Day today)
    {
        (old, @new) = (old with { Day = old.Day ?? @new.Day }, @new with { Day = @new.Day ?? old.Day });
        var changes =
            old.Day is { } first && @new.Day is { } second
                ? OnDays(old.Pack, first, @new.Pack, second, today)
                : ThroughTime(old.Pack, @new.Pack, today);
        return new PackDiff(
            old,
            @new,
            [
                .. changes
                    .OrderBy(change => change.Section, Section.Order)
                    .ThenBy(change => change.Days?.First)
                    .ThenBy(change => change.Kind),
            ]
        );
    }

    private static IEnumerable<Change> OnDays(BoundPack oldPack, Day oldDay, BoundPack newPack, Day newDay, Day today)
    {
        var (oldDays, newDays) = (new DayRange(oldDay, oldDay), new DayRange(newDay, newDay));
        var (old, @new) = (new Dependents(oldPack, oldDays), new Dependents(newPack, newDays));

        // Between two days the rules are meant to differ. On one day, a difference is an edit.
        var isPast = oldDay == newDay && newDay <= today;
        return InManifest(old, @new, isPast)
            .Concat(Between(new Snapshot(old, oldDays, AsStated), new Snapshot(@new, newDays, AsStated), isPast));
    }

    private static IEnumerable<Change> ThroughTime(BoundPack oldPack, BoundPack newPack, Day today)
    {
        var (old, @new) = (new Dependents(oldPack, DayRange.Always), new Dependents(newPack, DayRange.Always));
        var versions = new VersionComparer(old, @new);
        var starts = oldPack
            .Sections.SelectMany(section => section.Versions)
            .Select(versions.NewStartOf)
            .Concat(newPack.EffectiveDays)
            .Order();
        var changes = Joined(
            DayRange
                .Always.CutBefore(starts)
                .SelectMany(days =>
                    Between(
                            new Snapshot(old, days, versions.NewStartOf),
                            new Snapshot(@new, days, AsStated),
                            days.First <= today
                        )
                        .Select(change => change with { Days = days })
                )
        );
        return
        [
            .. InManifest(old, @new, oldPack.EffectiveDays.Any(day => day <= today)),
            .. versions.Changes(changes).Select(change => change with { IsRetroactive = change.Days?.First <= today }),
            .. changes.Select(change =>
                change.Days?.First == Day.Earliest && change.Days?.Last == Day.Latest
                    ? change with
                    {
                        Days = null,
                    }
                    : change
            ),
        ];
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
        return SectionComparer
            .Changes(old, @new)
            .Concat(new RuleComparer(old, @new).Changes())
            .Select(change => change with { IsRetroactive = isPast && change.CanChangeResults && IsFelt(change) });

        // Inputs, and sections that hold nothing else, have no date of their own: they count from when a rule reads them.
        bool IsFelt(Change change) =>
            change.Kind switch
            {
                ChangeKind.Input => old
                    .Rules.Concat(@new.Rules)
                    .SelectMany(rule => rule.Uses)
                    .Any(use => use.Symbol.Name == change.Name),
                ChangeKind.Section => old
                    .Rules.Concat(@new.Rules)
                    .Any(rule => rule.Version is not null && rule.Section.Id == change.Section),
                _ => true,
            };
    }

    // A change that lasts through several runs of days is one change.
    private static List<Change> Joined(IEnumerable<Change> changes)
    {
        var (joined, latest) = (
            new List<Change>(),
            new Dictionary<(string, string, ChangeKind, string?, string?, string?), int>()
        );
        foreach (var change in changes)
        {
            var (identity, days) = (
                (change.Section, change.Name, change.Kind, change.Key, change.Before, change.After),
                change.Days!.Value
            );
            if (
                latest.TryGetValue(identity, out var index)
                && joined[index] is { Days: { } so } earlier
                && so.Last + 1 >= days.First
            )
            {
                joined[index] = earlier with
                {
                    Days = so with { Last = days.Last },
                    Reach = earlier.Reach.And(change.Reach),
                    IsRetroactive = earlier.IsRetroactive || change.IsRetroactive,
                };
            }
            else
            {
                latest[identity] = joined.Count;
                joined.Add(change);
            }
        }

        return joined;
    }

    private static Day AsStated(VersionDeclaration version) => version.Effective;
}
