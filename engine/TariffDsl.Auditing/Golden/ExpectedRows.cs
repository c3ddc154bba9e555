using TariffDsl.Compilation;
using TariffDsl.Data.Csv;
using TariffDsl.Data.Files;
using TariffDsl.Diagnostics;

namespace TariffDsl.Auditing.Golden;

/// <summary>An expected CSV file. It is compared on its own columns, numbers by value and rows in any order.</summary>
/// <param name="path">The file.</param>
/// <param name="actual">What the run gave.</param>
/// <param name="places">The decimal places to which values are compared; null for all.</param>
internal sealed class ExpectedRows(string path, TextRows actual, int? places)
{
    private const int MostRowsShown = 40;

    /// <summary>The rows that differ, as a reader should see them; empty if none does.</summary>
    public List<string> Differences()
    {
        if (!File.Exists(path))
        {
            return [$"{path} does not exist; work out the expected figures and write them there"];
        }

        var expected = TextRows.Read(path);
        if (!CanCompare(expected.Columns))
        {
            return [WrongColumns(expected.Columns)];
        }

        var differing = DifferingRows(expected);
        return differing.Count == 0 ? [] : Describe(differing, expected.Columns);
    }

    /// <summary>Rewrites the file from the actual rows, keeping its choice of columns.</summary>
    public void Update()
    {
        var ownColumns = File.Exists(path) ? TextRows.Read(path).Columns : [];
        var table = CanCompare(ownColumns) ? actual.Keep(ownColumns) : actual;
        var rows = table.Rows.Select(row => LineOf(row.Zip(table.Columns, Written)));
        ExpectedFile.Replace(path, LineOf(table.Columns) + string.Concat(rows));
    }

    private static string LineOf(IEnumerable<string> cells) => string.Join(',', cells.Select(CsvText.Quoted)) + "\n";

    private bool CanCompare(List<string> columns) =>
        columns.Exists(TextRows.IsFigure) && columns.TrueForAll(actual.Columns.Contains);

    private string WrongColumns(List<string> columns) =>
        $"{path} must have '{actual.Columns.First(TextRows.IsFigure)}', "
        + $"and any of {string.Join(", ", actual.Columns)}; it has {string.Join(", ", columns)}";

    private List<string> DifferingRows(TextRows expected)
    {
        // How many more times the run gave each row than the file expects it.
        var surplus = new SortedDictionary<string, int>(StringComparer.Ordinal);
        foreach (var row in expected.Rows)
        {
            Count(row, -1);
        }

        foreach (var row in actual.Keep(expected.Columns).Rows)
        {
            Count(Array.ConvertAll(row, AsReadBack), +1);
        }

        return [.. surplus.SelectMany(row => Marked(row.Key, row.Value))];

        void Count(string[] row, int change)
        {
            // Cells past the last column are kept, so that they show as a difference.
            var cells = row.Zip(expected.Columns, Written).Concat(row.Skip(expected.Columns.Count));
            var text = string.Join(',', cells);
            surplus[text] = surplus.GetValueOrDefault(text) + change;
        }
    }

    private static string AsReadBack(string text) => Cell.Of(text).Text;

    private static IEnumerable<string> Marked(string row, int surplus) =>
        Enumerable.Repeat((surplus < 0 ? "- " : "+ ") + row, Math.Abs(surplus));

    private List<string> Describe(List<string> differing, List<string> columns)
    {
        List<string> lines = [$"{path} differs (- expected, + actual)", "  " + string.Join(',', columns)];
        lines.AddRange(differing.Take(MostRowsShown));
        if (differing.Count > MostRowsShown)
        {
            lines.Add($"and {differing.Count - MostRowsShown} more");
        }

        return lines;
    }

    /// <summary>A cell in the one spelling in which it is compared and written.</summary>
    private string Written(string text, string column)
    {
        if (!TextRows.IsFigure(column))
        {
            return CsvText.Guarded(text);
        }

        if (!Numbers.TryParseExact(text, out var number))
        {
            return text;
        }

        if (column == TextRows.Amount && actual.AmountUnit is { } unit)
        {
            return unit.Divides(number) ? unit.Plain(number) : text;
        }

        return Numbers.Exact(places is { } kept ? Arithmetic.Round(number, kept) : number);
    }
}
