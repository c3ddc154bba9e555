using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>An hourly or daily formula, rearranged so that a whole billing period can be worked out at once.</summary>
/// <param name="Total">Names added and subtracted at the formula's own time, over any members.</param>
/// <param name="Rate">
/// What the total is multiplied by, if anything. It varies with fewer members than the formula, so that
/// <c>cost * units / all units</c> takes one division an hour rather than one for each party too.
/// </param>
internal sealed record ColumnForm(BoundExpression Total, BoundExpression? Rate)
{
    /// <summary>
    /// Null if the formula has no such form. For a check, the total is its margin: it holds where that is not negative.
    /// </summary>
    public static ColumnForm? Of(BoundFormula formula)
    {
        var time = formula.Time;
        if (time.Name.Length == 0 || time.Type.Grain > Grain.Day)
        {
            return null;
        }

        var margin = formula.IsCheck ? MarginOf(formula.Body) : null;
        var total = margin ?? formula.Body;
        return IsTotal(total, time) ? new ColumnForm(total, Rate: null) : AsTotalTimesRate(formula);
    }

    private static BoundBinary? MarginOf(BoundExpression body) =>
        body switch
        {
            BoundBinary { Operator: Operator.GreaterOrEqual } test => Minus(test, test.Left, test.Right),
            BoundBinary { Operator: Operator.LessOrEqual } test => Minus(test, test.Right, test.Left),
            _ => null,
        };

    private static ColumnForm? AsTotalTimesRate(BoundFormula formula)
    {
        var totals = Multipliers(formula.Body).Where(factor => IsTotal(factor, formula.Time));
        var weight = totals.MaxBy(factor => factor.FreeVariables().Count);
        if (weight is null)
        {
            return null;
        }

        var rate = Without(weight, formula.Body);
        var membersOfRate = rate.FreeVariables().Count(variable => !variable.IsTime);
        return membersOfRate < formula.Members.Count ? new ColumnForm(weight, rate) : null;
    }

    private static bool IsTotal(BoundExpression node, Variable time) =>
        node switch
        {
            { Type.Kind: not TypeKind.Number } => false,
            BoundNumber number => number.Value == 0,
            BoundReference { Symbol: { IsSparse: true, Grain: not null } } reference => IsReadAt(reference, time),
            BoundNegation negation => IsTotal(negation.Operand, time),
            BoundBinary { Operator: Operator.Add or Operator.Subtract } sum => IsTotal(sum.Left, time)
                && IsTotal(sum.Right, time),
            BoundAggregate { Kind: Aggregation.Sum, Times: [] } sum => IsTotal(sum.Body, time) && !FiltersBy(sum, time),
            _ => false,
        };

    private static bool IsReadAt(BoundReference reference, Variable time) =>
        reference.Time is BoundVariable read
        && read.Variable == time
        && KernelBuilder.GrainRead(reference) == time.Type.Grain;

    private static bool FiltersBy(BoundAggregate sum, Variable time) =>
        sum.Where is not null && sum.Where.FreeVariables().Contains(time);

    private static IEnumerable<BoundExpression> Multipliers(BoundExpression node) =>
        node switch
        {
            BoundBinary { Operator: Operator.Multiply } product => Multipliers(product.Left)
                .Concat(Multipliers(product.Right)),
            BoundBinary { Operator: Operator.Divide } quotient => Multipliers(quotient.Left),
            _ => [node],
        };

    /// <summary>A product with one of its multipliers taken out.</summary>
    private static BoundExpression Without(BoundExpression weight, BoundExpression node)
    {
        if (node == weight)
        {
            return new BoundNumber(node.Place, 1, null);
        }

        if (node is not BoundBinary product || !Multipliers(product).Contains(weight))
        {
            return node;
        }

        if (product.Operator == Operator.Multiply && product.Left == weight)
        {
            return product.Right;
        }

        return product.Right == weight
            ? product.Left
            : With(product, Without(weight, product.Left), product.Operator, Without(weight, product.Right));
    }

    private static BoundBinary Minus(BoundBinary original, BoundExpression left, BoundExpression right) =>
        With(original, left, Operator.Subtract, right);

    private static BoundBinary With(BoundBinary original, BoundExpression left, Operator op, BoundExpression right) =>
        new(original.Place, original.OperatorPlace, BoundType.Number, left, op, right);
}
