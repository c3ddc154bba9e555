using TariffDsl.Diagnostics;
using TariffDsl.Syntax;
using TariffDsl.Time;

namespace TariffDsl.Binding;

// Calls of built-in functions and of a pack's own.
internal sealed partial class FormulaBinder
{
    private BoundExpression BindCall(CallSyntax syntax)
    {
        if (IsBilledCall(syntax))
        {
            return BindBilled(syntax);
        }

        var name = syntax.Name.Text;
        var builtin = Operations.BuiltinNamed(name);
        var symbol = _pack.Find(name);
        var isPackFunction = symbol is { Kind: SymbolKind.Function };
        var aggregation = isPackFunction ? null : Operations.AggregationNamed(name);
        if (aggregation == Aggregation.NthGreatest)
        {
            return FailWithUsage(syntax, RankedUsage);
        }

        if (aggregation is not null && (builtin is null || syntax.Arguments.Count == 1))
        {
            return FailForLackOfLoop(syntax, takesTwoValues: builtin is not null);
        }

        if (!isPackFunction && !Operations.FunctionNames.Contains(name))
        {
            return builtin == Builtin.Given ? BindGiven(syntax) : FailAsNoFunction(syntax, symbol);
        }

        var arguments = syntax.Arguments.Select(BindAny).ToList();
        if (arguments.Exists(IsBroken) || symbol is { Kind: SymbolKind.Function, Type.Kind: TypeKind.Error })
        {
            return new BoundError(At(syntax));
        }

        return symbol is { Kind: SymbolKind.Function, Definitions: [FunctionDefinition function, ..] }
            ? BindPackFunction(syntax, function, arguments)
            : BindBuiltin(syntax, builtin, arguments);
    }

    private BoundExpression BindPackFunction(
        CallSyntax syntax,
        FunctionDefinition function,
        List<BoundExpression> arguments
    )
    {
        var areNumbers = arguments.TrueForAll(argument => argument.Type == BoundType.Number);
        if (!areNumbers || arguments.Count != function.Arguments.Count)
        {
            var names = string.Join(", ", function.Arguments.Select(argument => argument.Name));
            return FailWithUsage(syntax, $"{syntax.Name.Text}({names})");
        }

        var time = new BoundVariable(At(syntax), _time);
        return new BoundFunctionCall(At(syntax), At(syntax.Name), function.Symbol, arguments, time);
    }

    private BoundExpression BindBuiltin(CallSyntax syntax, Builtin? builtin, List<BoundExpression> arguments)
    {
        var name = syntax.Name.Text;
        if (_pack.Times.FromNoun(name) is { } grain && arguments is [{ Type.Kind: TypeKind.Time } time])
        {
            return time.Type.Grain.NestsIn(grain)
                ? Enclosing(At(syntax), time, grain, isImplied: false)
                : Fail(syntax, BindingProblems.DoesNotNest(At(syntax).Span, time.Type.Grain, grain));
        }

        if (builtin is Builtin.Month or Builtin.Date)
        {
            arguments[0] = AsYear(arguments[0]);
        }

        var types = arguments.Select(argument => argument.Type).ToArray();
        if (builtin is { } function && TypeRules.ResultOf(function, types) is { } type)
        {
            return new BoundCall(At(syntax), type, function, arguments);
        }

        return FailWithUsage(syntax, $"{name}({TypeRules.ArgumentsOf(builtin)})");
    }

    private BoundError FailAsNoFunction(CallSyntax syntax, Symbol? symbol)
    {
        var name = syntax.Name.Text;
        if (_brokenNames.Contains(name))
        {
            return new BoundError(At(syntax));
        }

        if (name.Equals("if", StringComparison.OrdinalIgnoreCase))
        {
            return FailWithUsage(syntax, "if a > b then x else y");
        }

        if (symbol is not null)
        {
            return Fail(syntax, BindingProblems.WrongIndexes(At(syntax).Span, symbol));
        }

        var own = _pack.Symbols.Where(other => other.Kind == SymbolKind.Function).Select(other => other.Name);
        var known = Operations.FunctionNames.Concat(own);
        return Fail(syntax, BindingProblems.UnknownName(At(syntax.Name).Span, name, known, "function"));
    }

    private BoundError FailWithUsage(CallSyntax syntax, string usage) =>
        Fail(syntax, BindingProblems.WrongArguments(At(syntax.Name).Span, syntax.Name.Text, usage));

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

        return FailWithUsage(syntax, "given(Name[c,M]) or given(c.attribute), and only in a check");
    }

    /// <summary>Reports <c>max(Use[c,h])</c> and the like, with the loop that it lacks.</summary>
    private BoundError FailForLackOfLoop(CallSyntax syntax, bool takesTwoValues)
    {
        var name = syntax.Name.Text;
        if (syntax.Arguments is [var term] && IndexesUnboundIn(term) is [var first, ..] indexes)
        {
            var written = _source.Text[term.Span.Start..term.Span.End];
            var loops = string.Join(", ", indexes.Select(index => LoopOver(index.Text)));
            var mended = $"{name}({written} for {loops})";
            var fix = Fix.Append(At(term).Span, $" for {loops}", $"Add 'for {loops}'");
            return Fail(syntax, BindingProblems.LoopLeftOut(At(first).Span, first.Text, mended).FixedBy(fix));
        }

        var usage = takesTwoValues ? $"{name}(a, b), or {name}(value for index)" : $"{name}(value for index)";
        return FailWithUsage(syntax, usage);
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
        if (_pack.Times.FromLetter(index) is null)
        {
            return index;
        }

        return $"{index} in {(_time.Name == "" ? "..." : _time.Name)}";
    }
}
