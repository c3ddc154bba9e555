using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>Says which weekly, monthly, quarterly and yearly lines do not keep to a run's own days.</summary>
internal static class LinesPassedOver
{
    public static IEnumerable<Diagnostic> Notes(Calculation calculation, SettlementPlan plan)
    {
        var run = calculation.Days;
        var coarse = plan.Selected.Where(line => !line.Symbol.Grain!.Value.NestsIn(Grain.Period));
        foreach (var lines in coarse.GroupBy(line => line.Symbol.Grain!.Value).OrderBy(lines => lines.Key))
        {
            var first = StepHolding(calculation, lines.Key, run.First);
            var startsMidMonth = StepHolding(calculation, Grain.Month, run.First).First < run.First;
            if (startsMidMonth && first.First < run.First && first.Last <= run.Last)
            {
                var billed = lines.Where(line => HasWork(calculation, line, first.Last)).ToList();
                if (billed.Count > 0)
                {
                    yield return PeriodProblems.BilledWhole(lines.Key, first, run, billed);
                }
            }

            var last = StepHolding(calculation, lines.Key, run.Last);
            var waiting = lines.Where(line => last.Last > run.Last && HasWork(calculation, line, run.Last)).ToList();
            if (waiting.Count > 0)
            {
                yield return PeriodProblems.BilledLater(lines.Key, last, waiting);
            }
        }
    }

    private static DayRange StepHolding(Calculation calculation, Grain grain, Day day) =>
        calculation.Supports.Windows.Widen(DayRange.Of(day), grain);

    private static bool HasWork(Calculation calculation, LineRule line, Day day)
    {
        var days = DayRange.Of(day);
        var step = StepHolding(calculation, line.Symbol.Grain!.Value, day);
        return calculation.Rules.LifeOf(line).Overlaps(step)
            && Calculation.Run(() => calculation.Supports.For(days).KeysOf(line.Symbol)).Count > 0;
    }
}
