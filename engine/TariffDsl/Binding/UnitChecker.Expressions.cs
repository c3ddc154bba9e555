using static TariffDsl.Binding.UnitMeasure;

namespace TariffDsl.Binding;

// The unit of each kind of expression.
internal sealed partial class UnitChecker
{
    private const int MostFactors = 12;

    private UnitMeasure Require(BoundExpression expression, UnitMeasure? expected, string what)
    {
        var measure = Of(expression);
        if (expected is null || !measure.IsKnown || Fit(measure, expected))
        {
            return measure;
        }

        var at = expression.Place.Span;
        return Report(BindingProblems.WrongUnit(at, what, expected.Unit, measure.Shown, pack.Currency));
    }

    private UnitMeasure Of(BoundExpression expression) =>
        expression switch
        {
            BoundError => Broken,
            BoundNumber number => number.Unit is null ? Bare : new UnitMeasure(number.Unit),
            BoundReference reference => Visiting(reference.Children, _known[reference.Symbol.Ordinal] ?? Pending),
            BoundFunctionCall call => OfFunctionCall(call),
            BoundNegation negation => Of(negation.Operand),
            BoundBinary { Operator: Operator.Multiply or Operator.Divide } product => OfProduct(product),
            BoundBinary binary => OfSumOrComparison(binary),
            BoundIf choice => OfChoice(choice),
            BoundCall { Function: Builtin.Sqrt } root => OfRoot(root),
            BoundCall { IsSquare: true } power => OfSquare(power),
            BoundCall { Function: Builtin.Mod } call => Same(call.Arguments, call.Place, "take the remainder of"),
            BoundCall call => OfCall(call),
            BoundAggregate aggregate => OfAggregate(aggregate),
            _ => Visiting(expression.Children, Plain),
        };

    private UnitMeasure OfProduct(BoundBinary product)
    {
        var left = Of(product.Left);
        var right = Of(product.Right);
        if (left == Broken || right == Broken)
        {
            return Broken;
        }

        if (left == Pending || right == Pending)
        {
            return Pending;
        }

        if (left == Bare && right == Bare)
        {
            return Bare;
        }

        if (left.Unit.Size + right.Unit.Size > MostFactors)
        {
            return Report(BindingProblems.RunawayUnit(product.OperatorPlace.Span));
        }

        return product.Operator == Operator.Multiply ? left.Times(right) : left.Over(right);
    }

    private UnitMeasure OfSumOrComparison(BoundBinary binary)
    {
        var doing = binary.Operator switch
        {
            Operator.Add => "add",
            Operator.Subtract => "subtract",
            _ => "compare",
        };
        var left = Of(binary.Left);
        var right = Of(binary.Right);
        var both = OfTriangle(left, binary.Operator, right) ?? Same([left, right], binary.OperatorPlace, doing);
        return binary.Type.Kind switch
        {
            TypeKind.Number => both,
            TypeKind.Error => Broken,
            _ => Plain,
        };
    }

    private UnitMeasure OfChoice(BoundIf choice)
    {
        var branches = Same([choice.Then, choice.Else], choice.Else.Place, "choose between");
        return Visiting([choice.Condition], branches);
    }

    private UnitMeasure OfAggregate(BoundAggregate aggregate)
    {
        var result = aggregate.Kind switch
        {
            Aggregation.Count => Visiting([aggregate.Body], Plain),
            Aggregation.Product => Require(aggregate.Body, Plain, "each factor of a product"),
            _ => Of(aggregate.Body),
        };
        if (aggregate.Rank is { } rank)
        {
            Require(rank, Plain, "a rank");
        }

        return Visiting(aggregate.Children.Skip(1).Where(part => part != aggregate.Rank), result);
    }

    private UnitMeasure OfCall(BoundCall call)
    {
        if (call.Function is Builtin.Min or Builtin.Max or Builtin.Clamp)
        {
            return Same(call.Arguments, call.Place, "compare");
        }

        if (call.Function == Builtin.Given)
        {
            return Plain;
        }

        var keepsUnit = call.Function is Builtin.Abs or Builtin.Round or Builtin.Floor or Builtin.Ceiling;
        foreach (var argument in call.Arguments.Skip(keepsUnit ? 1 : 0))
        {
            Require(argument, Plain, $"this argument of '{call.Function.Text()}'");
        }

        return call.Function switch
        {
            Builtin.Hours => new UnitMeasure(Unit.None, PowerUnit.Hour),
            Builtin.Undefined => Bare,
            _ => keepsUnit ? Of(call.Arguments[0]) : Plain,
        };
    }

    private UnitMeasure OfFunctionCall(BoundFunctionCall call)
    {
        var function = (FunctionDefinition)call.Symbol.Definitions[0];
        var isBroken = call.Symbol.Type.Kind == TypeKind.Error;
        foreach (var (value, argument) in call.Arguments.Zip(function.Arguments))
        {
            Require(value, isBroken ? null : new UnitMeasure(argument.Unit), $"argument '{argument.Name}'");
        }

        return _known[call.Symbol.Ordinal]!;
    }

    /// <summary>The one unit of operands that must all have it.</summary>
    private UnitMeasure Same(IEnumerable<BoundExpression> operands, Place blame, string doing) =>
        Same([.. operands.Select(Of)], blame, doing);

    private UnitMeasure Same(List<UnitMeasure> all, Place blame, string doing)
    {
        if (all.Contains(Broken))
        {
            return Broken;
        }

        var mustWait = _skipPending ? all.TrueForAll(measure => measure == Pending) : all.Contains(Pending);
        if (mustWait)
        {
            return Pending;
        }

        var known = all.FindAll(measure => measure.IsKnown);
        if (known.Find(measure => !Fit(measure, known[0])) is { } odd)
        {
            return Report(BindingProblems.MixedUnits(blame.Span, doing, known[0].Shown, odd.Shown, pack.Currency));
        }

        return known.Count > 0 ? Common(known) : Bare;
    }

    /// <summary>Checks the parts that have no say in the result, but may hold mistakes of their own.</summary>
    private UnitMeasure Visiting(IEnumerable<BoundExpression> others, UnitMeasure result)
    {
        if (!_reporting)
        {
            return result;
        }

        foreach (var other in others)
        {
            Of(other);
        }

        return result;
    }

    private UnitMeasure Report(Diagnostic problem)
    {
        if (_reporting)
        {
            problems.Add(problem);
        }

        return Broken;
    }
}
