using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>
/// Decides which parts of an expression become series of their own, and with that the order in which a product reads
/// its factors. Cells and columns both follow it, so that they need the same data.
/// </summary>
/// <param name="Formula">The formula that the expression is in.</param>
/// <param name="Root">The expression.</param>
/// <param name="Members">The member indexes in scope.</param>
internal sealed record Hoisting(BoundFormula Formula, BoundExpression Root, IReadOnlyList<Variable> Members)
{
    public static Hoisting Of(BoundFormula formula, BoundExpression root) =>
        new(formula, root, root.FreeVariables().FindAll(variable => !variable.IsTime));

    public Hoisting Inside(BoundAggregate aggregate) => this with { Members = [.. Members, .. aggregate.Members] };

    /// <summary>A part that does not vary with every member in scope is worked out once for those it varies with.</summary>
    public bool Applies(BoundExpression node)
    {
        if (node == Root || Members.Count == 0 || !IsCalculated(node))
        {
            return false;
        }

        var free = node.FreeVariables();
        var readsOnlyOwnTime = free.TrueForAll(variable => !variable.IsTime || variable == Formula.Time);
        return readsOnlyOwnTime && free.Count(variable => !variable.IsTime) < Members.Count;
    }

    /// <summary>
    /// A product or quotient that is worked out as part of the one around it; null for anything else.
    /// </summary>
    public BoundBinary? AsInnerProduct(BoundExpression node) =>
        node is BoundBinary { Operator: Operator.Multiply or Operator.Divide } product && !Applies(node)
            ? product
            : null;

    /// <summary>The sparse factors of a product, in the order in which they are read.</summary>
    public List<BoundExpression> GatesOf(BoundBinary product) =>
        [
            .. FactorsOf(product)
                .Where(Traits.IsSparse)
                .OrderBy(Traits.CanFail)
                .ThenBy(factor => factor.FreeVariables().Count),
        ];

    /// <summary>A divisor is no factor.</summary>
    public IEnumerable<BoundExpression> FactorsOf(BoundBinary product) =>
        product.Operator == Operator.Multiply
            ? FactorsIn(product.Left).Concat(FactorsIn(product.Right))
            : FactorsIn(product.Left);

    public IEnumerable<BoundExpression> DivisorsOf(BoundBinary product) =>
        product.Operator == Operator.Multiply
            ? DivisorsIn(product.Left).Concat(DivisorsIn(product.Right))
            : DivisorsIn(product.Left).Append(product.Right);

    private static bool IsCalculated(BoundExpression node) =>
        node switch
        {
            BoundCall { Function: Builtin.Undefined } => false,
            BoundBinary or BoundAggregate or BoundIf or BoundCall or BoundFunctionCall => node.Type.Kind
                is TypeKind.Number
                || (node.Type.Kind == TypeKind.Condition && node.Descendants().Exists(IsOfTheClock)),
            _ => false,
        };

    private static bool IsOfTheClock(BoundExpression node) =>
        node is BoundVariable { Type: { Kind: TypeKind.Time, Grain: <= Grain.Hour } };

    private IEnumerable<BoundExpression> FactorsIn(BoundExpression side) =>
        AsInnerProduct(side) is { } inner ? FactorsOf(inner) : [side];

    private IEnumerable<BoundExpression> DivisorsIn(BoundExpression side) =>
        AsInnerProduct(side) is { } inner ? DivisorsOf(inner) : [];
}
