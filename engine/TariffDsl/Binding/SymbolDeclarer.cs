using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Turns what one version states about a name into a definition of its pack-wide symbol.</summary>
internal sealed class SymbolDeclarer(BoundPack pack, List<Diagnostic> problems)
{
    private long _cells;

    /// <summary>Names whose declaration was wrong. Using one is not a second mistake.</summary>
    public HashSet<string> Broken { get; } = [];

    /// <summary>Null if it cannot be declared. <paramref name="earlier"/> is the definition that it replaces.</summary>
    public Definition? Define(
        NamedDeclaration declaration,
        Section section,
        VersionDeclaration? version,
        Definition? earlier
    )
    {
        if (SymbolFor(declaration) is not { } symbol)
        {
            Broken.Add(declaration.Head.Name.Text);
            return null;
        }

        var definition = DefinitionOf(symbol, declaration, section, version, earlier);

        if (definition is FormulaDefinition && symbol.Type.Kind is TypeKind.Text or TypeKind.Time)
        {
            problems.Add(BindingProblems.ShapeChanged(definition.Span, symbol.Type.ToString(), "a formula"));
            symbol.Type = BoundType.Error;
        }

        if (declaration.IsFaulty)
        {
            symbol.Type = BoundType.Error;
        }

        Add(definition);
        return definition;
    }

    /// <summary>Each version of a table holds every cell that it inherits, so their total is limited.</summary>
    public void Add(Definition definition)
    {
        definition.Symbol.Definitions.Add(definition);
        _cells += (definition as ParameterDefinition)?.Cells.Count ?? (definition as TimeTable)?.Rows.Count ?? 0;
        if (_cells > Limits.ParameterCells)
        {
            var excess = $"more than {Numbers.Count(Limits.ParameterCells, "parameter value")} over all versions";
            throw new TariffException(FileProblems.PastLimit(definition.Span.Location, excess));
        }
    }

    /// <summary>Null, with a problem added, if the text is no unit.</summary>
    public static Unit? ReadUnit(YamlScalar text, List<Diagnostic> problems)
    {
        var unit = Unit.Parse(text.Text);
        if (unit is null)
        {
            problems.Add(FileProblems.BadValue(text, "a unit", "write it like USD, MWh, USD/MWh or ratio"));
        }

        return unit;
    }

    private Definition DefinitionOf(
        Symbol symbol,
        NamedDeclaration declaration,
        Section section,
        VersionDeclaration? version,
        Definition? earlier
    )
    {
        var wording = declaration.Wording.Over(earlier?.Wording ?? Wording.None);
        switch (declaration)
        {
            case InputDeclaration input:
                return DefineInput(symbol, section, input);
            case ParameterDeclaration parameter:
                var binder = new ParameterBinder(pack, symbol, version!, problems);
                return binder.Bind(parameter, section, wording, earlier);
            case FormulaDeclaration formula:
                var isOutput = formula.IsOutput || earlier is { IsOutput: true };
                return new FormulaDefinition(symbol, section, version!, formula, wording) { IsOutput = isOutput };
            case TimeTableDeclaration table:
                return new TimeTableDeclarer(pack, version!, problems).Define(symbol, section, table, wording, earlier);
            case CheckDeclaration check:
                var amended = Inheriting(check, earlier as CheckDefinition);
                return new CheckDefinition(symbol, section, version!, amended, wording);
            default:
                return DefineFunction(symbol, section, version!, (FunctionDeclaration)declaration, wording);
        }
    }

    private static CheckDeclaration Inheriting(CheckDeclaration check, CheckDefinition? earlier) =>
        earlier is null
            ? check
            : check with
            {
                Severity = check.StatesSeverity ? check.Severity : earlier.Severity,
                Message = check.Message ?? earlier.Message,
            };

    private Symbol? SymbolFor(NamedDeclaration declaration)
    {
        var name = declaration.Head.Name.Text;
        if (ReservedAs(name, declaration) is { } usedFor)
        {
            problems.Add(BindingProblems.Reserved(declaration.Head.NameSpan, name, usedFor));
            return null;
        }

        if (TimeTableDeclarer.CheckHead(declaration, pack) is { } misfit)
        {
            problems.Add(misfit);
            return null;
        }

        if (!TryReadIndexes(declaration, out var dimensions, out var grain))
        {
            return null;
        }

        var kind = KindOf(declaration);
        if (pack.Find(name) is not { } known)
        {
            return pack.Declare(name, kind, dimensions, grain);
        }

        return Amend(known, declaration.Head, kind, Symbol.Write(name, dimensions, pack.LetterOf(grain)));
    }

    /// <summary>
    /// The known symbol, if a later declaration may stand for it; otherwise null, with a problem added.
    /// </summary>
    private Symbol? Amend(Symbol known, Head head, SymbolKind kind, string signature)
    {
        var canBeAmended = known.Kind == kind && kind != SymbolKind.Input;
        if (canBeAmended && known.Signature == signature)
        {
            return known;
        }

        var first = known.Definitions[0];
        var problem =
            canBeAmended && first.Span.File == head.NameSpan.File
                ? BindingProblems.ShapeChanged(head.Source.Span, known.Signature, signature)
                : BindingProblems.DefinedTwice(head.NameSpan, $"'{known.Name}'", first.Span);
        problems.Add(problem);
        return null;
    }

