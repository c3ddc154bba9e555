namespace TariffDsl.Benchmarks;

/// <summary>Settles each case with the tool and with DuckDB in turn, and confirms that their statements agree.</summary>
internal sealed class SettlementBenchmark(Runner runner, int runs)
{
    public void Run(IEnumerable<Workload> workloads)
    {
        Markdown.Header(
            "Case",
            "Rows",
            "tariff",
            "DuckDB",
            "Time ratio (target)",
            "Memory ratio (target)",
            "Million rows a second",
            "Lines",
            "A cent apart"
        );
        foreach (var workload in workloads)
        {
            Compare(workload);
        }
    }

    private void Compare(Workload workload)
    {
        var rows = runner.Data.Preload(workload);
        var costs = new Comparison(runs, () => runner.Settle(workload), () => runner.SettleInDuckDb(workload));
        var (lines, centApart) = DuckDbBaseline.Compare(Runner.Statement, Runner.DuckDbStatement);
        var target = Target.BesideDuckDb(workload);
        Markdown.Row(
            workload.Name,
            $"{rows:N0}",
            $"{costs.Subject}",
            $"{costs.Yardstick}",
            costs.TimeBeside(target),
            costs.MemoryBeside(target),
            $"{rows / costs.Subject.Seconds / 1e6:0.0}",
            $"{lines:N0}",
            $"{centApart}"
        );
    }
}
