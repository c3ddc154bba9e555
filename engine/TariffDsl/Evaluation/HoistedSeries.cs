using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>A part of a formula that is the same for many of its members.</summary>
internal sealed class HoistedSeries : KeptSeries
{
    private readonly Kernel _kernel;
    private readonly Frame _frame;

    public HoistedSeries(Evaluator evaluator, BoundFormula formula, BoundExpression part, int[] values)
        : base(evaluator, formula.Time.Type.Grain)
    {
        _kernel = evaluator.Calculation.Kernels.For(formula, part);
        _frame = new CellFrame(evaluator, _kernel.Layout, values);
    }

    protected override decimal Compute(Slot slot) => _kernel.Run(_frame, slot);
}
