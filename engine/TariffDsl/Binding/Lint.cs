using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Warns of what is legal in a sound pack but probably not meant.</summary>
internal static class Lint
{
    public static IEnumerable<Diagnostic> Of(BoundPack pack) =>
        UnusedNames(pack).Concat(IdleVersions(pack)).Concat(pack.Symbols.SelectMany(LostPercentSigns));

    private static IEnumerable<Diagnostic> UnusedNames(BoundPack pack)
    {
        var used = pack.Rules.SelectMany(OthersUsedBy).ToHashSet();
        foreach (var symbol in pack.Symbols.Where(symbol => !used.Contains(symbol) && !IsAnEndInItself(symbol)))
        {
            var first = symbol.Definitions[0];
            yield return BindingProblems.Unused(first, Amended(first, used));
        }
    }

    private static IEnumerable<Symbol> OthersUsedBy(Rule rule) =>
        rule.Uses.Select(use => use.Symbol).Where(symbol => symbol != (rule as Definition)?.Symbol);

    private static bool IsAnEndInItself(Symbol symbol) =>
        symbol.Kind == SymbolKind.Check || symbol.Definitions.Exists(definition => definition.IsOutput);

    private static IEnumerable<Diagnostic> IdleVersions(BoundPack pack)
    {
        var rules = pack.Rules.ToLookup(rule => rule.Section);
        var idle =
            from section in pack.Sections
            from version in section.Versions.Skip(1)
            where ChangesNothing(section, version, rules[section])
            select version;
        return idle.Select(BindingProblems.IdleVersion);
    }

    // A misspelt name in an amendment leaves the old value in force.
    private static string? Amended(Definition unused, HashSet<Symbol> used)
    {
        return Spelling.Nearest(unused.Symbol.Name, used.Where(IsOlderInSameSection).Select(symbol => symbol.Name));

        bool IsOlderInSameSection(Symbol symbol) =>
            symbol.On(unused.Life.First) is { Version: not null } old
            && old.Section == unused.Section
            && old.Life.First < unused.Life.First;
    }

    private static IEnumerable<Diagnostic> LostPercentSigns(Symbol symbol)
    {
        var tables = symbol.Definitions.OfType<ParameterDefinition>().ToList();
        for (var i = 1; i < tables.Count; i++)
        {
            foreach (var (key, cell) in tables[i].Cells)
            {
                var isLargeAndPlain = Math.Abs(cell.Number) > 1 && !IsPercentage(cell);
                if (isLargeAndPlain && tables[i - 1].Cells.TryGetValue(key, out var earlier) && IsPercentage(earlier))
                {
                    yield return BindingProblems.LostPercentSign(cell, earlier);
                }
            }
        }

        bool IsPercentage(ParameterCell cell) => symbol.Type == BoundType.Number && cell.Source.Text.Contains('%');
    }

    private static bool ChangesNothing(Section section, VersionDeclaration version, IEnumerable<Rule> rules)
    {
        var first = version.Effective;
        var eve = first - 1;
        return section.TitleOn(eve) == section.TitleOn(first) && TouchedOn(eve).SetEquals(TouchedOn(first));

        HashSet<string> TouchedOn(Day day) =>
            [.. rules.Where(rule => rule.Life.Contains(day) && IsTouched(rule)).Select(rule => AllAbout(rule, day))];

        bool IsTouched(Rule rule) => rule.Life.First == first || rule.Life.Last == eve;
    }

    /// <summary>Everything of a rule that a version can change.</summary>
    private static string AllAbout(Rule rule, Day day)
    {
        var definition = rule as Definition;
        var title = (rule as LineRule)?.TitleOn(day);
        var message = (rule as CheckDefinition)?.Message;
        return $"{definition?.Symbol} {rule.Meaning} {definition?.Bounds} {rule.Wording} {title} {message}";
    }
}
