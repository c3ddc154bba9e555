using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Warns of what is legal in a sound pack but probably not meant.</summary>
internal static class Lint
{
    public static IEnumerable<Diagnostic> Of(BoundPack pack)
    {
        var used = pack
            .Rules.SelectMany(rule => rule.Uses.Where(use => use.Symbol != (rule as Definition)?.Symbol))
            .Select(use => use.Symbol)
            .ToHashSet();
        var unused = pack
            .Symbols.Where(symbol =>
                symbol.Kind != SymbolKind.Check
                && !used.Contains(symbol)
                && !symbol.Definitions.Exists(definition => definition.IsOutput)
            )
            .Select(symbol => BindingProblems.Unused(symbol.Definitions[0], Amended(symbol.Definitions[0], used)));
        var rules = pack.Rules.ToLookup(rule => rule.Section);
        var idle = pack.Sections.SelectMany(section =>
            section.Versions.Skip(1).Where(version => ChangesNothing(section, version, rules[section]))
        );
        return unused
            .Concat(idle.Select(BindingProblems.IdleVersion))
            .Concat(pack.Symbols.SelectMany(LostPercentSigns));
    }

    // A misspelt name in an amendment leaves the old value in force.
    private static string? Amended(Definition unused, HashSet<Symbol> used) =>
        Spelling.Nearest(
            unused.Symbol.Name,
            used.Where(symbol =>
                    symbol.On(unused.Life.First) is { Version: not null } old
                    && old.Section == unused.Section
                    && old.Life.First < unused.Life.First
                )
                .Select(symbol => symbol.Name)
        );

    private static IEnumerable<Diagnostic> LostPercentSigns(Symbol symbol)
    {
        var tables = symbol.Definitions.OfType<ParameterDefinition>().ToList();
        for (var i = 1; i < tables.Count; i++)
        {
            foreach (var (key, cell) in tables[i].Cells)
            {
                if (
                    Math.Abs(cell.Number) > 1
                    && !IsPercentage(cell)
                    && tables[i - 1].Cells.GetValueOrDefault(key) is { } earlier
                    && IsPercentage(earlier)
                )
                {
                    yield return BindingProblems.LostPercentSign(cell, earlier);
                }
            }
        }

        bool IsPercentage(ParameterCell cell) => symbol.Type == BoundType.Number && cell.Source.Text.Contains('%');
    }

    private static bool ChangesNothing(Section section, VersionDeclaration version, IEnumerable<Rule> rules)
    {
        return section.TitleOn(version.Effective - 1) == section.TitleOn(version.Effective)
            && On(version.Effective - 1).SetEquals(On(version.Effective));

        HashSet<string> On(Day day) =>
            [
                .. rules
                    .Where(rule =>
                        rule.Life.Contains(day)
                        && (rule.Life.First == version.Effective || rule.Life.Last == version.Effective - 1)
                    )
                    .Select(rule =>
                        $"{(rule as Definition)?.Symbol} {rule.Meaning} {(rule as Definition)?.Bounds} {rule.Wording} {(rule as LineRule)?.TitleOn(day)} {(rule as CheckDefinition)?.Message}"
                    ),
            ];
    }
}
