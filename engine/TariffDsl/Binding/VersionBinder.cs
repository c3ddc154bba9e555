using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Binding;

/// <summary>Plays a section's versions in order, giving each rule the days for which it is in force.</summary>
internal sealed class VersionBinder(BoundPack pack, Section section, SymbolDeclarer declarer, List<Diagnostic> problems)
{
    private readonly Dictionary<string, Definition> _names = [];
    private readonly List<LineRule> _lines = [];

    public void Bind()
    {
        foreach (var input in section.Declaration.Inputs)
        {
            declarer.Define(input, section, null, null);
        }

        foreach (var version in section.Versions)
        {
            Play(version);
        }
    }

    /// <summary>Once every section is bound: a name may move between sections, but not be in two at once.</summary>
    public static void RefuseOverlaps(BoundPack pack, List<Diagnostic> problems)
    {
        foreach (var symbol in pack.Symbols)
        {
            var byDate = symbol
                .Definitions.Where(definition => !definition.Life.IsEmpty)
                .OrderBy(definition => definition.Life.First)
                .ToList();
            symbol.Definitions.Clear();
            symbol.Definitions.AddRange(byDate);
            RefuseOverlap(symbol, problems);
        }
    }

    private static void RefuseOverlap(Symbol symbol, List<Diagnostic> problems)
    {
        var byDate = symbol.Definitions;
        foreach (var (earlier, later) in byDate.Zip(byDate.Skip(1)))
        {
            if (!later.Life.Overlaps(earlier.Life))
            {
                continue;
            }

            var isSure = !byDate.Exists(definition => definition.Section.Declaration.DatesAreInDoubt);
            if (isSure)
            {
                problems.Add(BindingProblems.DefinedTwice(later.Span, $"'{symbol.Name}'", earlier.Span));
            }

            symbol.Type = BoundType.Error;
            return;
        }
    }

    private void Play(VersionDeclaration version)
    {
        foreach (var repeal in version.Repeals)
        {
            Repeal(repeal, version);
        }

        if (version.Ends)
        {
            End(version);
            return;
        }

        var stated = new HashSet<string>();
        foreach (var declaration in version.Names)
        {
            Define(declaration, version, isRepeat: !stated.Add(declaration.Head.Name.Text));
        }

        DefineLines(version);
    }

    private void Define(NamedDeclaration declaration, VersionDeclaration version, bool isRepeat)
    {
        var name = declaration.Head.Name.Text;
        var earlier = _names.GetValueOrDefault(name);
        if (earlier is not null && isRepeat)
        {
            problems.Add(BindingProblems.DefinedTwice(declaration.Head.NameSpan, $"'{name}'", earlier.Span));
        }
        else if (declarer.Define(declaration, section, version, earlier) is { } definition)
        {
            earlier?.EndBefore(version.Effective);
            _names[name] = definition;
        }
    }

    private void DefineLines(VersionDeclaration version)
    {
        var replaced = version.Lines.Select(stated => stated.Key).ToHashSet();
        EndLines(version, line => replaced.Contains(line.Declaration.Key));
        foreach (var declaration in version.Lines)
        {
            var line = new LineRule(section, version, declaration);
            _lines.Add(line);
            pack.Lines.Add(line);
        }
    }

    private void Repeal(YamlScalar name, VersionDeclaration version)
    {
        if (_names.Remove(name.Text, out var definition))
        {
            definition.EndBefore(version.Effective);
        }
        else if (!RepealLines(name, version) && !RepealCell(name, version) && !IsExcused(name))
        {
            var inForce = _names.Keys.Concat(_lines.Select(line => line.Declaration.Key));
            problems.Add(BindingProblems.NothingToRepeal(name, inForce));
        }
    }

    private bool RepealLines(YamlScalar key, VersionDeclaration version) =>
        EndLines(version, line => line.Declaration.Key == key.Text) > 0;

    /// <summary>Whether another mistake may be why there is nothing to repeal.</summary>
    private bool IsExcused(YamlScalar repeal)
    {
        var name = repeal.Text.Split('[')[0];
        var isBroken = declarer.Broken.Contains(name) || pack.Find(name)?.Type == BoundType.Error;
        return isBroken || section.Declaration.DatesAreInDoubt || problems.Count > Limits.RuleErrors;
    }

    private bool RepealCell(YamlScalar cell, VersionDeclaration version)
    {
        if (cell.Text.TrimEnd(']').Split('[', 2) is not [var name, var indexes])
        {
            return false;
        }

        var table = _names.GetValueOrDefault(name);
        Definition? rest = table switch
        {
            ParameterDefinition parameter => WithoutCell(parameter, indexes, version),
            TimeTable rows => TimeTableDeclarer.Without(rows, indexes.Trim().Trim('"'), version),
            _ => null,
        };
        if (rest is null)
        {
            return false;
        }

        table!.EndBefore(version.Effective);
        _names[name] = rest;
        declarer.Add(rest);
        return true;
    }

    private ParameterDefinition? WithoutCell(ParameterDefinition table, string indexes, VersionDeclaration version)
    {
        var members = indexes.Split(',', StringSplitOptions.TrimEntries).Select(member => member.Trim('"', '\''));
        var cells = new SortedDictionary<string, ParameterCell>(table.Cells.ToDictionary(), StringComparer.Ordinal);
        if (!cells.Remove(ParameterCell.KeyOf(members)))
        {
            return null;
        }

        return new ParameterDefinition(table.Symbol, section, version, table.Head, table.Wording, cells)
        {
            MissingIsZero = table.MissingIsZero,
            UnitText = table.UnitText,
            IsOutput = table.IsOutput,
        };
    }

    private void End(VersionDeclaration version)
    {
        if (version.Names.Count + version.Lines.Count > 0)
        {
            problems.Add(BindingProblems.StatesAfterEnding(version.Span));
            declarer.Broken.UnionWith(
                version.Names.Select(declaration => declaration.Head.Name.Text).Concat(_names.Keys)
            );
        }

        foreach (var definition in _names.Values)
        {
            definition.EndBefore(version.Effective);
        }

        _names.Clear();
        EndLines(version, _ => true);
    }

    private int EndLines(VersionDeclaration version, Predicate<LineRule> which)
    {
        _lines.FindAll(which).ForEach(line => line.EndBefore(version.Effective));
        return _lines.RemoveAll(which);
    }
}
