using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Adds up a flow's intervals, hours or days to a coarser grain. Each result is null if it has no column.</summary>
internal sealed class FinerSteps(Timeline timeline, Operand steps, Grain fine, Grain coarse)
{
    // A longer run, such as a year of quarter hours, is added a part at a time.
    private const int MostLanes = 4_096;

    public decimal? TotalOf(Slot slot)
    {
        if (fine > Grain.Day)
        {
            return null;
        }

        var last = timeline.LastInside(fine, coarse, slot);
        decimal? total = 0;
        for (
            var first = timeline.FirstInside(fine, coarse, slot);
            first <= last && total is not null;
            first += MostLanes
        )
        {
            using var scratch = Scratch.Open();
            var count = Math.Min(MostLanes, last - first + 1);
            total += steps.Read(new SlotRange(first, first + (count - 1)))?.Sum(count);
        }

        return total;
    }

    public Column? ColumnOf(SlotRange slots)
    {
        var first = timeline.StartOf(fine, coarse, slots.First);
        var starts = new int[slots.Count + 1];
        for (var i = 1; i < starts.Length; i++)
        {
            starts[i] = timeline.StartOf(fine, coarse, slots.First + i) - first;
        }

        return steps.Read(new SlotRange(first, first + (starts[^1] - 1)))?.AddedUp(starts);
    }
}
