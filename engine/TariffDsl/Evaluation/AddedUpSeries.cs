using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>A flow formula added up over a coarser grain than its own, unless data supplies that very total.</summary>
internal sealed class AddedUpSeries(Evaluator evaluator, Symbol symbol, Key key, Grain grain)
    : KeptSeries(evaluator, grain)
{
    private readonly DataSeries? _supplied = evaluator.Data.Of(symbol).GetValueOrDefault(key);
    private readonly Operand _steps = evaluator.Series(symbol, key, symbol.Grain!.Value);

    protected override bool PrefersColumn => Evaluator.Calculation.Cheap.Has(symbol);

    private FinerSteps Finer => new(Evaluator.Timeline, _steps, symbol.Grain!.Value, Grain);

    protected override decimal Compute(Slot slot)
    {
        var cell = new Cell(symbol, key, Grain, slot);
        if (_supplied is not null && GivenValues.Tile(_supplied, Evaluator.ExtentOf(Grain, slot)))
        {
            return GivenValues.Read(Evaluator, cell, _supplied, gapsAreZero: false)!.Value;
        }

        return Finer.TotalOf(slot) ?? TotalByCells(cell);
    }

    protected override AnyColumn? MakeColumn(SlotRange slots) => _supplied is null ? Finer.ColumnOf(slots) : null;

    private decimal TotalByCells(Cell cell)
    {
        var slot = cell.Slot;
        var timeline = Evaluator.Timeline;
        var own = symbol.Grain!.Value;
        var last = timeline.LastInside(own, Grain, slot);
        var total = 0m;
        for (var step = timeline.FirstInside(own, Grain, slot); step <= last; step = timeline.Next(own, step))
        {
            total = GivenValues.Add(total, _steps.At(step), cell, Evaluator.Data);
        }

        return total;
    }
}
