using System.Text;

namespace TariffDsl.Tests.Forms;

/// <summary>A kind of file. <see cref="Write"/> takes a name with no extension, and a sheet.</summary>
internal sealed record Container(string Name, Func<string, Sheet, DataFile[]> Write)
{
    public static Container[] All { get; } =
    [
        One("CSV", ".csv", Csv),
        One("TSV", ".tsv", sheet => Text(sheet, '\t', Encoding.ASCII)),
        One("semicolons", ".csv", sheet => Text(sheet, ';', Encoding.UTF8)),
        One("UTF-16", ".txt", sheet => Text(sheet, '\t', Encoding.Unicode)),
        One("gzip", ".csv.gz", sheet => Archives.Gzip(Csv(sheet))),
        One("zip", ".zip", Zipped),
        One("nested zip", ".zip", sheet => Archives.Zip(new DataFile("inner.zip", Zipped(sheet)))),
        One("xlsx", ".xlsx", sheet => WorkbookWriter.Write(sheet, from1904: false)),
        One("xlsx with 1904 dates", ".xlsx", sheet => WorkbookWriter.Write(sheet, from1904: true)),
        One("Parquet", ".parquet", ParquetFiles.Write),
        new("Parquet in customer= folders", Partitioned) { NeedsCustomerColumn = true },
    ];

    public bool NeedsCustomerColumn { get; private init; }

    private static Container One(string name, string extension, Func<Sheet, byte[]> write) =>
        new(name, (stem, sheet) => [new DataFile(stem + extension, write(sheet))]);

    private static byte[] Csv(Sheet sheet) => Text(sheet, ',', Encoding.ASCII);

    private static byte[] Zipped(Sheet sheet) => Archives.Zip(new DataFile("use.csv", Csv(sheet)));

    private static byte[] Text(Sheet sheet, char separator, Encoding encoding)
    {
        var decimalMark = separator == ';' ? ',' : '.';
        var lines = sheet
            .Rows.Prepend([.. sheet.Headers])
            .Select(row => string.Join(separator, row.Select(Written)) + "\r\n");
        return [.. encoding.GetPreamble(), .. encoding.GetBytes(string.Concat(lines))];

        string Written(object? cell) =>
            cell is decimal ? Sheet.TextOf(cell).Replace('.', decimalMark) : Sheet.TextOf(cell);
    }

    private static DataFile[] Partitioned(string stem, Sheet sheet) =>
        [
            .. from row in sheet.Rows
            group row[1..] by row[0] into rows
            let part = new Sheet(sheet.Headers[1..], [.. rows])
            select new DataFile($"customer={rows.Key}/{stem}.parquet", ParquetFiles.Write(part)),
        ];
}
