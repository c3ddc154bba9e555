using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>
/// The days for which a whole run may read each name. They are only worked out if they are asked for.
/// </summary>
internal sealed class DaysRead(IEnumerable<Reach> reaches)
{
    private List<Reach> Reaches => field ??= [.. reaches];

    public static DaysRead ByLines(IEnumerable<SettlementPlan> plans) =>
        new(plans.SelectMany(plan => plan.Calculation.Periods.Select(plan.ReachIn)));

    public static DaysRead ByName(IEnumerable<Calculation> parts, Symbol symbol) =>
        new(parts.SelectMany(part => part.Periods.Select(period => part.Supports.NewReach().Add(symbol, period.Days))));

    /// <summary>In order, and never overlapping. Empty if the run does not read the name.</summary>
    public List<DayRange> Of(Symbol symbol)
    {
        var reading = Reaches.FindAll(reach => reach.Names.TryGetValue(symbol, out var days) && !days.IsEmpty);
        return DayRange.Join(reading.ConvertAll(reach => reach.Names[symbol]));
    }
}
