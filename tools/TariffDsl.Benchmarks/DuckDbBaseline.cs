using System.Globalization;
using DuckDB.NET.Data;

namespace TariffDsl.Benchmarks;

/// <summary>
/// A tariff as an analyst would write it in SQL, and the comparison of its statement with the tool's.
/// </summary>
internal static class DuckDbBaseline
{
    public const string Verb = "duckdb";

    private const decimal Cent = 0.01m;

    // A round rate, such as 7.80 a kW, puts a few lines in a thousand on a half cent. Many more would be a fault.
    private const int LinesPerCentAllowed = 100;

    /// <summary>Runs the SQL on the data in the current folder. It prints its own statement.</summary>
    public static void Run(string sqlFile)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = File.ReadAllText(sqlFile);
        command.ExecuteNonQuery();
    }

    /// <summary>
    /// How many lines there are, and on how many the two are a cent apart, as binary floating point can be at a half
    /// cent.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// They are further apart than that, or a cent apart too often.
    /// </exception>
    public static (int Lines, int CentApart) Compare(string toolFile, string baselineFile)
    {
        var tool = Amounts(toolFile, ToolLine);
        var baseline = Amounts(baselineFile, BaselineLine);
        var gaps = tool.Keys.Union(baseline.Keys).Select(GapOn).Where(gap => gap.Size > 0).ToList();
        var areFew = gaps.Count * LinesPerCentAllowed <= tool.Count;
        var areSmall = gaps.TrueForAll(gap => gap.Size <= Cent);
        if (tool.Count > 0 && areFew && areSmall)
        {
            return (tool.Count, gaps.Count);
        }

        var widest = gaps.OrderBy(gap => gap.Size).LastOrDefault();
        throw new InvalidOperationException(
            $"The statements disagree on {gaps.Count} of {tool.Count} lines, such as {widest}."
        );

        (string Key, decimal Size) GapOn(string key) =>
            (key, Math.Abs(tool.GetValueOrDefault(key) - baseline.GetValueOrDefault(key)));
    }

    private static Line ToolLine(string[] cells)
    {
        var month = cells[0][..7];
        return new Line(Key: $"{month},{cells[2]},{cells[3]},{cells[4]}", Amount: Parse(cells[6]));
    }

    private static Line BaselineLine(string[] cells)
    {
        var item = cells[3].Trim('"');
        return new Line(Key: $"{cells[0]},{cells[1]},{cells[2]},{item}", Amount: Parse(cells[4]));
    }

    private static decimal Parse(string amount) =>
        decimal.Parse(amount, NumberStyles.Float, CultureInfo.InvariantCulture);

    private static Dictionary<string, decimal> Amounts(string file, Func<string[], Line> read) =>
        File.ReadLines(file)
            .Skip(1)
            .Select(row => read(row.Split(',')))
            .ToDictionary(line => line.Key, line => line.Amount);

    /// <summary>A line of either statement, with a key that is the same in both.</summary>
    private readonly record struct Line(string Key, decimal Amount);
}
