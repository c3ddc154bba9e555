using System.Security.Cryptography;

namespace TariffDsl.Benchmarks;

/// <summary>Settles cases as whole processes, and keeps the last statement of the tool and of DuckDB.</summary>
/// <param name="Tool">The tariff executable.</param>
/// <param name="Data">Where the cases' files are.</param>
/// <param name="SharedFolder">Where the rules and SQL that are not in the checkout are.</param>
internal sealed record Runner(string Tool, DataStore Data, string SharedFolder)
{
    public static string Statement => Path.Combine(Workspace.Scratch, "tariff.csv");

    public static string DuckDbStatement => Path.Combine(Workspace.Scratch, "duckdb.csv");

    /// <summary>Environment variables for the tool, each as NAME=VALUE.</summary>
    public string[] Variables { get; init; } = [];

    public static string HashOfStatement()
    {
        using var stream = File.OpenRead(Statement);
        return Convert.ToHexString(SHA256.HashData(stream));
    }

    public Measurement Settle(Workload workload)
    {
        string[] command = [Tool, "run", ".", .. workload.RunOptions(SharedFolder), "--format", "csv"];
        return Measurement.Of(Statement, Data.FolderOf(workload), ["env", .. Variables, .. command]);
    }

    public Measurement SettleInDuckDb(Workload workload)
    {
        string[] command = [.. Workspace.ThisProgram, DuckDbBaseline.Verb, workload.SqlFile(SharedFolder)];
        return Measurement.Of(DuckDbStatement, Data.FolderOf(workload), ["env", .. command]);
    }
}
