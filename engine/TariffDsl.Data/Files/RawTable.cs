using System.Globalization;

namespace TariffDsl.Data.Files;

internal enum CellKind
{
    Text,

    /// <summary>A number that the file holds as one, written with a decimal point whatever the locale.</summary>
    Number,

    /// <summary>A cell with no usable value, such as <c>#DIV/0!</c>. Its text says what is there.</summary>
    Fault,
}

/// <summary>One cell of any file form. Dates that a file holds as dates are written the ISO way.</summary>
internal readonly record struct Cell(string Text, CellKind Kind)
{
    private const string Invisible = "\uFEFF\u200B\u200E\u200F\u001A";

    public static Cell Blank { get; } = new("", CellKind.Text);

    public bool IsBlank => Text.Length == 0;

    /// <summary>Text without the spaces around it, or the marks that keep a spreadsheet from reading it as a formula or number.</summary>
    public static Cell Of(string text) =>
        new(
            text.AsSpan().Trim().Trim(Invisible).Trim() switch
            {
                ['\'', '=' or '+' or '-' or '@', ..] and var guarded => guarded[1..].ToString(),
                ['=', '"', .. var quoted, '"'] => quoted.ToString(),
                var plain => plain.Length == text.Length ? text : plain.ToString(),
            },
            CellKind.Text
        );

    /// <summary>Text from a workbook or a Parquet file, whose length nothing has checked yet.</summary>
    public static Cell OfStored(string text) =>
        text.Length <= DataLimits.FieldBytes
            ? Of(text)
            : new Cell("text that is past the limit for a field", CellKind.Fault);

    public static Cell OfMoment(DateTime moment) =>
        new(moment.ToString("s", CultureInfo.InvariantCulture), CellKind.Text);

    /// <summary>To the nearest second, since spreadsheets keep times as binary fractions of a day.</summary>
    public static Cell OfTimeOfDay(TimeSpan time)
    {
        var seconds = (long)Math.Round(time.TotalSeconds);
        return new Cell(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{seconds / 3600:00}:{seconds / 60 % 60:00}:{seconds % 60:00}"
            ),
            CellKind.Text
        );
    }
}

/// <summary>A row, numbered as an editor or a spreadsheet shows it.</summary>
internal sealed record Row(int Number, Cell[] Cells)
{
    /// <summary>Why the row could not be split into cells.</summary>
    public Diagnostic? Problem { get; init; }

    public bool IsBlank => Problem is null && Array.TrueForAll(Cells, cell => cell.IsBlank);

    public Cell this[int column] => column < Cells.Length ? Cells[column] : Cell.Blank;
}

/// <summary>A CSV file, a sheet or a Parquet file as rows of cells, before any column has a meaning.</summary>
internal abstract class RawTable(string name)
{
    /// <summary>The table as messages name it.</summary>
    public string Name => name;

    public virtual string? Sheet => null;

    /// <summary>Null unless the table is delimited text.</summary>
    public virtual char? Separator => null;

    /// <summary>Whether a cell that holds an error reads as blank, so that no blank can be trusted.</summary>
    public bool HidesErrors { get; init; }

    /// <summary>The first rows, from which the header and the table's habits are learned. They can be gone through many times.</summary>
    public abstract IEnumerable<Row> Sample { get; }

    /// <summary>Every row, the sample's too. They can be gone through once.</summary>
    public abstract IEnumerable<Row> ReadRows();

    public SourceLocation At(Row row) => new(name, row.Number);
}

/// <summary>A table whose rows a library hands over one by one.</summary>
internal sealed class StreamedTable : RawTable
{
    public const int SampleCells = 200_000;

    private readonly IEnumerator<Row> _rest;
    private readonly List<Row> _sample = [];

    public StreamedTable(string name, string? sheet, IEnumerable<Row> rows)
        : base(name)
    {
        (Sheet, _rest) = (sheet, rows.GetEnumerator());
        for (
            var cells = 0;
            (cells < SampleCells || _sample.Count <= DataLimits.TitleRows) && _rest.MoveNext();
            cells += _rest.Current.Cells.Length + 1
        )
        {
            _sample.Add(_rest.Current);
        }
    }

    public override string? Sheet { get; }

    public override IEnumerable<Row> Sample => _sample;

    public override IEnumerable<Row> ReadRows()
    {
        foreach (var row in _sample)
        {
            yield return row;
        }

        while (_rest.MoveNext())
        {
            yield return _rest.Current;
        }
    }
}
