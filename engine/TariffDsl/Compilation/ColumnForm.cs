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
    /// <summary>Null if the formula has no such form. For a check, the total is its margin: it holds where that is not negative.</summary>
    public static ColumnForm? Of(BoundFormula formula)
    {
        var (body, time) = (formula.Body, formula.Time);
        if (time.Name.Length == 0 || time.Type.Grain > Grain.Day)
        {
            return null;
        }

        var total = body switch
        {
            BoundBinary { Operator: Operator.GreaterOrEqual } test => With(
                test,
                test.Left,
                Operator.Subtract,
                test.Right
            ),
            BoundBinary { Operator: Operator.LessOrEqual } test => With(test, test.Right, Operator.Subtract, test.Left),
            _ => body,
        };
        if (IsTotal(total, time))
        {
            return new ColumnForm(total, null);
        }

        return
            Multipliers(body).Where(factor => IsTotal(factor, time)).MaxBy(factor => factor.FreeVariables().Count)
                is { } weight
            && Without(weight, body) is var rate
            && rate.FreeVariables().Count(variable => !variable.IsTime) < formula.Members.Count
            ? new ColumnForm(weight, rate)
            : null;
    }

    private static bool IsTotal(BoundExpression node, Variable time) =>
        node.Type.Kind == TypeKind.Number
        && node switch
        {
            BoundNumber number => number.Value == 0,
            BoundReference { Symbol: { IsSparse: true, Grain: not null }, Time: BoundVariable read } reference =>
                read.Variable == time && KernelBuilder.GrainRead(reference) == time.Type.Grain,
            BoundNegation negation => IsTotal(negation.Operand, time),
            BoundBinary { Operator: Operator.Add or Operator.Subtract } sum => IsTotal(sum.Left, time)
                && IsTotal(sum.Right, time),
            BoundAggregate { Kind: Aggregation.Sum, Times: [] } sum => IsTotal(sum.Body, time)
                && sum.Where?.FreeVariables().Contains(time) != true,
            _ => false,
        };

    private static IEnumerable<BoundExpression> Multipliers(BoundExpression node) =>
        node switch
        {
            BoundBinary { Operator: Operator.Multiply } product => Multipliers(product.Left)
                .Concat(Multipliers(product.Right)),
            BoundBinary { Operator: Operator.Divide } quotient => Multipliers(quotient.Left),
            _ => [node],
        };

    private static BoundExpression Without(BoundExpression weight, BoundExpression node) =>
        node == weight ? new BoundNumber(node.Place, 1, null)
        : node is not BoundBinary product || !Multipliers(product).Contains(weight) ? node
        : product.Operator == Operator.Multiply && product.Left == weight ? product.Right
        : product.Right == weight ? product.Left
        : With(product, Without(weight, product.Left), product.Operator, Without(weight, product.Right));

    private static BoundBinary With(BoundBinary original, BoundExpression left, Operator op, BoundExpression right) =>
        new(original.Place, original.OperatorPlace, BoundType.Number, left, op, right);
}
