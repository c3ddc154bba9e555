using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Text;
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
            : _columnKernels.GetOrAdd(
                formula,
                ColumnForm.Of(formula) is { } form && KernelBuilder.Build(formula, form) is var (lambda, layout)
                    ? new ColumnKernel(Compile(lambda), layout, form.Rate)
                    : null
            );

    /// <summary>Compiles what some rules are likely to run, ahead of need.</summary>
    public void Prepare(IEnumerable<Rule> rules)
    {
        foreach (
            var formula in rules
                .Select(rule => (rule as ExpressionDefinition)?.Formula ?? (rule as LineRule)?.Recovers)
                .OfType<BoundFormula>()
        )
        {
            if ((ColumnsFor(formula) is { } columns ? columns.Rate : formula.Body) is { } byCell)
            {
                Prepare(formula, byCell);
            }
        }
    }

    private void Prepare(BoundFormula formula, BoundExpression expression) =>
        For(formula, expression).Layout.Hoisted.ForEach(part => Prepare(formula, part));

    private T Compile<T>(Expression<T> lambda)
        where T : Delegate => (T)_shapes.GetOrAdd(new Shape().Of(lambda), new Lazy<Delegate>(lambda.Compile)).Value;

    // Writes out everything in a tree that affects the code generated for it.
    private sealed class Shape : ExpressionVisitor
    {
        private readonly StringBuilder _text = new();
        private readonly List<object> _locals = [];

        public string Of(Expression tree)
        {
            Visit(tree);
            return _text.ToString();
        }

        public override Expression? Visit(Expression? node)
        {
            var detail = node switch
            {
                ConstantExpression constant => constant.Value is Enum named
                    ? Convert.ToInt32(named, null)
                    : constant.Value,
                MethodCallExpression call => call.Method.MethodHandle.Value,
                BinaryExpression binary => binary.Method?.MethodHandle.Value,
                UnaryExpression unary => unary.Method?.MethodHandle.Value,
                MemberExpression member => member.Member.Name,
                GotoExpression jump => (int)jump.Kind,
                ParameterExpression local => Number(local),
                _ => (object?)null,
            };
            _text
                .Append('(')
                .Append((int?)node?.NodeType)
                .Append(node?.Type.Name)
                .Append(' ')
                .Append(detail is string quoted ? $"{quoted.Length}:{quoted}" : detail);
            base.Visit(node);
            _text.Append(')');
            return node;
        }

        protected override LabelTarget? VisitLabelTarget(LabelTarget? node)
        {
            _text.Append('L').Append(node is null ? -1 : Number(node));
            return node;
        }

        private int Number(object local)
        {
            if (!_locals.Contains(local))
            {
                _locals.Add(local);
            }

            return _locals.IndexOf(local);
        }
    }
}
