using System.Collections.Concurrent;
using TariffDsl.Binding;

namespace TariffDsl.Compilation;

/// <summary>Compiles and plans a pack's expressions when they are first needed. Safe on any thread.</summary>
internal sealed class KernelCache(bool reportsBranches = false)
{
    private readonly ConcurrentDictionary<BoundExpression, Kernel> _kernels = new();
    private readonly ConcurrentDictionary<BoundExpression, ColumnPlan?> _plans = new();
    private readonly ConcurrentDictionary<BoundFormula, ShareForm?> _shares = new();

    /// <summary>The kernel for a formula's body, or for any part of it.</summary>
    public Kernel For(BoundFormula formula, BoundExpression expression) =>
        _kernels.TryGetValue(expression, out var kernel)
            ? kernel
            : _kernels.GetOrAdd(expression, KernelBuilder.Build(formula, expression, reportsBranches));

    /// <summary>Likewise, its plan for columns; null if it has none.</summary>
    public ColumnPlan? PlanFor(BoundFormula formula, BoundExpression expression) =>
        _plans.TryGetValue(expression, out var plan)
            ? plan
            : _plans.GetOrAdd(expression, ColumnPlan.Of(formula, expression));

    public ShareForm? ShareFormOf(BoundFormula formula) => _shares.GetOrAdd(formula, ShareForm.Of);

    /// <summary>Compiles what some rules are likely to run, ahead of need.</summary>
    public void Prepare(IEnumerable<Rule> rules)
    {
        foreach (var formula in rules.Select(FormulaOf).OfType<BoundFormula>())
        {
            if (ShareFormOf(formula) is { HasQuotient: true } share)
            {
                Prepare(formula, share.Weight);
                Prepare(formula, share.Rate);
            }
            else
            {
                Prepare(formula, formula.Body);
            }
        }
    }

    /// <summary>The formula that defines a name or says what a line recovers; null for any other rule.</summary>
    public static BoundFormula? FormulaOf(Rule rule) =>
        rule switch
        {
            ExpressionDefinition definition => definition.Formula,
            LineRule line => line.Recovers,
            _ => null,
        };

    private void Prepare(BoundFormula formula, BoundExpression expression)
    {
        var plan = PlanFor(formula, expression);
        plan?.Prepare();
        var layout = plan?.Layout ?? For(formula, expression).Layout;
        layout.Hoisted.ForEach(part => Prepare(formula, part));
    }
}
