using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;

namespace TariffDsl.Reports.Excel.Workable;

/// <summary>
/// Turns one cell's bound formula into a spreadsheet term. Whatever depends on a number stays live. What depends only
/// on times, members and text is settled here by the evaluator, since a spreadsheet's references cannot move.
/// </summary>
internal sealed partial class Translator(WorkModel model, Evaluator evaluator, Definition rule, string indexes)
{
    // With fewer digits between them, rounding twice would itself move results.
    private const int LeastGuardDigits = 6;

    // Binary fractions leave 3 as 2.9999999999999996, which must not be cut down to 2.
    private static readonly Term NoiseDigits = new Term.Literal("9");
    private static readonly Term Zero = new Term.Literal("0");
    private static readonly Term One = new Term.Literal("1");
    private static readonly Term True = new Term.Literal("TRUE");
    private static readonly Term False = new Term.Literal("FALSE");

    /// <summary>The parameters and attributes that were settled here, and so have no cell.</summary>
    public SortedSet<string> Fixed { get; } = new(StringComparer.Ordinal);

    /// <summary>A whole formula. A condition's cell holds 1 or 0, as it does when data gives it.</summary>
    public Term TranslateWhole(BoundExpression body, Scope scope)
    {
        var term = Translate(body, scope);
        return body.Type == BoundType.Condition ? If(term, () => One, () => Zero) : term;
    }

