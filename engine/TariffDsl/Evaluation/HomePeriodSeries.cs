using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// A name that counts or averages members. Members differ from one billing period to the next, so a value for another
/// time is worked out in the billing period that it belongs to.
/// </summary>
internal sealed class HomePeriodSeries(Evaluator evaluator, Symbol symbol, Key key, Grain grain, Operand own) : Operand
{
    public override decimal At(Slot slot)
    {
        var timeline = evaluator.Timeline;
        var days = timeline.DaysOf(grain, slot);
        if (days.Overlaps(timeline.BillingPeriodHolding(timeline.Period.First)) || days.Overlaps(timeline.Period))
        {
            return own.At(slot);
        }

        return evaluator.For(timeline.BillingPeriodHolding(days.Last)).Series(symbol, key, grain).At(slot);
    }

    public override AnyColumn? Read(SlotRange slots) =>
        evaluator.Timeline.Period.Contains(DayRuns.DaysOf(evaluator.Timeline, grain, slots)) ? own.Read(slots) : null;
}
