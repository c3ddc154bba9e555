using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>A part of a formula that is the same for many of its members.</summary>
internal sealed class HoistedSeries(Evaluator evaluator, BoundFormula formula, BoundExpression part, int[] values)
    : KeptSeries(evaluator, formula.Time.Type.Grain)
{
    protected override bool PrefersColumn => Evaluator.Calculation.Cheap.Has(formula, part);

    private Kernel Kernel => field ??= Evaluator.Calculation.Kernels.For(formula, part);

    private Frame Frame => field ??= new CellFrame(Evaluator, Kernel.Layout, values);

    protected override decimal Compute(Slot slot) => Kernel.Run(Frame, slot);

    protected override AnyColumn? MakeColumn(SlotRange slots) => Evaluator.ColumnOf(formula, part, values, slots);
}
