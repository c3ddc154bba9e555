using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// The evaluators behind one billing period's values: for the whole and its sides, under each version.
/// </summary>
internal sealed class EvaluatorFamily(Evaluator first)
{
    private readonly Dictionary<View, Evaluator> _members = new()
    {
        [new View(first.Timeline.Period, Pin: null)] = first,
    };

    public Ledger Ledger => field ??= new Ledger(first);

    /// <summary>The evaluator for some days, under the run's own rules or under a pin's.</summary>
    public Evaluator Member(DayRange days, Pin? pin)
    {
        var view = new View(days, pin);
        if (!_members.TryGetValue(view, out var member))
        {
            var calculation = pin is null ? first.Calculation : first.Calculation.Under(pin);
            _members[view] = member = new Evaluator(calculation, days)
            {
                Family = this,
                Intercept = first.Intercept,
                Shared = first.Shared,
            };
        }

        return member;
    }

    private sealed record View(DayRange Days, Pin? Pin);
}
