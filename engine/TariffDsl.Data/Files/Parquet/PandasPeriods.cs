using System.Text.Json;

namespace TariffDsl.Data.Files.Parquet;

/// <summary>pandas stores a period as a plain count from 1970, and says only in its own note what is counted.</summary>
internal static class PandasPeriods
{
    private const string Prefix = "period[";

    /// <summary>The frequency of each column of periods, such as <c>M</c>, by the column's name.</summary>
    public static Dictionary<string, string> In(string? note)
    {
        var frequencies = new Dictionary<string, string>();
        try
        {
            using var document = JsonDocument.Parse(note ?? """{ "columns": [] }""");
            foreach (var column in document.RootElement.GetProperty("columns").EnumerateArray())
            {
                var type = column.GetProperty("numpy_type").ToString();
                if (type.StartsWith(Prefix, StringComparison.Ordinal))
                {
                    frequencies[column.GetProperty("field_name").ToString()] = type[Prefix.Length..].TrimEnd(']');
                }
            }
        }
        catch (Exception failure) when (failure is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            // The note is no part of the format, so a file is sound without it.
        }

        return frequencies;
    }

    public static Func<long, Cell> CellMaker(string frequency) =>
        frequency switch
        {
            "h" or "H" => count => TimeCells.OfLocalHour(checked((int)count)),
            "D" => count => TimeCells.OfDate(checked((int)count)),
            "M" => TimeCells.OfMonth,
            "Q-DEC" => TimeCells.OfQuarter,
            "Y-DEC" or "A-DEC" => count => NumberCells.Of(DateTime.UnixEpoch.Year + count),
            _ => _ => new Cell($"a pandas period of frequency {frequency}", CellKind.Fault),
        };
}
