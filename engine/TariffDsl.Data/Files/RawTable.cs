namespace TariffDsl.Data.Files;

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

    /// <summary>
    /// Whether its times are instants by the file's form, so that an end is never a last day, and a midnight in UTC is
    /// only a midnight if it is one on the pack's clock.
    /// </summary>
    public virtual bool HasInstants => false;

    /// <summary>
    /// The first rows, from which the header and the table's habits are learned. They can be gone through many times.
    /// </summary>
    public abstract IEnumerable<Row> Sample { get; }

    /// <summary>Every row, the sample's too. They can be gone through once.</summary>
    public abstract IEnumerable<Row> ReadRows();

    /// <summary>The unit that the file states for a column, apart from its header; null if it states none.</summary>
    public virtual string? UnitOf(int column) => null;

    /// <summary>False if the file's form rules out text in a column.</summary>
    public virtual bool MayHoldText(int column) => true;

    public SourceLocation At(Row row) => new(name, row.Number);
}
