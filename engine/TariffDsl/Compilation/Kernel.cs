using System.Linq.Expressions;
using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>A compiled expression. It gives a condition as 1 or 0, and a time as the number of its slot.</summary>
internal sealed record Kernel(Func<Frame, int, decimal> Code, Layout Layout)
{
    /// <summary>The value for one slot of the formula's own time.</summary>
    public decimal Run(Frame frame, Slot slot) => Code(frame, slot.Number);
}

/// <summary>A compiled <see cref="ColumnForm"/>. <c>Run</c> adds its total to a column.</summary>
internal sealed record ColumnKernel(Action<Frame, Column> Run, Layout Layout, BoundExpression? Rate);

/// <summary>A kernel before it is compiled.</summary>
internal sealed record KernelTree<TCode>(Expression<TCode> Lambda, Layout Layout);

/// <summary>
/// The nodes that compiled code asks its frame about, by site number. Each sum over members has a layout of its own.
/// </summary>
internal sealed class Layout(BoundFormula formula)
{
    private readonly List<BoundExpression> _sites = [];
    private readonly List<Layout?> _inner = [];

    public BoundFormula Formula => formula;

    public IReadOnlyList<BoundExpression> Sites => _sites;

    /// <summary>The parts that are read as series of their own, in this layout and those inside it.</summary>
    public List<BoundExpression> Hoisted { get; init; } = [];

    public Layout Inner(int site) => _inner[site]!;

    public int Add(BoundExpression node, Layout? inner = null)
    {
        _sites.Add(node);
        _inner.Add(inner);
        return _sites.Count - 1;
    }
}
