using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>A compiled expression. It gives a condition as 1 or 0, and a time as the number of its slot.</summary>
internal sealed record Kernel(Func<Frame, int, decimal> Code, Layout Layout)
{
    /// <summary>The value for one slot of the formula's own time.</summary>
    public decimal Run(Frame frame, Slot slot) => Code(frame, slot.Number);
}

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

    /// <summary>The numbers written in the formula, which the code reads from here so that its shape holds none.</summary>
    public List<decimal> Numbers { get; } = [];

    public List<Fold> Folds { get; } = [];

    public Layout Inner(int site) => _inner[site]!;

    public int Add(BoundExpression node, Layout? inner = null)
    {
        _sites.Add(node);
        _inner.Add(inner);
        return _sites.Count - 1;
    }
}
