namespace TariffDsl.Benchmarks;

/// <summary>Confirms that each case settles under a cap on memory, to the same statement as without it.</summary>
internal sealed class CappedBenchmark(Runner runner, int runs, int capMiB)
{
    private const long BytesPerMiB = 1 << 20;

    // The runtime's limit covers only the managed heap, so the whole process's peak is held to the cap as well.
    private readonly Runner _capped = runner with
    {
        Variables = [$"DOTNET_GCHeapHardLimit=0x{capMiB * BytesPerMiB:X}"],
    };

    public void Run(IEnumerable<Workload> workloads)
    {
        Markdown.Header("Case", "Rows", "Time", "Highest peak", $"Under {capMiB:N0} MiB");
        var failed = workloads.Where(workload => !Fits(workload)).Select(workload => workload.Name).ToList();
        if (failed.Count > 0)
        {
            throw new InvalidOperationException($"Not settled under {capMiB:N0} MiB: {string.Join(", ", failed)}.");
        }
    }

    private bool Fits(Workload workload)
    {
        var rows = $"{runner.Data.Preload(workload):N0}";
        try
        {
            var costs = Measure(workload);
            var peakMiB = costs.Max(cost => cost.PeakMiB);
            var fits = peakMiB <= capMiB;
            var seconds = Measurement.Median(costs).Seconds;
            Markdown.Row(workload.Name, rows, $"{seconds:0.00} s", $"{peakMiB:N0} MiB", fits ? "yes" : "no");
            return fits;
        }
        catch (InvalidOperationException failure)
        {
            Console.Error.WriteLine(failure.Message);
            Markdown.Row(workload.Name, rows, "", "", "no: the run failed");
            return false;
        }
    }

    private List<Measurement> Measure(Workload workload)
    {
        runner.Settle(workload);
        var expected = Runner.HashOfStatement();
        var costs = new List<Measurement>();
        while (costs.Count < runs)
        {
            costs.Add(_capped.Settle(workload));
            if (Runner.HashOfStatement() != expected)
            {
                throw new InvalidOperationException($"The cap changes the statement for '{workload.Name}'.");
            }
        }

        return costs;
    }
}
