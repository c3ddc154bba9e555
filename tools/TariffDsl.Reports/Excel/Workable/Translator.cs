using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;

namespace TariffDsl.Reports.Excel.Workable;

/// <summary>
/// Turns one cell's bound formula into a spreadsheet term. Whatever depends on a number stays live. What depends only on times,
/// members and text is settled here by the evaluator, since a spreadsheet's references cannot move.
/// </summary>
internal sealed partial class Translator(WorkModel model, Evaluator evaluator, Definition rule, string indexes)
{
    private const int AdditionLevel = TermWriter.ComparisonLevel + 1;

    // With fewer digits between them, rounding twice would itself move results.
    private const int LeastGuardDigits = 6;

    // Binary fractions leave 3 as 2.9999999999999996, which must not be cut down to 2.
    private static readonly Term NoiseDigits = new Term.Literal("9");
    private static readonly Term Zero = new Term.Literal("0");
    private static readonly Term One = new Term.Literal("1");
    private static readonly Term True = new Term.Literal("TRUE");
    private static readonly Term False = new Term.Literal("FALSE");
    private static readonly string[] Signs = ["", "", "=", "<>", "<", "<=", ">", ">=", "+", "-", "*", "/"];

    /// <summary>The parameters and attributes that were settled here, and so have no cell.</summary>
    public SortedSet<string> Fixed { get; } = new(StringComparer.Ordinal);

    public Term Translate(BoundExpression node, Scope scope)
    {
        try
        {
            return node switch
            {
                BoundNumber number => Literal(number.Value),
                BoundReference reference => Read(reference, scope),
                BoundFunctionCall call => throw ExcelProblems.CallsCode(call),
                BoundNegation { Type.Kind: TypeKind.Condition } negation => Not(Translate(negation.Operand, scope)),
                BoundNegation negation => Negate(Translate(negation.Operand, scope)),
                BoundBinary { Operator: Operator.And or Operator.Or } logic => Join(logic, scope),
                BoundBinary { Left.Type.Kind: not (TypeKind.Number or TypeKind.Condition) } => Settle(node, scope),
                BoundBinary { Operator: Operator.Multiply or Operator.Divide } product => Multiply(product, scope),
                BoundBinary binary => Operate(binary, scope),
                BoundIf choice => If(
                    Translate(choice.Condition, scope),
                    () => Translate(choice.Then, scope),
                    () => Translate(choice.Else, scope)
                ),
                BoundCall call => Call(call, scope),
                _ => Aggregate((BoundAggregate)node, scope),
            };
        }
        catch (Exception failure) when (failure is CellException or ArithmeticException)
        {
            // Every result has a value, so this part is one that no result needs as things stand.
            return Term.NotAvailable;
        }
    }

    private static Term.Literal Literal(decimal value) => new(Numbers.Exact(value));

    private static Term.Operation Negate(Term term) => new(null, "-", term, Term.Atom - 1);

    private static Term Not(Term term) =>
        term == True ? False
        : term == False ? True
        : new Term.Call("NOT", [term]);

    private static Term If(Term condition, Func<Term> then, Func<Term> otherwise) =>
        condition == True ? then()
        : condition == False ? otherwise()
        : new Term.Call("IF", [condition, then(), otherwise()]);

    private static Term.Operation Compare(Term left, string sign, Term right) =>
        new(left, sign, right, TermWriter.ComparisonLevel);

    private static Term.Operation Combine(BoundBinary binary, Term left, Term right) =>
        new(left, Signs[(int)binary.Operator], right, FormulaPrinter.LevelOf(binary));

    private Term.Reference Read(BoundReference reference, Scope scope)
    {
        foreach (var index in reference.Children)
        {
            Fix(index);
        }

        return new Term.Reference(model.LineOf(evaluator, scope.CellOf(reference)));
    }

    private Term Operate(BoundBinary binary, Scope scope)
    {
        var term = Combine(binary, Translate(binary.Left, scope), Translate(binary.Right, scope));
        if (binary.Type.Kind != TypeKind.Condition)
        {
            return term;
        }

        if (!term.Lines.Any())
        {
            return Settle(binary, scope);
        }

        if (binary.Left.Type.Kind != TypeKind.Number || !(CutOff.MayBeIn(binary.Left) || CutOff.MayBeIn(binary.Right)))
        {
            return term;
        }

        // As in the engine, what a division leaves over decides nothing.
        var size = Math.Max(SizeOf(binary.Left, scope), SizeOf(binary.Right, scope));
        var difference = term with { Sign = "-", Binding = AdditionLevel };
        return Compare(new Term.Call("ROUND", [difference, Literal(BinaryNoise.SoundPlaces(size))]), term.Sign, Zero);
    }

