using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Binding;

// Calls of built-in functions and of a pack's own.
internal sealed partial class FormulaBinder
{
    private BoundExpression BindCall(CallSyntax syntax)
    {
        var (name, at) = (syntax.Name.Text, At(syntax.Name).Span);
        var (builtin, symbol) = (Operations.BuiltinNamed(name), _pack.Find(name));
        if (Operations.AggregationNamed(name) is not null && (builtin is null || syntax.Arguments.Count == 1))
        {
            return FailForLackOfLoop(syntax, takesTwoValues: builtin is not null);
        }

        if (builtin == Builtin.Given && symbol is not { Kind: SymbolKind.Function })
        {
            return BindGiven(syntax);
        }

        if (!Operations.FunctionNames.Contains(name) && symbol is not { Kind: SymbolKind.Function })
        {
            var known = Operations.FunctionNames.Concat(
                _pack.Symbols.Where(other => other.Kind == SymbolKind.Function).Select(other => other.Name)
            );
            return _brokenNames.Contains(name) ? new BoundError(At(syntax))
                : name.Equals("if", StringComparison.OrdinalIgnoreCase)
                    ? Fail(syntax, BindingProblems.WrongArguments(at, name, "if a > b then x else y"))
                : Fail(
                    syntax,
                    symbol is null
                        ? BindingProblems.UnknownName(at, name, known, "function")
                        : BindingProblems.WrongIndexes(At(syntax).Span, symbol)
                );
        }

        var arguments = syntax.Arguments.Select(BindAny).ToList();
        if (arguments.Exists(IsBroken) || symbol is { Kind: SymbolKind.Function, Type.Kind: TypeKind.Error })
        {
            return new BoundError(At(syntax));
        }

        if (symbol is { Kind: SymbolKind.Function, Definitions: [FunctionDefinition function, ..] })
        {
            return
                arguments.Count == function.Arguments.Count
                && arguments.TrueForAll(argument => argument.Type == BoundType.Number)
                ? new BoundFunctionCall(
                    At(syntax),
                    At(syntax.Name),
                    symbol,
                    arguments,
                    new BoundVariable(At(syntax), _time)
                )
                : Fail(
                    syntax,
                    BindingProblems.WrongArguments(
                        at,
                        name,
                        $"{name}({string.Join(", ", function.Arguments.Select(argument => argument.Name))})"
                    )
                );
        }

        if (Grains.FromNoun(name) is { } grain && arguments is [{ Type.Kind: TypeKind.Time } time])
        {
            return time.Type.Grain.NestsIn(grain)
                ? Enclosing(At(syntax), time, grain, isImplied: false)
                : Fail(syntax, BindingProblems.DoesNotNest(At(syntax).Span, time.Type.Grain, grain));
        }

        if (builtin is Builtin.Month or Builtin.Date)
        {
            arguments[0] = AsYear(arguments[0]);
        }

        return builtin is { } found && ResultOf(found, [.. arguments.Select(argument => argument.Type)]) is { } type
            ? new BoundCall(At(syntax), type, found, arguments)
            : Fail(syntax, BindingProblems.WrongArguments(at, name, $"{name}({ArgumentsOf(builtin)})"));
    }

    // Only a check may ask, so that no figure depends on whether a zero has a row.
    private BoundExpression BindGiven(CallSyntax syntax)
    {
        var arguments = syntax.Arguments.Select(BindAny).ToList();
        if (arguments.Exists(IsBroken))
        {
            return new BoundError(At(syntax));
        }

        if (_isCheck && arguments is [BoundAttribute or BoundReference { Symbol.Kind: not SymbolKind.Check }])
        {
            return new BoundCall(At(syntax), BoundType.Condition, Builtin.Given, arguments);
        }

        const string Usage = "given(Name[c,M]) or given(c.attribute), and only in a check";
        return Fail(syntax, BindingProblems.WrongArguments(At(syntax.Name).Span, syntax.Name.Text, Usage));
    }

