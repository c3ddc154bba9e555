using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>
/// A formula per interval, hour or day, as each party's weight times a rate that varies with fewer members. So
/// <c>cost * units / all units</c> takes one division an hour, rather than one for each party too.
/// </summary>
internal sealed record ShareForm(BoundExpression Weight, BoundExpression Rate)
{
    /// <summary>Whether the rate may have more digits than a column holds.</summary>
    public bool HasQuotient { get; } = CutOff.MayBeIn(Rate);

    /// <summary>Whether the rate is needed even where the weight is zero.</summary>
    public bool NeedsEveryRate { get; } = !Traits.IsSparse(Weight);

    /// <summary>Null if the formula has no such form.</summary>
    public static ShareForm? Of(BoundFormula formula)
    {
        if (formula.IsCheck || formula.Time is not { Name.Length: > 0, Type.Grain: <= Grain.Day })
        {
            return null;
        }

        var varying = Multipliers(formula.Body).Where(factor => Pace.Of(factor, formula.Time) is not null);
        var weight = varying.MaxBy(factor => factor.FreeVariables().Count);
        if (weight is null)
        {
            return null;
        }

        var rate = Without(weight, formula.Body);
        var membersOfRate = rate.FreeVariables().Count(variable => !variable.IsTime);
        return membersOfRate < formula.Members.Count ? new ShareForm(weight, rate) : null;
    }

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

    private static BoundBinary With(BoundBinary original, BoundExpression left, Operator op, BoundExpression right) =>
        new(original.Place, original.OperatorPlace, BoundType.Number, left, op, right);
}