    private static decimal SizeOf(BoundExpression node, Scope scope) => Math.Abs(scope.TryEvaluate(node) ?? 0);

    // Thirty thirtieths of 0.005 must round as 0.005 does, so the digits that a division spoils are settled first.
    private static Term.Call Round(BoundCall call, List<Term> arguments, Scope scope)
    {
        var value = arguments[0];
        var places = arguments.Count > 1 ? scope.TryEvaluate(call.Arguments[1]) : 0;
        var soundPlaces = BinaryNoise.SoundPlaces(SizeOf(call.Arguments[0], scope));
        if (CutOff.MayBeIn(call.Arguments[0]) && soundPlaces >= places + LeastGuardDigits)
        {
            value = new Term.Call("ROUND", [value, Literal(soundPlaces)]);
        }

        return new Term.Call("ROUND", [value, arguments.Count > 1 ? arguments[1] : Zero]);
    }

    private Term Settle(BoundExpression node, Scope scope)
    {
        Fix(node);
        var value = scope.Evaluate(node);
        return node.Type.Kind != TypeKind.Condition ? Literal(value)
            : value != 0 ? True
            : False;
    }

    private void Fix(BoundExpression settled)
    {
        foreach (var node in settled is BoundVariable ? [] : settled.Descendants())
        {
            if (
                node is BoundReference reference
                && (
                    reference.Symbol.Kind == SymbolKind.Input
                    || BoundPack.Behind([reference], _ => true).Exists(behind => behind is InputDefinition)
                )
            )
            {
                throw ExcelProblems.DataPicksTime(reference);
            }

            if (((node as BoundUse)?.Symbol.Name ?? (node as BoundAttribute)?.Attribute.Name) is { } name)
            {
                Fixed.Add(name);
            }
        }
    }

    // A spreadsheet's AND and OR work out both sides, so a side that can fail goes behind an IF.
    private Term Join(BoundBinary logic, Scope scope)
    {
        var (left, decisive) = (Translate(logic.Left, scope), logic.Operator == Operator.And ? False : True);
        var right = left == decisive ? decisive : Translate(logic.Right, scope);
        return left == True || left == False || right == decisive ? right
            : right == Not(decisive) ? left
            : !Traits.CanFail(logic.Right) ? new Term.Call(logic.Operator == Operator.And ? "AND" : "OR", [left, right])
            : new Term.Call("IF", logic.Operator == Operator.And ? [left, right, False] : [left, True, right]);
    }

    // Where a sparse factor is zero, the engine needs neither the other factors nor the divisors. The sheet must not fail there either.
    private Term Multiply(BoundBinary product, Scope scope)
    {
        var (gates, canFail) = (new List<Term>(), false);
        var whole = Factors(product);
        return canFail
            ? gates
                .AsEnumerable()
                .Reverse()
                .Aggregate(whole, (rest, gate) => new Term.Call("IF", [Compare(gate, "=", Zero), Zero, rest]))
            : whole;

        Term Factors(BoundExpression node)
        {
            if (node is BoundBinary { Operator: Operator.Multiply } times)
            {
                return Combine(times, Factors(times.Left), Factors(times.Right));
            }

            if (node is BoundBinary { Operator: Operator.Divide } quotient)
            {
                var (dividend, divisor) = (Factors(quotient.Left), Translate(quotient.Right, scope));
                canFail |= divisor is not Term.Literal || divisor == Zero;
                return Combine(quotient, dividend, divisor);
            }

            var (factor, hasValue) = (Translate(node, scope), scope.TryEvaluate(node) is not null);
            canFail |= !hasValue;
            if (Traits.IsSparse(node))
            {
                gates.Insert(hasValue ? 0 : gates.Count, factor);
            }

            return factor;
        }
    }

    private Term Call(BoundCall call, Scope scope)
    {
        if (call.Function > Builtin.Pow)
        {
            return call.Function == Builtin.Undefined ? Term.NotAvailable : Settle(call, scope);
        }

        List<Term> arguments = [.. call.Arguments.Select(argument => Translate(argument, scope))];
        return call.Function switch
        {
            Builtin.Clamp => new Term.Call("MIN", [new Term.Call("MAX", [arguments[0], arguments[1]]), arguments[2]]),
            Builtin.Round => Round(call, arguments, scope),
            Builtin.Floor => new Term.Call("INT", [new Term.Call("ROUND", [arguments[0], NoiseDigits])]),
            Builtin.Ceiling => Negate(
                new Term.Call("INT", [Negate(new Term.Call("ROUND", [arguments[0], NoiseDigits]))])
            ),
            Builtin.Pow => new Term.Call("POWER", arguments),
            _ => new Term.Call(call.Function.Text().ToUpperInvariant(), arguments),
        };
    }
}
