using NodaTime;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Reports.Plain;

/// <summary>
/// One cell of a <see cref="Grid"/>. <c>Text</c> is how files write it; a number or a date also says what it is, for
/// formats that care.
/// </summary>
internal sealed record GridCell(string Text, decimal? Number = null, LocalDate? Date = null, MinorUnit? Unit = null)
{
    public bool IsMoney => Unit is not null;

    public static implicit operator GridCell(string text) => new(text);

    public static GridCell Of(LocalDate date) => new(Day.Of(date).ToString(), Date: date);

    public static GridCell Total(IEnumerable<StatementLine> lines, MinorUnit unit) =>
        Money(lines.Sum(line => line.Amount), unit);

    public static GridCell Money(decimal amount) => Money(amount, MinorUnit.Cent);

    /// <summary>An amount with the currency's places; empty if there is none.</summary>
    public static GridCell Money(decimal? amount, MinorUnit unit) =>
        amount is { } known ? new(unit.Plain(known), known, Unit: unit) : new("", Unit: unit);
}

/// <summary>A result as rows and named columns, which every format can write.</summary>
internal sealed record Grid(IReadOnlyList<string> Columns, IEnumerable<IReadOnlyList<GridCell>> Rows)
{
    public static Grid Of(Statement statement)
    {
        var pieces = new Dictionary<object, PieceCells>(ReferenceEqualityComparer.Instance);
        return new Grid(ColumnsOf(statement), statement.Lines.Select(RowOfLine));

        GridCell[] RowOfLine(StatementLine line)
        {
            if (!pieces.TryGetValue(line.Piece, out var cells))
            {
                pieces[line.Piece] = cells = PieceCells.Of(line);
            }

            return cells.RowOf(line, statement.MinorUnit);
        }
    }

    public static string[] ColumnsOf(Statement statement) =>
        ["start", "end", statement.PartyName, "section", "item", "name", "amount", "version"];

    public static Grid Of(ValueTable values) => new([.. values.Columns, "value"], values.Rows.Select(RowOf));

    private static GridCell[] RowOf(ValueRow row) =>
        [.. row.Indexes.Select(index => new GridCell(index)), new GridCell(row.Text, row.Value)];

    /// <summary>The cells that the lines of one piece share. They differ only in party, item and amount.</summary>
    private sealed record PieceCells(GridCell Start, GridCell End, GridCell Section, GridCell Name, GridCell Version)
    {
        public static PieceCells Of(StatementLine line) =>
            new(GridCell.Of(line.Start), GridCell.Of(line.End), line.Section, line.Name, GridCell.Of(line.Version));

        public GridCell[] RowOf(StatementLine line, MinorUnit unit) =>
            [Start, End, line.Party, Section, line.Item, Name, GridCell.Money(line.Amount, unit), Version];
    }
}
