using System.Globalization;
using DuckDB.NET.Data;

namespace TariffDsl.Benchmarks;

/// <summary>Schedule 1 as an analyst would write it in SQL, and the comparison of its statement with the tool's.</summary>
internal static class DuckDbBaseline
{
    public const string Verb = "duckdb";

    /// <summary>Runs the SQL on the data in the current folder. It prints its own statement.</summary>
    public static void Run(string sqlFile)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = File.ReadAllText(sqlFile);
        command.ExecuteNonQuery();
    }

    /// <summary>How many lines there are, and on how many the two are a cent apart, as binary floating point can be at a half cent.</summary>
    /// <exception cref="InvalidOperationException">They are further apart than that, or a cent apart too often.</exception>
    public static (int Lines, int CentApart) Compare(string toolFile, string baselineFile)
    {
        var tool = Amounts(toolFile, cells => ($"{cells[0][..7]},{cells[2]},{cells[3]},{cells[4]}", cells[6]));
        var baseline = Amounts(baselineFile, cells =>
            ($"{cells[0]},{cells[1]},{cells[2]},{cells[3].Trim('"')}", cells[4])
        );
        var apart = tool
            .Keys.Union(baseline.Keys)
            .Select(line =>
                (Line: line, Gap: Math.Abs(tool.GetValueOrDefault(line) - baseline.GetValueOrDefault(line)))
            )
            .Where(line => line.Gap > 0)
            .ToList();
        return tool.Count > 0 && apart.TrueForAll(line => line.Gap <= 0.01m) && apart.Count * 1000 <= tool.Count
            ? (tool.Count, apart.Count)
            : throw new InvalidOperationException(
                $"The statements disagree on {apart.Count} of {tool.Count} lines, such as {apart.OrderBy(line => line.Gap).LastOrDefault()}."
            );
    }

    private static Dictionary<string, decimal> Amounts(
        string file,
        Func<string[], (string Line, string Amount)> read
    ) =>
        File.ReadLines(file)
            .Skip(1)
            .Select(row => read(row.Split(',')))
            .ToDictionary(
                row => row.Line,
                row => decimal.Parse(row.Amount, NumberStyles.Float, CultureInfo.InvariantCulture)
            );
}
