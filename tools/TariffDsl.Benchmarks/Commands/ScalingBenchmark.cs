namespace TariffDsl.Benchmarks;

/// <summary>Measures what ten times the accounts cost, for rows sorted by account and by time.</summary>
internal sealed class ScalingBenchmark(Runner runner, int runs)
{
    private const int Growth = 10;

    public void Run(IEnumerable<Workload> workloads)
    {
        var cases = workloads.Select(AsRetail).ToList();
        Markdown.Header(
            "Case",
            "Rows sorted",
            "As it is",
            "With ten times the accounts",
            "Time ratio (target)",
            "Memory ratio (target)"
        );
        foreach (var retail in cases)
        {
            Compare(retail with { Order = RowOrder.ByParty }, Target.TenfoldGrowth);
            Compare(retail with { Order = RowOrder.ByTime }, target: null);
        }
    }

    private static Retail AsRetail(Workload workload) =>
        workload as Retail
        ?? throw new InvalidOperationException(
            $"'{workload.Name}' has no accounts to multiply. Name a retail case, such as retail200 or quarter20."
        );

    private void Compare(Retail small, Target? target)
    {
        var large = small.WithAccounts(small.Accounts * Growth) with { Order = small.Order };
        runner.Data.Preload(small);
        runner.Data.Preload(large);
        var costs = new Comparison(runs, () => runner.Settle(large), () => runner.Settle(small));
        Markdown.Row(
            small.Stem,
            Workloads.WordsFor(small.Order),
            $"{costs.Yardstick}",
            $"{costs.Subject}",
            costs.TimeBeside(target),
            costs.MemoryBeside(target)
        );
    }
}
