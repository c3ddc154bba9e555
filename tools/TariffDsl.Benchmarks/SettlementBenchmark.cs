namespace TariffDsl.Benchmarks;

/// <summary>Settles made-up markets with the tool and with DuckDB in turn, as whole processes, and prints the medians as Markdown.</summary>
internal sealed class SettlementBenchmark(string tool, string sqlFile, int runs)
{
    public static IReadOnlyList<Market> Markets { get; } =
    [new("month", "2012-11"), new("year", "2012"), new("wide", "2012-11", Customers: 5000, Meters: 6000)];

    public void Run(IEnumerable<Market> markets)
    {
        Console.WriteLine(
            "| Case | Rows | tariff | DuckDB | Time ratio | Memory ratio | Lines | A cent apart |\n|---|---|---|---|---|---|---|---|"
        );
        foreach (var market in markets)
        {
            Compare(market);
        }
    }

    /// <summary>Confirms that neither the number of cores nor the order of rows changes a byte of the statement.</summary>
    public void RequireSameBytes(Market market)
    {
        var (data, sorted) = (
            Workspace.DataOf(market),
            Workspace.DataOf(market with { Name = market.Name + "-by-customer", ByCustomer = true })
        );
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
            if (!(expected ??= actual).AsSpan().SequenceEqual(actual))
            {
                throw new InvalidOperationException($"The statement for '{market.Name}' is not the same with {name}.");
            }
        }

        Console.WriteLine(
            $"{market.Name}: the same {expected!.Length:N0} bytes with {string.Join(", with ", variants.Select(variant => variant.Case))}."
        );
    }

    private static string OutputOf(string program) => Path.Combine(Workspace.Scratch, program + ".csv");

    private string[] Settle(Market market) =>
        [tool, "run", ".", "--period", market.Period, "--only", "6.1", "--format", "csv"];

    private void Compare(Market market)
    {
        var data = Workspace.DataOf(market);

        // Counting the rows also brings the files into memory, for both programs alike.
        var rows = Directory.EnumerateFiles(data).Sum(file => File.ReadLines(file).LongCount() - 1);
        var pairs = Enumerable
            .Range(0, runs)
            .Select(_ =>
                (
                    Tool: Measurement.Of(OutputOf("tariff"), data, Settle(market)),
                    Baseline: Measurement.Of(
                        OutputOf("duckdb"),
                        data,
                        Environment.ProcessPath!,
                        DuckDbBaseline.Verb,
                        sqlFile
                    )
                )
            )
            .ToList();
        var (lines, centApart) = DuckDbBaseline.Compare(OutputOf("tariff"), OutputOf("duckdb"));
        var time = Measurement.Median(pairs.Select(pair => pair.Tool.Seconds / pair.Baseline.Seconds));
        var memory = Measurement.Median(pairs.Select(pair => pair.Tool.PeakMiB / pair.Baseline.PeakMiB));
        Console.WriteLine(
            $"| {market.Name} | {rows:N0} | {Medians(pairs.Select(pair => pair.Tool))} | {Medians(pairs.Select(pair => pair.Baseline))} | {time:0.00} | {memory:0.00} | {lines:N0} | {centApart} |"
        );

        static string Medians(IEnumerable<Measurement> all) =>
            $"{Measurement.Median(all.Select(one => one.Seconds)):0.00} s, {Measurement.Median(all.Select(one => one.PeakMiB)):N0} MiB";
    }
}
