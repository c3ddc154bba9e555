using TariffDsl.Diagnostics;
using TariffDsl.Rules;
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

        var wording = declaration.Wording.Over(earlier?.Wording ?? Wording.None);
        Definition definition = declaration switch
        {
            InputDeclaration input => DefineInput(symbol, section, input),
            ParameterDeclaration parameter => new ParameterBinder(pack, symbol, version!, problems).Bind(
                parameter,
                section,
                wording,
                earlier
            ),
            FormulaDeclaration formula => new FormulaDefinition(symbol, section, version!, formula, wording)
            {
                IsOutput = formula.IsOutput || earlier is { IsOutput: true },
            },
            CheckDeclaration check => new CheckDefinition(
                symbol,
                section,
                version!,
                Inheriting(check, earlier as CheckDefinition),
                wording
            ),
            _ => DefineFunction(symbol, section, version!, (FunctionDeclaration)declaration, wording),
        };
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
        if ((_cells += (definition as ParameterDefinition)?.Cells.Count ?? 0) > Limits.ParameterCells)
        {
            throw new TariffException(
                FileProblems.PastLimit(
                    definition.Span.Location,
                    $"more than {Numbers.Count(Limits.ParameterCells, "parameter value")} over all versions"
                )
            );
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
        var (head, name) = (declaration.Head, declaration.Head.Name.Text);
        if (ReservedAs(name, declaration) is { } usedFor)
        {
            problems.Add(BindingProblems.Reserved(head.NameSpan, name, usedFor));
            return null;
        }

        if (!TryReadIndexes(declaration, out var dimensions, out var grain))
        {
            return null;
        }

        var kind = declaration switch
        {
            InputDeclaration => SymbolKind.Input,
            FunctionDeclaration => SymbolKind.Function,
            CheckDeclaration => SymbolKind.Check,
            _ => SymbolKind.Value,
        };
        if (pack.Find(name) is not { } known)
        {
            return pack.Declare(name, kind, dimensions, grain);
        }

        var signature = Symbol.Write(name, dimensions, grain);
        if (known.Kind == kind && kind != SymbolKind.Input && known.Signature == signature)
        {
            return known;
        }

        var first = known.Definitions[0];
        problems.Add(
            known.Kind == kind && kind != SymbolKind.Input && first.Span.File == head.NameSpan.File
                ? BindingProblems.ShapeChanged(head.Source.Span, known.Signature, signature)
                : BindingProblems.DefinedTwice(head.NameSpan, $"'{name}'", first.Span)
        );
        return null;
    }

    private string? ReservedAs(string name, NamedDeclaration declaration) =>
        declaration is FunctionDeclaration && Operations.FunctionNames.Contains(name) ? "a built-in function"
        : Grains.FromLetter(name) is not null || pack.DimensionIndexed(name) is not null ? "an index"
        : Grains.FromNoun(name) is not null
        || pack.DimensionNamed(name) is not null
        || pack.Attributes.Any(attribute => attribute.Name == name)
            ? "the name of a column"
        : null;

    private bool TryReadIndexes(NamedDeclaration declaration, out List<Dimension> dimensions, out Grain? grain)
    {
        (dimensions, grain) = ([], null);
        foreach (var index in declaration.Head.Indexes)
        {
            var (at, dimension, time) = (
                declaration.Head.Source.SpanOf(index.Span),
                pack.DimensionIndexed(index.Text),
                Grains.FromLetter(index.Text)
            );
            var problem =
                dimension is null && time is null ? BindingProblems.UnknownIndex(at, index.Text, pack)
                : declaration is FunctionDeclaration
                    ? BindingProblems.BadHead(at, "a function has arguments, not indexes")
                : time is not null && declaration is ParameterDeclaration ? BindingProblems.TimedParameter(at)
                : grain is not null ? BindingProblems.BadHead(at, "nothing may follow the time index")
                : dimension is not null && dimensions.Contains(dimension)
                    ? BindingProblems.BadHead(at, $"index '{index.Text}' is listed twice")
                : null;
            if (problem is not null)
            {
                problems.Add(problem);
                return false;
            }

            grain = time;
            dimensions.AddRange(dimension is null ? [] : [dimension]);
        }

        return true;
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
        var (before, earlierUnit) = (problems.Count, symbol.Unit);
        SetUnit(symbol, function.Returns);
        var arguments = function
            .Arguments.Select(argument => new FunctionArgument(
                argument.Name.Text,
                ReadUnit(argument.Unit, problems) ?? Unit.None
            ))
            .ToList();
        if (problems.Count > before || function.Returns is null)
        {
            symbol.Type = BoundType.Error;
        }
        else if (
            symbol.Definitions is [FunctionDefinition first, ..]
            && Shape(first.Arguments, earlierUnit) != Shape(arguments, symbol.Unit)
        )
        {
            problems.Add(
                BindingProblems.ShapeChanged(
                    function.Head.NameSpan,
                    Shape(first.Arguments, earlierUnit),
                    Shape(arguments, symbol.Unit)
                )
            );
            symbol.Unit = earlierUnit;
        }

        return new FunctionDefinition(
            symbol,
            section,
            version,
            function.Head,
            wording,
            arguments,
            function.Code ?? function.Head.Source
        );

        static string Shape(IEnumerable<FunctionArgument> arguments, Unit returns) =>
            $"({string.Join(", ", arguments.Select(argument => argument.Unit.Describe()))}) giving {returns.Describe()}";
    }

    private void SetUnit(Symbol symbol, YamlScalar? text)
    {
        var unit = text is null ? Unit.None : ReadUnit(text, problems);
        (symbol.Unit, symbol.Type) = (unit ?? Unit.None, unit is null ? BoundType.Error : symbol.Type);
    }
}
