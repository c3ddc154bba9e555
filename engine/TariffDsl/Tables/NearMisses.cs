using TariffDsl.Binding;
using TariffDsl.Diagnostics;

namespace TariffDsl.Tables;

/// <summary>
/// Warns of names in data that the rules do not know, and that are one slip away from one that they do.
/// </summary>
internal static class NearMisses
{
    private const int MostShown = 5;

    public static IEnumerable<Diagnostic> Find(
        string noun,
        IEnumerable<Spelt> given,
        IEnumerable<string> inRules,
        Spellings spellings,
        Origins origins
    )
    {
        var known = inRules.ToHashSet();
        if (known.Count == 0)
        {
            return [];
        }

        var slips = new Slips(known.Concat(spellings.Aliases.Select(one => one.Alias.Text)));
        var strangers = given.Where(name => !known.Contains(name.Text)).OrderBy(name => name.Origin);
        var warnings = new List<Diagnostic>();
        foreach (var name in strangers.DistinctBy(name => name.Text))
        {
            // A name that is as near to several is more likely the next of their series.
            if (slips.Near(name.Text).Select(spellings.Resolve).Distinct().ToList() is [var meant])
            {
                var warning = TableProblems.NearMiss(noun, name.Text, meant, origins.Locate(name.Origin));
                warnings.Add(warning with { Severity = spellings.NearMiss });
            }
        }

        if (warnings.Count <= MostShown)
        {
            return warnings;
        }

        var rest = $"and {Numbers.Count(warnings.Count - MostShown, "other name")} like it";
        return [.. warnings.Take(MostShown - 1), warnings[MostShown - 1] with { Details = [rest] }];
    }
}
