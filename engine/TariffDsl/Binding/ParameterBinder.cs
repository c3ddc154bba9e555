using TariffDsl.Diagnostics;
using TariffDsl.Rules;

namespace TariffDsl.Binding;

/// <summary>Reads one version's value, or table of values, for a parameter.</summary>
internal sealed class ParameterBinder(
    BoundPack pack,
    Symbol symbol,
    VersionDeclaration version,
    List<Diagnostic> problems
)
{
    private const string TextUnit = "text";

    private readonly SortedDictionary<string, ParameterCell> _cells = new(StringComparer.Ordinal);
    private bool _shapeIsSet = symbol.Definitions.Any(definition => definition is ParameterDefinition);
    private string? _unitText;
    private bool _declaresPercent;

    public ParameterDefinition Bind(
        ParameterDeclaration declaration,
        Section section,
        Wording wording,
        Definition? earlier
    )
    {
        var before = problems.Count;
        var inherited = earlier as ParameterDefinition;
        foreach (var (key, cell) in inherited?.Cells ?? new Dictionary<string, ParameterCell>())
        {
            _cells[key] = cell;
        }

        _declaresPercent = declaration.Unit?.Text == "%";
        _unitText = declaration.Unit?.Text ?? EarlierUnitText();
        if (declaration.Value is not null && HasSoundUnit(declaration))
        {
            Read(declaration.Value, [], declaration.Head.NameSpan);
        }

        if (problems.Count > before || declaration.IsFaulty)
        {
            symbol.Type = BoundType.Error;
        }

        var missingIsZero = declaration.MissingIsZero || inherited is { MissingIsZero: true };
        return new ParameterDefinition(symbol, section, version, declaration.Head, wording, _cells)
        {
            MissingIsZero = missingIsZero && symbol.Type == BoundType.Number,
            UnitText = _unitText is null or "%" ? "" : _unitText,
            IsOutput = declaration.IsOutput || earlier is { IsOutput: true },
        };
    }

    private string? EarlierUnitText()
    {
        var text = symbol.Definitions.OfType<ParameterDefinition>().LastOrDefault()?.UnitText;
        return text == "" ? null : text;
    }

    private bool HasSoundUnit(ParameterDeclaration declaration) =>
        declaration.Unit is null || SymbolDeclarer.ReadUnit(declaration.Unit, problems) is not null;

    private void Read(YamlNode node, IReadOnlyList<string> members, SourceSpan key)
    {
        if (members.Count == symbol.Dimensions.Count)
        {
            ReadCell(node, members, key);
            return;
        }

        var dimension = symbol.Dimensions[members.Count];
        if (node is not YamlMap table)
        {
            problems.Add(
                FileProblems.WrongShape(key, symbol.Signature, $"a table with a key for each {dimension.Name}")
            );
            return;
        }

        if (table.Entries.FirstOrDefault(entry => entry.IsTailOfText) is { } tail)
        {
            problems.Add(FileProblems.CommaInBraces(tail.Key, []));
            return;
        }

        foreach (var (member, value) in table.Entries.TakeWhile(_ => problems.Count <= Limits.RuleErrors))
        {
            if (!dimension.Allows(member.Text))
            {
                problems.Add(BindingProblems.UnknownMember(member.Span, member.Text, dimension));
                continue;
            }

            dimension.StatedMembers.Add(member.Text);
            Read(value, [.. members, member.Text], member.Span);
        }
    }

    private void ReadCell(YamlNode node, IReadOnlyList<string> members, SourceSpan key)
    {
        if (node is not YamlScalar { IsBlank: false } scalar)
        {
            problems.Add(FileProblems.WrongShape(key, $"a value of '{symbol.Name}'", "a number with an optional unit"));
            return;
        }

        var value = _unitText == TextUnit ? Intern(scalar.Text) : StatedValue.Parse(scalar.Text);
        if (value is null)
        {
            problems.Add(FileProblems.BadNumber(scalar));
        }
        else if (_declaresPercent && value is { UnitText: null, Number: not 0 })
        {
            problems.Add(FileProblems.BarePercentage(scalar));
        }
        else if (FitsShape(value, scalar))
        {
            var cell = new ParameterCell(members, value.Number, value.Canonical, scalar, version);
            _cells[ParameterCell.KeyOf(members)] = cell;
        }
    }

    private bool FitsShape(StatedValue value, YamlScalar scalar)
    {
        var unit = UnitOf(value, value.UnitText ?? _unitText);
        if (!_shapeIsSet)
        {
            TakeShapeFrom(value);
        }

        if (MisfitOf(value, unit, scalar) is not { } problem)
        {
            return true;
        }

        // A table whose first cell is the odd one would otherwise have every other cell blamed.
        problems.Add(problem);
        symbol.Type = BoundType.Error;
        return false;
    }

    private void TakeShapeFrom(StatedValue first)
    {
        _unitText ??= first.UnitText;
        symbol.Type = first.Type;
        symbol.Unit = UnitOf(first, _unitText);
        _shapeIsSet = true;
    }

    private static Unit UnitOf(StatedValue value, string? unitText)
    {
        if (value.Type != BoundType.Number || unitText is null)
        {
            return Unit.None;
        }

        return Unit.Parse(unitText) ?? Unit.None;
    }

    private Diagnostic? MisfitOf(StatedValue value, Unit unit, YamlScalar scalar)
    {
        if (symbol.Type.Kind == TypeKind.Error)
        {
            return null;
        }

        if (symbol.Type != value.Type)
        {
            return BindingProblems.ShapeChanged(scalar.Span, symbol.Type.ToString(), value.Type.ToString());
        }

        if (!symbol.Unit.Equals(unit))
        {
            return BindingProblems.ValueInOtherUnit(scalar.Span, symbol, unit.Describe(), symbol.Unit.Describe());
        }

        return PerOtherTime(value.UnitText)
            ? BindingProblems.ValueInOtherUnit(scalar.Span, symbol, value.UnitText!, _unitText!)
            : null;
    }

    private bool PerOtherTime(string? stated)
    {
        if (stated is null || _unitText is null || stated == _unitText)
        {
            return false;
        }

        var own = Unit.TimesIn(stated).ToList();
        var declared = Unit.TimesIn(_unitText).ToList();
        return own.Count > 0 && declared.Count > 0 && !own.SequenceEqual(declared);
    }

    private StatedValue Intern(string text)
    {
        if (!pack.Texts.Contains(text))
        {
            pack.Texts.Add(text);
        }

        return new StatedValue(pack.Texts.IndexOf(text), $"\"{text}\"", BoundType.Text, null);
    }
}
