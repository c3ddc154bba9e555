using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Editing;

/// <summary>What an editor should know of an amendment, though it can be saved.</summary>
internal static class DraftRemarks
{
    /// <param name="version">The amendment.</param>
    /// <param name="after">The pack with it; null if that has errors.</param>
    public static IEnumerable<DraftProblem> Of(NewVersion version, BoundPack? after)
    {
        var section = version.Section;
        var later = section.Versions.Select(other => other.Effective).Where(day => day > version.Day).ToList();
        if (later.Count > 0)
        {
            List<string> outcomes = after is null ? [] : [.. version.Changes.Select(change => Outcome(change, after))];
            yield return new DraftProblem(AmendProblems.Retroactive(section, version.Day, later, outcomes));
        }

        foreach (var change in version.Changes)
        {
            var unchanged = change.Before == change.After && change.After != "";
            if ((unchanged ? AmendProblems.Unchanged(change.Name, change.After) : change.Note) is { } note)
            {
                yield return new DraftProblem(note, change.Place);
            }
        }

        if (version.Joined is { } joined && joined.Source?.Trim() != version.Source)
        {
            yield return new DraftProblem(AmendProblems.JoinsVersion(version.Day));
        }

        // One order says nothing of the others that may have come since, so the date is not moved.
        if (section.Declaration.KnownThrough is { } known && known < version.Day)
        {
            yield return new DraftProblem(AmendProblems.PastKnownText(section, known));
        }

        string Outcome(AppliedChange change, BoundPack pack)
        {
            var symbol = pack.Find(change.Symbol.Name)!;
            var overriding = later.FindIndex(day => StatedOn(symbol.On(day), change) != version.Day);
            return overriding < 0
                ? AmendProblems.CarriesOn(change.Name)
                : AmendProblems.Overridden(change.Name, later[overriding]);
        }
    }

    private static Day? StatedOn(Definition? rule, AppliedChange change) =>
        rule is null ? null : change.VersionIn(rule)?.Effective;
}
