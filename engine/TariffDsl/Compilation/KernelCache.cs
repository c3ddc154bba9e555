using System.Collections.Concurrent;
using System.Linq.Expressions;
using TariffDsl.Binding;

namespace TariffDsl.Compilation;

/// <summary>
/// Compiles expressions when they are first needed. Compiled code names no table, so formulas of one shape,
/// such as a tariff's many "cost times share" equations, share one delegate. Safe on any thread.
/// </summary>
internal sealed class KernelCache(bool reportsBranches = false)
{
    private readonly ConcurrentDictionary<BoundExpression, Kernel> _kernels = new();
    private readonly ConcurrentDictionary<BoundFormula, ColumnKernel?> _columnKernels = new();
    private readonly ConcurrentDictionary<string, Lazy<Delegate>> _shapes = new();

    /// <summary>The kernel for a formula's body, or for any part of it.</summary>
    public Kernel For(BoundFormula formula, BoundExpression expression)
    {
        if (_kernels.TryGetValue(expression, out var kernel))
        {
            return kernel;
        }

        var (lambda, layout) = KernelBuilder.Build(formula, expression, reportsBranches);
        return _kernels.GetOrAdd(expression, new Kernel(Compile(lambda), layout));
    }

    /// <summary>The kernel for a formula's <see cref="ColumnForm"/>; null if it has none.</summary>
    public ColumnKernel? ColumnsFor(BoundFormula formula) =>
        _columnKernels.TryGetValue(formula, out var kernel)
            ? kernel
            : _columnKernels.GetOrAdd(formula, CompileColumns(formula));

    /// <summary>Compiles what some rules are likely to run, ahead of need.</summary>
    public void Prepare(IEnumerable<Rule> rules)
    {
        foreach (var formula in rules.Select(FormulaOf).OfType<BoundFormula>())
        {
            var byCell = ColumnsFor(formula) is { } columns ? columns.Rate : formula.Body;
            if (byCell is not null)
            {
                Prepare(formula, byCell);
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

    private ColumnKernel? CompileColumns(BoundFormula formula)
    {
        if (ColumnForm.Of(formula) is not { } form)
        {
            return null;
        }

        var (lambda, layout) = KernelBuilder.Build(formula, form);
        return new ColumnKernel(Compile(lambda), layout, form.Rate);
    }

    private void Prepare(BoundFormula formula, BoundExpression expression) =>
        For(formula, expression).Layout.Hoisted.ForEach(part => Prepare(formula, part));

    private T Compile<T>(Expression<T> lambda)
        where T : Delegate
    {
        var compiled = _shapes.GetOrAdd(TreeShape.Of(lambda), new Lazy<Delegate>(lambda.Compile));
        return (T)compiled.Value;
    }
}
