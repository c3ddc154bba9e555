using TariffDsl.Evaluation;

namespace TariffDsl.Settlement;

/// <summary>
/// Settles parties that stand alone, a batch at a time. Batches share the cores, and each goes through its billing
/// periods in order. So one period uses every core, and the values in memory are those of a few batches.
/// </summary>
internal sealed class BatchSettler(LinePacker packer, CycleRules rules, IProgress<double>? progress)
{
    private readonly FirstFailure _failure = new();
    private long _done;
    private long _total;

    /// <summary>Null if a run has too few parties to cut up, or a line that needs them together.</summary>
    public static BatchSettler? For(Calculation run, IEnumerable<SettlementPlan> plans, LinePacker packer)
    {
        var lines = plans.SelectMany(plan => plan.Selected);
        var hasFewParties = run.Data.MembersOf(run.Pack.Party).Count <= PartyBatches.MostParties;
        if (hasFewParties || lines.Any(line => line.Recovers is not null))
        {
            return null;
        }

        var rules = run.Cycles?.Rules ?? new CycleRules(run.Pack);
        return lines.Any(line => rules.ReadsOthers(line.Symbol)) ? null : new(packer, rules, run.Options.Progress);
    }

    public SettledPeriod[] Settle(List<PlannedPeriod> planned)
    {
        var periods = new List<BatchedPeriod>();
        var batches = new List<Batch>();
        foreach (var part in planned.GroupBy(period => period.Calculation))
        {
            var cut = new PartyBatches(part.Key, rules);
            List<BatchedPeriod> own =
            [
                .. part.Select((period, i) => new BatchedPeriod(period, periods.Count + i, cut)),
            ];
            periods.AddRange(own);
            batches.AddRange(Enumerable.Range(0, cut.Count).Select(number => new Batch(number, own)));
        }

        _total = batches.Sum(batch => (long)batch.Periods.Count);
        Calculation.RunEach(batches, Settle);
        return Calculation.Run(() => periods.Select(period => period.Finish()).ToArray());
    }

    /// <summary>False if it stopped at a failure, which the period that has it reports once all batches are in.</summary>
    private bool Settle(Batch batch)
    {
        var shared = new SharedValues();
        foreach (var period in batch.Periods)
        {
            var planned = period.Planned;
            var evaluator = new Evaluator(planned.Calculation, planned.Period.Days) { Shared = shared };
            if (!period.TrySettle(batch.Number, evaluator, packer, _failure))
            {
                return false;
            }

            progress?.Report((double)Interlocked.Increment(ref _done) / _total);
        }

        return true;
    }

    private sealed record Batch(int Number, List<BatchedPeriod> Periods);
}
