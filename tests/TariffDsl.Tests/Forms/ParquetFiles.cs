using Parquet.Schema;
using Parquet.Serialization;

namespace TariffDsl.Tests.Forms;

/// <summary>Writes a sheet as Parquet. Numbers and instants keep their types, and the rest is text.</summary>
internal static class ParquetFiles
{
    public static byte[] Write(Sheet sheet)
    {
        var fields = sheet.Headers.Select((header, column) => FieldFor(header, sheet.Rows[0][column]));
        var rows = sheet.Rows.Select(row => Named(sheet.Headers, row)).ToList();
        var bytes = new MemoryStream();
        ParquetSerializer.SerializeUntypedAsync(rows, new ParquetSchema(fields), bytes).GetAwaiter().GetResult();
        return bytes.ToArray();
    }

    private static Dictionary<string, object?> Named(string[] headers, object?[] row) =>
        headers.Zip(row).ToDictionary(cell => cell.First, cell => Stored(cell.Second));

    private static Field FieldFor(string header, object? sample) =>
        sample switch
        {
            null or decimal => new DataField<double?>(header),
            int => new DataField<int?>(header),
            DateTimeOffset => new DateTimeDataField(header, DateTimeFormat.DateAndTime, isAdjustedToUTC: true),
            _ => new DataField<string>(header),
        };

    private static object? Stored(object? cell) =>
        cell switch
        {
            null or int => cell,
            decimal number => (double)number,
            DateTimeOffset instant => instant.UtcDateTime,
            _ => Sheet.TextOf(cell),
        };
}