    private static SymbolKind KindOf(NamedDeclaration declaration) =>
        declaration switch
        {
            InputDeclaration => SymbolKind.Input,
            FunctionDeclaration => SymbolKind.Function,
            CheckDeclaration => SymbolKind.Check,
            _ => SymbolKind.Value,
        };

    private string? ReservedAs(string name, NamedDeclaration declaration)
    {
        if (declaration is FunctionDeclaration && Operations.ReservedNames.Contains(name))
        {
            return "a built-in function";
        }

        if (pack.Times.FromLetter(name) is not null || pack.DimensionIndexed(name) is not null)
        {
            return "an index";
        }

        var isColumn =
            pack.Times.FromNoun(name) is not null
            || pack.DimensionNamed(name) is not null
            || pack.Attributes.Any(attribute => attribute.Name == name);
        return isColumn ? "the name of a column" : null;
    }

    private bool TryReadIndexes(NamedDeclaration declaration, out List<Dimension> dimensions, out Grain? grain)
    {
        dimensions = [];
        grain = null;
        foreach (var index in declaration.Head.Indexes)
        {
            if (ProblemWith(index, declaration, dimensions, followsTime: grain is not null) is { } problem)
            {
                problems.Add(problem);
                return false;
            }

            grain = pack.Times.FromLetter(index.Text);
            if (pack.DimensionIndexed(index.Text) is { } dimension)
            {
                dimensions.Add(dimension);
            }
        }

        return true;
    }

    private Diagnostic? ProblemWith(Token index, NamedDeclaration declaration, List<Dimension> listed, bool followsTime)
    {
        var at = declaration.Head.Source.SpanOf(index.Span);
        var dimension = pack.DimensionIndexed(index.Text);
        var isTime = pack.Times.FromLetter(index.Text) is not null;
        var isRepeat = dimension is not null && listed.Contains(dimension);
        return declaration switch
        {
            _ when dimension is null && !isTime => BindingProblems.UnknownIndex(at, index.Text, pack),
            FunctionDeclaration => BindingProblems.BadHead(at, "a function has arguments, not indexes"),
            ParameterDeclaration when isTime => BindingProblems.TimedParameter(at),
            _ when followsTime => BindingProblems.BadHead(at, "nothing may follow the time index"),
            _ when isRepeat => BindingProblems.BadHead(at, $"index '{index.Text}' is listed twice"),
            _ => null,
        };
    }

    private InputDefinition DefineInput(Symbol symbol, Section section, InputDeclaration input)
    {
        SetUnit(symbol, input.Unit);
        var isRate = symbol.Unit.IsRate || input.Unit?.Text is "ratio" or "%";
        symbol.IsFlow = symbol.Grain is not null && (input.IsFlow ?? !isRate);
        symbol.IsStatedFlow = input.IsFlow == true;
        symbol.IsSparse = input.MissingIsZero;
        symbol.CanFail = !input.MissingIsZero;
        return new InputDefinition(symbol, section, input);
    }

    private FunctionDefinition DefineFunction(
        Symbol symbol,
        Section section,
        VersionDeclaration version,
        FunctionDeclaration function,
        Wording wording
    )
    {
        var before = problems.Count;
        var earlierUnit = symbol.Unit;
        SetUnit(symbol, function.Returns);
        var arguments = function.Arguments.Select(argument => ReadArgument(argument.Name, argument.Unit)).ToList();
        if (problems.Count > before || function.Returns is null)
        {
            symbol.Type = BoundType.Error;
        }
        else if (symbol.Definitions is [FunctionDefinition first, ..])
        {
            var earlierShape = ShapeOf(first.Arguments, earlierUnit);
            var shape = ShapeOf(arguments, symbol.Unit);
            if (shape != earlierShape)
            {
                problems.Add(BindingProblems.ShapeChanged(function.Head.NameSpan, earlierShape, shape));
                symbol.Unit = earlierUnit;
            }
        }

        var code = function.Code ?? function.Head.Source;
        return new FunctionDefinition(symbol, section, version, function.Head, wording, arguments, code);
    }

    private FunctionArgument ReadArgument(YamlScalar name, YamlScalar unit) =>
        new(name.Text, ReadUnit(unit, problems) ?? Unit.None);

    private static string ShapeOf(IEnumerable<FunctionArgument> arguments, Unit returns)
    {
        var units = string.Join(", ", arguments.Select(argument => argument.Unit.Describe()));
        return $"({units}) giving {returns.Describe()}";
    }

    private void SetUnit(Symbol symbol, YamlScalar? text)
    {
        var unit = text is null ? Unit.None : ReadUnit(text, problems);
        symbol.Unit = unit ?? Unit.None;
        if (unit is null)
        {
            symbol.Type = BoundType.Error;
        }
    }
}
