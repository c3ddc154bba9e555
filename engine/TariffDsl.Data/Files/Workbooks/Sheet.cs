namespace TariffDsl.Data.Files.Workbooks;

/// <summary>A sheet as either form of workbook stores it.</summary>
/// <param name="Name">The name on its tab.</param>
/// <param name="IsHidden">Whether it is hidden, or very hidden.</param>
/// <param name="Rows">They can be gone through once, and only before the next sheet is asked for.</param>
internal sealed record Sheet(string Name, bool IsHidden, IEnumerable<SheetRow> Rows)
{
    /// <summary>Whether its days are counted from 1904, not from 1900.</summary>
    public bool Uses1904 { get; init; }

    /// <inheritdoc cref="RawTable.HidesErrors"/>
    public bool HidesErrors { get; init; }

    /// <summary>Whether a column, counted from 0, is hidden. It is known once a row has been read.</summary>
    public required Func<int, bool> HidesColumn { get; init; }

    /// <summary>Refuses a sheet that reaches too far.</summary>
    public static void Admit(string table, int rows, int columns)
    {
        var cells = (long)rows * columns;
        if (cells > DataLimits.SheetCells || rows > DataLimits.SheetRows || columns > DataLimits.Columns)
        {
            var mostColumns = Diagnostics.Numbers.Count(DataLimits.Columns, "column");
            var mostCells = Diagnostics.Numbers.Count(DataLimits.SheetCells, "cell");
            var what = $"a sheet of more than {mostColumns} or {mostCells}, empty ones included";
            throw new TariffException(DataProblems.PastLimit(new SourceLocation(table), what));
        }
    }

    /// <summary>A sheet as messages name it.</summary>
    public static string TableName(string file, string sheet) => $"{file}[{DataProblems.Printable(sheet)}]";
}

internal sealed record SheetRow(int Number, bool IsHidden, SheetCell[] Cells);

/// <summary>
/// A number with its format, which decides what it stands for; or else a cell that needs no more work.
/// </summary>
internal readonly record struct SheetCell(Cell Ready, double Number, CellFormat? Format)
{
    public static SheetCell Blank { get; } = Of(Cell.Blank);

    public static SheetCell Of(Cell ready) => new(ready, 0, null);

    public static SheetCell Of(double number, CellFormat format) => new(Cell.Blank, number, format);
}
