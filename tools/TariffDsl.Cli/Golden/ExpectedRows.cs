using nietras.SeparatedValues;
using TariffDsl.Cli.Output;
using TariffDsl.Compilation;
using TariffDsl.Diagnostics;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Cli.Golden;

/// <summary>An expected CSV file. It is compared on the columns that it has, with numbers by value and rows in any order.</summary>
internal sealed class ExpectedRows(string path, Grid actual, int? places)
{
    private const int MostRowsShown = 40;

    private static readonly string[] FigureColumns = ["amount", "value"];

    /// <summary>The rows that differ, as a reader should see them; empty if none does.</summary>
    public List<string> Differences()
    {
        if (!File.Exists(path))
        {
            return [$"{path} does not exist; work out the expected figures and write them there"];
        }

        var (columns, expected) = Read();
        if (!CanCompare(columns))
        {
            return
            [
                $"{path} must have '{actual.Columns.First(FigureColumns.Contains)}', and any of {string.Join(", ", actual.Columns)}; it has {string.Join(", ", columns)}",
            ];
        }

        var positions = columns.ConvertAll(column => actual.Columns.ToList().IndexOf(column));
        var rows = new SortedDictionary<string, int>(StringComparer.Ordinal);
        expected.ForEach(row => Count(row, -1));
        actual
            .Rows.ToList()
            .ForEach(row => Count(positions.ConvertAll(position => CsvReport.Guarded(row[position])), 1));
        var differing = rows.SelectMany(row =>
                Enumerable.Repeat((row.Value < 0 ? "- " : "+ ") + row.Key, Math.Abs(row.Value))
            )
            .ToList();
        return differing.Count == 0
            ? []
            :
            [
                $"{path} differs (- expected, + actual)",
                "  " + string.Join(',', columns),
                .. differing.Take(MostRowsShown),
                .. differing.Count > MostRowsShown
                    ? [$"and {differing.Count - MostRowsShown} more"]
                    : Array.Empty<string>(),
            ];

        void Count(List<string> cells, int change)
        {
            var key = string.Join(
                ',',
                cells.Select((cell, i) => FigureColumns.Contains(columns[i]) ? Figure(cell, columns[i]) : cell)
            );
            rows[key] = rows.GetValueOrDefault(key) + change;
        }
    }

    /// <summary>Rewrites the file from the actual rows, keeping its choice of columns.</summary>
    public void Update()
    {
        var columns = File.Exists(path) && Read().Columns is var own && CanCompare(own) ? own : [.. actual.Columns];
        var positions = columns.ConvertAll(column => actual.Columns.ToList().IndexOf(column));
        var rows = actual.Rows.Select(row =>
            positions.ConvertAll(i =>
                row[i] is { Number: not null, IsMoney: false } value
                    ? value with
                    {
                        Text = Figure(value.Text, "value"),
                    }
                    : row[i]
            )
        );
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        WholeFiles.WriteTextFile(path, writer => CsvReport.Write(new Grid(columns, rows), writer));
    }

    private bool CanCompare(List<string> columns) =>
        columns.Exists(FigureColumns.Contains) && columns.TrueForAll(actual.Columns.Contains);

    private string Figure(string text, string column) =>
        !Numbers.TryParseExact(text, out var number) ? text
        : column == "amount" ? (Math.Round(number, 2) == number ? Numbers.Cents(number) : text)
        : Numbers.Exact(places is { } kept ? Arithmetic.Round(number, kept) : number);

    // On Windows, a file that is open in a spreadsheet can be read only by sharing it.
    private string ReadText()
    {
        using var reader = new StreamReader(
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
        );
        return reader.ReadToEnd();
    }

    private (List<string> Columns, List<List<string>> Rows) Read()
    {
        var rows = new List<List<string>>();
        using var reader = Sep.New(',')
            .Reader(options =>
                options with
                {
                    HasHeader = false,
                    Unescape = true,
                    Trim = SepTrim.Outer,
                    DisableColCountCheck = true,
                }
            )
            .FromText(ReadText());
        foreach (var row in reader)
        {
            var cells = new List<string>();
            for (var i = 0; i < row.ColCount; i++)
            {
                cells.Add(row[i].ToString());
            }

            rows.AddRange(cells.Exists(cell => cell.Length > 0) ? [cells] : []);
        }

        // A row with too many cells keeps them in its last, so that it shows as a difference.
        var columns = rows.FirstOrDefault() ?? [];
        return (
            columns,
            [
                .. rows.Skip(1)
                    .Select(row =>
                        row.Count <= columns.Count
                            ? row
                            : [.. row[..(columns.Count - 1)], string.Join(',', row[(columns.Count - 1)..])]
                    ),
            ]
        );
    }
}