    /// <summary>Reports <c>max(Use[c,h])</c> and the like, with the loop that it lacks.</summary>
    private BoundError FailForLackOfLoop(CallSyntax syntax, bool takesTwoValues)
    {
        var name = syntax.Name.Text;
        if (syntax.Arguments is [var term] && IndexesUnboundIn(term) is [var first, ..] indexes)
        {
            var written = _source.Text[term.Span.Start..term.Span.End];
            var loops = string.Join(", ", indexes.Select(index => LoopOver(index.Text)));
            return Fail(
                syntax,
                BindingProblems.LoopLeftOut(At(first).Span, first.Text, $"{name}({written} for {loops})")
            );
        }

        var usage = takesTwoValues ? $"{name}(a, b), or {name}(value for index)" : $"{name}(value for index)";
        return Fail(syntax, BindingProblems.WrongArguments(At(syntax.Name).Span, name, usage));
    }

    // The term is bound only to learn this, so its own problems wait until the loop is written.
    private List<Token> IndexesUnboundIn(ExpressionSyntax term)
    {
        var problemsBefore = _problems.Count;
        var indexesBefore = _unboundIndexes.Count;
        BindAny(term);
        _problems.RemoveRange(problemsBefore, _problems.Count - problemsBefore);
        return [.. _unboundIndexes.Skip(indexesBefore)];
    }

    private string LoopOver(string index)
    {
        if (Grains.FromLetter(index) is null)
        {
            return index;
        }

        return $"{index} in {(_time.Name == "" ? "..." : _time.Name)}";
    }

    private static BoundType? ResultOf(Builtin function, BoundType[] types)
    {
        var numbers = types.All(type => type == BoundType.Number);
        var startsWithYear =
            types[0] == BoundType.Time(Grain.Year) && types.Skip(1).All(type => type == BoundType.Number);
        var time = types is [{ Kind: TypeKind.Time } only] ? only.Grain : (Grain?)null;
        return function switch
        {
            Builtin.Min
            or Builtin.Max
                when types.Length >= 2
                    && types.All(type => type == types[0])
                    && types[0].Kind is TypeKind.Number or TypeKind.Time => types[0],
            Builtin.Clamp when numbers && types.Length == 3 => BoundType.Number,
            Builtin.Abs or Builtin.Floor or Builtin.Ceiling when numbers && types.Length == 1 => BoundType.Number,
            Builtin.Round when numbers && types.Length <= 2 => BoundType.Number,
            Builtin.Pow when numbers && types.Length == 2 => BoundType.Number,
            Builtin.Hours when time is not null => BoundType.Number,
            Builtin.Days when time > Grain.Hour => BoundType.Number,
            Builtin.FirstDay or Builtin.LastDay when time is not null => BoundType.Date,
            Builtin.HourOfDay when time == Grain.Hour => BoundType.Number,
            Builtin.DayOfWeek or Builtin.DayOfMonth when time <= Grain.Day => BoundType.Number,
            Builtin.MonthOfYear when time?.NestsIn(Grain.Month) == true => BoundType.Number,
            Builtin.Year when numbers && types.Length == 1 => BoundType.Time(Grain.Year),
            Builtin.Month when startsWithYear && types.Length == 2 => BoundType.Time(Grain.Month),
            Builtin.Date when startsWithYear && types.Length == 3 => BoundType.Date,
            Builtin.Undefined when types is [{ Kind: TypeKind.Text }] => BoundType.Number,
            _ => null,
        };
    }

    private static string ArgumentsOf(Builtin? function) =>
        function switch
        {
            Builtin.Min or Builtin.Max => "a, b",
            Builtin.Clamp => "value, lowest, highest",
            Builtin.Abs or Builtin.Floor or Builtin.Ceiling => "value",
            Builtin.Round => "value, places",
            Builtin.Pow => "value, whole power",
            Builtin.HourOfDay => "h",
            Builtin.DayOfWeek or Builtin.DayOfMonth or null => "d",
            Builtin.Month => "Y, month number",
            Builtin.Date => "Y, month number, day number",
            Builtin.Undefined => "\"the reason\"",
            _ => "M",
        };
}
