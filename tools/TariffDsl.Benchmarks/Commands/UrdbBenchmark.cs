using System.Globalization;

namespace TariffDsl.Benchmarks;

/// <summary>Times a comparison of real URDB records, and holds its bills against those of NREL's SAM.</summary>
internal sealed class UrdbBenchmark(Runner runner, int runs)
{
    private const int SamSeconds = 21;
    private const int MostMiB = 1024;

    // SAM does not round, and a bill has up to six lines that are each rounded by up to half a cent.
    private const decimal RoundingOfLines = 0.03m;

    private const string Sources = """
        - files: load.csv
          columns: { kWh: Use }
          constants: { account: building }
        """;

    private string Folder => Path.Combine(runner.SharedFolder, "retail", "urdb");

    public void Run()
    {
        var data = Directory.CreateDirectory(Path.Combine(Workspace.Scratch, "urdb")).FullName;
        File.WriteAllBytes(Path.Combine(data, "load.csv"), File.ReadAllBytes(Path.Combine(Folder, "load.csv")));
        File.WriteAllText(Path.Combine(data, "sources.yaml"), Sources);
        var costs = Enumerable.Range(0, runs).Select(_ => Compare(data)).ToList();

        var ours = Rows(Runner.Statement).ToLookup(row => row[0], row => Amount(row[^1]));
        var sam = Rows(Path.Combine(Folder, "sam-bills.csv")).ToList();
        var trusted = sam.FindAll(row => row[1] == "");
        var differing = trusted.Where(row => !Agree([.. ours[row[0]]], row[2..])).Select(row => row[0]).ToList();
        Markdown.Header("Records", "Settled", "Time (SAM's)", "Slowest", "Highest peak (limit)", "Agree with SAM");
        Markdown.Row(
            $"{sam.Count:N0}",
            $"{ours.Count:N0}",
            $"{Measurement.Median(costs).Seconds:0.0} s ({SamSeconds})",
            $"{costs.Max(cost => cost.Seconds):0.0} s",
            $"{costs.Max(cost => cost.PeakMiB):N0} MiB ({MostMiB:N0})",
            $"{trusted.Count - differing.Count:N0} of {trusted.Count:N0}"
        );
        if (differing.Count > 0)
        {
            Console.WriteLine($"\nThese differ from SAM, or were not settled: {string.Join(", ", differing)}");
        }
    }

    private static bool Agree(List<decimal> ours, string[] sam) =>
        ours.Count == sam.Length
        && ours.Zip(sam).All(bill => Math.Abs(bill.First - Amount(bill.Second)) <= RoundingOfLines);

    private static IEnumerable<string[]> Rows(string path) =>
        File.ReadLines(path).Skip(1).Select(row => row.Split(','));

    private static decimal Amount(string text) => decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    // SAM ignores a record's dates, so every record is taken as of a day after they all start.
    private Measurement Compare(string data)
    {
        var records = Path.GetFullPath(Path.Combine(Folder, "records.zip"));
        string[] options = ["--period", "2018", "--as-of", "2030-01-01", "--time-zone", "UTC", "--format", "csv"];
        return Measurement.Of(Runner.Statement, data, [runner.Tool, "compare", ".", "--tariffs", records, .. options]);
    }
}
