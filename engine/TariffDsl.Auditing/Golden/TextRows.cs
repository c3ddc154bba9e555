using TariffDsl.Data.Csv;
using TariffDsl.Data.Files;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Golden;

/// <summary>Named columns and rows of text: what a run gave, or what a file expects.</summary>
internal sealed record TextRows(List<string> Columns, List<string[]> Rows)
{
    public const string Amount = "amount";
    public const string Value = "value";

    /// <summary>What amounts are rounded to, if the rows are a statement's.</summary>
    public MinorUnit? AmountUnit { get; private init; }

    /// <summary>The columns are those of a statement's CSV, so that one can serve as an expected file.</summary>
    public static TextRows Of(Statement statement) =>
        new(
            ["start", "end", statement.PartyName, "section", "item", "name", Amount, "version"],
            [.. statement.Lines.Select(line => CellsOf(line, statement.MinorUnit))]
        )
        {
            AmountUnit = statement.MinorUnit,
        };

    public static TextRows Of(ValueTable values) =>
        new([.. values.Columns, Value], [.. values.Rows.Select(row => row.Indexes.Append(row.Text).ToArray())]);

    public static bool IsFigure(string column) => column is Amount or Value;

    /// <summary>Reads a CSV file, passing over blank rows. An unreadable row becomes its problem's text.</summary>
    public static TextRows Read(string path)
    {
        // On Windows, a file that is open in a spreadsheet can be read only by sharing it.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var text = new StreamReader(file);
        var rows = CsvText.ReadRows(path, text).Select(TextsOf).Where(HasText).ToList();
        return new TextRows([.. rows.FirstOrDefault() ?? []], [.. rows.Skip(1)]);
    }

    /// <summary>The same rows with only some columns, in the order given.</summary>
    public TextRows Keep(List<string> columns)
    {
        var positions = columns.Select(column => Columns.IndexOf(column)).ToArray();
        return new TextRows(columns, Rows.ConvertAll(row => Array.ConvertAll(positions, position => row[position])));
    }

    private static string[] TextsOf(Row row) =>
        row.Problem is { } problem ? [problem.Message] : Array.ConvertAll(row.Cells, cell => cell.Text);

    private static bool HasText(string[] cells) => cells.Any(cell => cell.Length > 0);

    private static string[] CellsOf(StatementLine line, MinorUnit unit) =>
        [
            Day.Of(line.Start).ToString(),
            Day.Of(line.End).ToString(),
            line.Party,
            line.Section,
            line.Item,
            line.Name,
            unit.Plain(line.Amount),
            Day.Of(line.Version).ToString(),
        ];
}
