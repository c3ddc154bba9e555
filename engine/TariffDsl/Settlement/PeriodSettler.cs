using TariffDsl.Evaluation;

namespace TariffDsl.Settlement;

/// <summary>
/// Settles all parties together, a billing period at a time. Periods share the cores and free their memory as they
/// finish. Where there are cores to spare, they share a period's steps.
/// </summary>
internal sealed class PeriodSettler(LinePacker packer, IProgress<double>? progress)
{
    public SettledPeriod[] Settle(List<PlannedPeriod> periods)
    {
        var coresEach = DeepStack.Cores / Math.Max(periods.Count, 1);
        var done = 0;
        return Calculation.RunEach(periods, period =>
        {
            var settled = Settle(period, coresEach);
            progress?.Report((double)Interlocked.Increment(ref done) / periods.Count);
            return settled;
        });
    }

    private SettledPeriod Settle(PlannedPeriod period, int cores)
    {
        var results = TryOnSeveral(period, Math.Min(cores, period.StepCount)) ?? InOrder(period);
        return new SettledPeriod(
            period.Plan,
            period.Period,
            [.. results.Outcomes.OfType<CheckOutcome>()],
            [.. results.Pieces.Select(billed => billed.Settled)],
            packer.Pack(results.Pieces, period.Calculation.Data)
        );
    }

    private static StepResults InOrder(PlannedPeriod period)
    {
        var results = new StepResults(period);
        results.TakeSteps(first: 0);
        return results;
    }

    // Neighbouring lines tend to rest on the same names, so each core starts far from the others.
    private static StepResults? TryOnSeveral(PlannedPeriod period, int cores)
    {
        if (cores < 2)
        {
            return null;
        }

        var results = new StepResults(period);
        int[] starts = [.. Enumerable.Range(0, cores).Select(core => core * period.StepCount / cores)];
        try
        {
            DeepStack.RunEach(starts, results.TakeSteps);
            return results;
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            // Only taking the steps in order tells which error comes first.
            return null;
        }
    }

    private sealed class StepResults(PlannedPeriod period)
    {
        private readonly int[] _takers = new int[period.StepCount];
        private volatile bool _hasFailed;

        public CheckOutcome?[] Outcomes { get; } = new CheckOutcome?[period.Checks.Count];

        public BilledPiece[] Pieces { get; } = new BilledPiece[period.Pieces.Count];

        /// <summary>Goes once round the steps with an evaluator of its own, and counts those that were left to it.</summary>
        public int TakeSteps(int first)
        {
            var evaluator = period.Calculation.EvaluatorFor(period.Period);
            var taken = 0;
            for (var i = 0; i < _takers.Length && !_hasFailed; i++)
            {
                var step = (first + i) % _takers.Length;
                if (Interlocked.Increment(ref _takers[step]) == 1)
                {
                    Take(step, evaluator);
                    taken++;
                }
            }

            return taken;
        }

        private void Take(int step, Evaluator evaluator)
        {
            try
            {
                if (step < Outcomes.Length)
                {
                    Outcomes[step] = CheckRunner.Make(evaluator, period.Checks[step]);
                    return;
                }

                var piece = step - Outcomes.Length;
                Pieces[piece] = period.Settle(evaluator, period.Pieces[piece]);
            }
            catch
            {
                _hasFailed = true;
                throw;
            }
        }
    }
}
