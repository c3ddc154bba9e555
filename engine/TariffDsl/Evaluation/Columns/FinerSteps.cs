using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Adds up a flow's intervals, hours or days to a coarser grain. Each result is null if it has no column.</summary>
internal sealed class FinerSteps(Timeline timeline, Operand steps, Grain fine, Grain coarse)
{
    public decimal? TotalOf(Slot slot)
    {
        if (fine > Grain.Day)
        {
            return null;
        }

        var inside = new SlotRange(timeline.FirstInside(fine, coarse, slot), timeline.LastInside(fine, coarse, slot));
        var total = 0m;
        foreach (var run in inside.InRunsOf(Fold.MostLanes))
        {
            using var scratch = Scratch.Open();
            if (steps.Read(run)?.Sum(run.Count) is not { } sum)
            {
                return null;
            }

            total += sum;
        }

        return total;
    }

    public AnyColumn? ColumnOf(SlotRange slots)
    {
        var first = timeline.StartOf(fine, coarse, slots.First);
        var starts = timeline.StartsWithin(fine, coarse, slots);
        return steps.Read(new SlotRange(first, first + (starts[^1] - 1)))?.AddedUp(starts);
    }
}