    public Term Translate(BoundExpression node, Scope scope)
    {
        try
        {
            return node switch
            {
                BoundNumber number => Literal(number.Value),
                BoundReference table when TimeTable.Defines(table.Symbol) => Settle(table, scope),
                BoundTablePick pick => Read(pick.Written, scope),
                BoundReference { Type.Kind: TypeKind.Condition } named => Compare(Read(named, scope), "=", One),
                BoundBilled billed => Billed(billed, scope),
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

    private static Term.Operation Negate(Term term) => new(null, "-", term, Term.NegationLevel);

    private static bool IsSettled(Term condition) => condition == True || condition == False;

    private static Term Truth(bool holds) => holds ? True : False;

    private static Term Not(Term condition) =>
        IsSettled(condition) ? Truth(condition == False) : new Term.Call("NOT", [condition]);

    private static Term If(Term condition, Func<Term> then, Func<Term> otherwise)
    {
        if (IsSettled(condition))
        {
            return condition == True ? then() : otherwise();
        }

        return new Term.Call("IF", [condition, then(), otherwise()]);
    }

    private static Term.Operation Compare(Term left, string sign, Term right) =>
        new(left, sign, right, Term.ComparisonLevel);

    private static Term.Operation Combine(BoundBinary binary, Term left, Term right) =>
        new(left, SignOf(binary.Operator), right, FormulaPrinter.LevelOf(binary));

    private static string SignOf(Operator op) =>
        op switch
        {
            Operator.Equal => "=",
            Operator.NotEqual => "<>",
            Operator.Less => "<",
            Operator.LessOrEqual => "<=",
            Operator.Greater => ">",
            Operator.GreaterOrEqual => ">=",
            Operator.Add => "+",
            Operator.Subtract => "-",
            Operator.Multiply => "*",
            Operator.Divide => "/",
            _ => throw new ArgumentOutOfRangeException(nameof(op), op, "A spreadsheet has no sign for it."),
        };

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

        var comparesNumbers = binary.Left.Type.Kind == TypeKind.Number;
        var mayBeCutOff = comparesNumbers && (CutOff.MayBeIn(binary.Left) || CutOff.MayBeIn(binary.Right));
        if (!mayBeCutOff)
        {
            return term;
        }

        // As in the engine, what a division leaves over decides nothing.
        var size = Math.Max(SizeOf(binary.Left, scope), SizeOf(binary.Right, scope));
        var difference = term with { Sign = "-", Binding = Term.AdditionLevel };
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
        return node.Type.Kind == TypeKind.Condition ? Truth(value != 0) : Literal(value);
    }

    /// <summary>Notes what a settled part reads. It must read no data, which a reader could change.</summary>
    private void Fix(BoundExpression settled)
    {
        if (settled is BoundVariable)
        {
            return;
        }

        foreach (var node in settled.Descendants())
        {
            switch (node)
            {
                case BoundReference reference when DependsOnData(reference):
                    throw ExcelProblems.DataPicksTime(reference);
                case BoundUse use:
                    Fixed.Add(use.Symbol.Name);
                    break;
                case BoundAttribute read:
                    Fixed.Add(read.Attribute.Name);
                    break;
            }
        }
    }

    private static bool DependsOnData(BoundReference reference) =>
        reference.Symbol.Kind == SymbolKind.Input
        || BoundPack.Behind([reference], _ => true).Exists(behind => behind is InputDefinition);

    private Term Join(BoundBinary logic, Scope scope)
    {
        var isAnd = logic.Operator == Operator.And;
        var decisive = isAnd ? False : True;
        var left = Translate(logic.Left, scope);
        if (left == decisive)
        {
            return decisive;
        }

        var right = Translate(logic.Right, scope);
        if (IsSettled(left) || right == decisive)
        {
            return right;
        }

        if (IsSettled(right))
        {
            return left;
        }

        // A spreadsheet's AND and OR work out both sides, so a side that can fail goes behind an IF.
        if (Traits.CanFail(logic.Right))
        {
            return new Term.Call("IF", isAnd ? [left, right, False] : [left, True, right]);
        }

        return new Term.Call(isAnd ? "AND" : "OR", [left, right]);
    }

    private Term Multiply(BoundBinary product, Scope scope)
    {
        var gates = new Gates();
        return gates.Guard(Factors(product, scope, gates));
    }

    private Term Factors(BoundExpression node, Scope scope, Gates gates)
    {
        if (node is BoundBinary { Operator: Operator.Multiply } times)
        {
            return Combine(times, Factors(times.Left, scope, gates), Factors(times.Right, scope, gates));
        }

        if (node is BoundBinary { Operator: Operator.Divide } quotient)
        {
            var dividend = Factors(quotient.Left, scope, gates);
            var divisor = Translate(quotient.Right, scope);
            gates.AreNeeded |= divisor is not Term.Literal || divisor == Zero;
            return Combine(quotient, dividend, divisor);
        }

        var factor = Translate(node, scope);
        var hasValue = scope.TryEvaluate(node) is not null;
        gates.AreNeeded |= !hasValue;
        if (Traits.IsSparse(node))
        {
            gates.Add(factor, hasValue);
        }

        return factor;
    }

    private static Term.Call Denoised(Term term) => new("ROUND", [term, NoiseDigits]);

    // Binary fractions may leave the difference of two equal squares a hair below zero.
    private static Term.Call Root(BoundCall call, Term square, Scope scope)
    {
        var parts = call.Arguments[0].Descendants().OfType<BoundBinary>();
        var cancels = parts.Any(part => part.Operator == Operator.Subtract) && scope.TryEvaluate(call) == 0;
        if (!cancels)
        {
            return new Term.Call("SQRT", [square]);
        }

        var size = SizeOf(parts.First(part => part.Operator == Operator.Subtract).Left, scope);
        return new Term.Call("SQRT", [new Term.Call("ROUND", [square, Literal(BinaryNoise.SoundPlaces(size))])]);
    }

    // A spreadsheet's own MOD can leave nearly 0.1 of 0.3 over 0.1.
    private static Term.Call Mod(Term value, Term divisor, decimal size)
    {
        var times = new Term.Call("INT", [Denoised(new Term.Operation(value, "/", divisor, Term.ProductLevel))]);
        var taken = new Term.Operation(divisor, "*", times, Term.ProductLevel);
        var rest = new Term.Operation(value, "-", taken, Term.AdditionLevel);
        return new Term.Call("ROUND", [rest, Literal(BinaryNoise.SoundPlaces(size))]);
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
            Builtin.Floor => new Term.Call("INT", [Denoised(arguments[0])]),
            Builtin.Ceiling => Negate(new Term.Call("INT", [Negate(Denoised(arguments[0]))])),
            Builtin.Sqrt => Root(call, arguments[0], scope),
            Builtin.Mod => Mod(
                arguments[0],
                arguments[1],
                SizeOf(call.Arguments[0], scope) + SizeOf(call.Arguments[1], scope)
            ),
            Builtin.Pow => new Term.Call("POWER", arguments),
            _ => new Term.Call(call.Function.Text().ToUpperInvariant(), arguments),
        };
    }

    /// <summary>
    /// The sparse factors of a product. Where one is zero, the engine needs neither the other factors nor the divisors,
    /// and the sheet must not fail there either.
    /// </summary>
    private sealed class Gates
    {
        private readonly List<Term> _innermostFirst = [];

        /// <summary>Whether some part of the product can fail.</summary>
        public bool AreNeeded { get; set; }

        // A factor that has no value must be tested after those that have one.
        public void Add(Term factor, bool hasValue) =>
            _innermostFirst.Insert(hasValue ? _innermostFirst.Count : 0, factor);

        public Term Guard(Term product) => AreNeeded ? _innermostFirst.Aggregate(product, UnlessZero) : product;

        private static Term UnlessZero(Term rest, Term gate) =>
            new Term.Call("IF", [Compare(gate, "=", Zero), Zero, rest]);
    }
}
