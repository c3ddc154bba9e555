using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>The supports of each billing period of a run. Safe on any thread.</summary>
internal sealed class PeriodSupports(Calculation calculation)
{
    private readonly Supports _all = new(calculation.Data, calculation.Rules);

    /// <summary>The supports of the billing period that holds some days.</summary>
    public Supports For(DayRange days) => _all;
}
