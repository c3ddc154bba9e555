namespace TariffDsl.Benchmarks;

/// <summary>
/// Settles made-up markets with the tool and with DuckDB in turn, as whole processes, and prints the medians as
/// Markdown.
/// </summary>
internal sealed class SettlementBenchmark(string tool, string sqlFile, int runs)
{
    public static IReadOnlyList<Market> Markets { get; } =
    [new("month", "2012-11"), new("year", "2012"), new("wide", "2012-11", Customers: 5000, Meters: 6000)];

    public void Run(IEnumerable<Market> markets)
    {
        Console.WriteLine("| Case | Rows | tariff | DuckDB | Time ratio | Memory ratio | Lines | A cent apart |");
        Console.WriteLine("|---|---|---|---|---|---|---|---|");
        foreach (var market in markets)
        {
            Compare(market);
        }
    }

    /// <summary>
    /// Confirms that neither the number of cores nor the order of rows changes a byte of the statement.
    /// </summary>
    public void RequireSameBytes(Market market)
    {
        var data = Workspace.DataOf(market);
        var sorted = Workspace.DataOf(market with { Name = market.Name + "-by-customer", ByCustomer = true });
        (string Case, string Data, string[] Prefix)[] variants =
        [
            ("all cores", data, []),
            ("one core", data, ["env", "DOTNET_PROCESSOR_COUNT=1"]),
            ("rows sorted by customer", sorted, []),
        ];
        byte[]? expected = null;
        foreach (var (name, folder, prefix) in variants)
        {
            Measurement.Of(OutputOf("tariff"), folder, [.. prefix, .. Settle(market)]);
            var actual = File.ReadAllBytes(OutputOf("tariff"));
            expected ??= actual;
            if (!expected.AsSpan().SequenceEqual(actual))
            {
                throw new InvalidOperationException($"The statement for '{market.Name}' is not the same with {name}.");
            }
        }

        var cases = string.Join(", with ", variants.Select(variant => variant.Case));
        Console.WriteLine($"{market.Name}: the same {expected!.Length:N0} bytes with {cases}.");
    }

    private static string OutputOf(string program) => Path.Combine(Workspace.Scratch, program + ".csv");

    private static string Medians(IEnumerable<Measurement> measurements)
    {
        var seconds = Measurement.Median(measurements.Select(one => one.Seconds));
        var peakMiB = Measurement.Median(measurements.Select(one => one.PeakMiB));
        return $"{seconds:0.00} s, {peakMiB:N0} MiB";
    }

    private string[] Settle(Market market) =>
        [tool, "run", ".", "--period", market.Period, "--only", "6.1", "--format", "csv"];

    private void Compare(Market market)
    {
        var data = Workspace.DataOf(market);

        // Counting the rows also brings the files into memory, for both programs alike.
        var rows = Directory.EnumerateFiles(data).Sum(file => File.ReadLines(file).LongCount() - 1);
        var pairs = Enumerable.Range(0, runs).Select(_ => MeasureBoth(market, data)).ToList();
        var (lines, centApart) = DuckDbBaseline.Compare(OutputOf("tariff"), OutputOf("duckdb"));
        var time = Measurement.Median(pairs.Select(pair => pair.Tool.Seconds / pair.Baseline.Seconds));
        var memory = Measurement.Median(pairs.Select(pair => pair.Tool.PeakMiB / pair.Baseline.PeakMiB));
        var toolCost = Medians(pairs.Select(pair => pair.Tool));
        var baselineCost = Medians(pairs.Select(pair => pair.Baseline));
        Console.WriteLine(
            $"| {market.Name} | {rows:N0} | {toolCost} | {baselineCost} "
                + $"| {time:0.00} | {memory:0.00} | {lines:N0} | {centApart} |"
        );
    }

    private Pair MeasureBoth(Market market, string data)
    {
        string[] baseline = [Environment.ProcessPath!, DuckDbBaseline.Verb, sqlFile];
        return new Pair(
            Measurement.Of(OutputOf("tariff"), data, Settle(market)),
            Measurement.Of(OutputOf("duckdb"), data, baseline)
        );
    }

    private sealed record Pair(Measurement Tool, Measurement Baseline);
}
