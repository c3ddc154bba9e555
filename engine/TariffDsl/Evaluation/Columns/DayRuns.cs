using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>Makes the column of a value that stays the same for whole days.</summary>
internal sealed class DayRuns(Timeline timeline, Grain grain, SlotRange slots, ColumnWriter writer)
{
    public DayRange Days => DaysOf(timeline, grain, slots);

    public AnyColumn Result => writer.Result;

    public static DayRange DaysOf(Timeline timeline, Grain grain, SlotRange slots) =>
        new(timeline.DaysOf(grain, slots.First).First, timeline.DaysOf(grain, slots.Last).Last);

    /// <summary>False if the value does not fit.</summary>
    public bool TryWrite(DayRange days, decimal value)
    {
        var first = Math.Max(timeline.FirstIn(grain, days) - slots.First, 0);
        var end = Math.Min(timeline.LastIn(grain, days) - slots.First + 1, slots.Count);
        return writer.TryWrite(first, end - first, value);
    }
}
