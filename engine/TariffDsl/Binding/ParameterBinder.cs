using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>A parameter's value as written: <c>0.0871 USD/MWh</c>, <c>2.5%</c> or a date.</summary>
internal sealed record StatedValue(decimal Number, string Canonical, BoundType Type, string? UnitText)
{
    /// <summary>Null if the text is neither a date nor a number with an optional unit.</summary>
    public static StatedValue? Parse(string text)
    {
        text = text.Trim();
        if (Day.Parse(text) is { } day)
        {
            return new StatedValue(day.Number, text, BoundType.Date, null);
        }

        var digits = text.TakeWhile(letter => char.IsAsciiDigit(letter) || letter is '.' or '_' or '-' or '+').Count();
        var unit = text[digits..].Trim();
        var isUnit =
            unit is "" or "%"
            || (char.IsWhiteSpace(text[digits]) && char.IsLetter(unit[0]) && Unit.Parse(unit) is not null);
        if (
            !isUnit
            || !Numbers.TryParseExact(text[..digits].Replace("_", "", StringComparison.Ordinal), out var number)
            || (unit == "%" && number.Scale > 26)
        )
        {
            return null;
        }

        number = unit == "%" ? number / 100 : number;
        return new StatedValue(number, Numbers.Exact(number), BoundType.Number, unit == "" ? null : unit);
    }
}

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
        _unitText = declaration.Unit?.Text
            ?? (
                symbol.Definitions.OfType<ParameterDefinition>().LastOrDefault()?.UnitText is [_, ..] unit ? unit : null
            );
        if (
            declaration.Value is not null
            && (declaration.Unit is null || SymbolDeclarer.ReadUnit(declaration.Unit, problems) is not null)
        )
        {
            Read(declaration.Value, [], declaration.Head.NameSpan);
        }

        if (problems.Count > before || declaration.IsFaulty)
        {
            symbol.Type = BoundType.Error;
        }

        return new ParameterDefinition(symbol, section, version, declaration.Head, wording, _cells)
        {
            MissingIsZero =
                symbol.Type == BoundType.Number && (declaration.MissingIsZero || inherited is { MissingIsZero: true }),
            UnitText = _unitText is null or "%" ? "" : _unitText,
            IsOutput = declaration.IsOutput || earlier is { IsOutput: true },
        };
    }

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
        }
        else if ((_unitText == TextUnit ? Intern(scalar.Text) : StatedValue.Parse(scalar.Text)) is not { } value)
        {
            problems.Add(FileProblems.BadNumber(scalar));
        }
        else if (_declaresPercent && value is { UnitText: null, Number: not 0 })
        {
            problems.Add(FileProblems.BarePercentage(scalar));
        }
        else if (FitsShape(value, scalar))
        {
            _cells[ParameterCell.KeyOf(members)] = new ParameterCell(
                members,
                value.Number,
                value.Canonical,
                scalar,
                version
            );
        }
    }

    private bool FitsShape(StatedValue value, YamlScalar scalar)
    {
        var unit =
            value.Type == BoundType.Number ? Unit.Parse(value.UnitText ?? _unitText ?? "1") ?? Unit.None : Unit.None;
        if (!_shapeIsSet)
        {
            var declared =
                value.Type == BoundType.Number && _unitText is not null ? Unit.Parse(_unitText) ?? Unit.None : unit;
            (symbol.Type, symbol.Unit, _shapeIsSet) = (value.Type, declared, true);
            _unitText ??= value.UnitText;
        }

        var problem =
            symbol.Type.Kind == TypeKind.Error ? null
            : symbol.Type != value.Type
                ? BindingProblems.ShapeChanged(scalar.Span, symbol.Type.ToString(), value.Type.ToString())
            : !symbol.Unit.Equals(unit)
                ? BindingProblems.ValueInOtherUnit(scalar.Span, symbol, unit.Describe(), symbol.Unit.Describe())
            : PerOtherTime(value.UnitText)
                ? BindingProblems.ValueInOtherUnit(scalar.Span, symbol, value.UnitText!, _unitText!)
            : null;
        if (problem is not null)
        {
            // A table whose first cell is the odd one would otherwise have every other cell blamed.
            problems.Add(problem);
            symbol.Type = BoundType.Error;
        }

        return problem is null;
    }

    private bool PerOtherTime(string? stated) =>
        stated is not null
        && _unitText is not null
        && stated != _unitText
        && Unit.TimesIn(stated).Any()
        && Unit.TimesIn(_unitText).Any()
        && !Unit.TimesIn(stated).SequenceEqual(Unit.TimesIn(_unitText));

    private StatedValue Intern(string text)
    {
        if (!pack.Texts.Contains(text))
        {
            pack.Texts.Add(text);
        }

        return new StatedValue(pack.Texts.IndexOf(text), $"\"{text}\"", BoundType.Text, null);
    }
}
