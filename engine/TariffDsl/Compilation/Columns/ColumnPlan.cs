using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>How to work out an expression, or the terms of a loop over time, for many slots at once.</summary>
/// <param name="Terms">An expression is a body that no condition narrows.</param>
/// <param name="Layout">The layout of the frame that it runs in.</param>
/// <param name="Code">The compiled code that it calls.</param>
internal sealed record ColumnPlan(Terms Terms, Layout Layout, List<Lazy<Func<Frame, int, decimal>>> Code)
{
    /// <summary>The plan for a formula's body or a part of it, along the formula's own time; null if it has none.</summary>
    public static ColumnPlan? Of(BoundFormula formula, BoundExpression expression)
    {
        var hasShortSteps = formula.Time is { Name.Length: > 0, Type.Grain: <= Grain.Day };
        return hasShortSteps && expression.Type.Kind is TypeKind.Number or TypeKind.Condition
            ? new ColumnPlanner(Hoisting.Of(formula, expression), formula.Time).PlanOf(expression)
            : null;
    }

    /// <summary>Compiles its code ahead of need.</summary>
    public void Prepare() => Code.ForEach(code => _ = code.Value);
}
