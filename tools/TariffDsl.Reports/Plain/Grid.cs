using NodaTime;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Reports.Plain;

/// <summary>One cell of a <see cref="Grid"/>. <c>Text</c> is how files write it; a number or a date also says what it is, for formats that care.</summary>
internal sealed record GridCell(string Text, decimal? Number = null, LocalDate? Date = null, bool IsMoney = false)
{
    public static implicit operator GridCell(string text) => new(text);

    public static GridCell Of(LocalDate date) => new(Day.Of(date).ToString(), Date: date);

    /// <summary>An amount to the cent; empty if there is none.</summary>
    public static GridCell Money(decimal? amount) =>
        amount is { } known ? new(Numbers.Cents(known), known, IsMoney: true) : new("", IsMoney: true);
}

/// <summary>A result as rows and named columns, which every format can write.</summary>
internal sealed record Grid(IReadOnlyList<string> Columns, IEnumerable<IReadOnlyList<GridCell>> Rows)
{
    public static Grid Of(Statement statement)
    {
        // The lines of one piece differ only in party, item and amount.
        var shared = statement
            .Lines.DistinctBy(line => line.Piece, ReferenceEqualityComparer.Instance)
            .ToDictionary(
                line => (object)line.Piece,
                line =>
                    new[]
                    {
                        GridCell.Of(line.Start),
                        GridCell.Of(line.End),
                        line.Section,
                        line.Name,
                        GridCell.Of(line.Version),
                    },
                ReferenceEqualityComparer.Instance
            );
        return new Grid(
            ["start", "end", statement.PartyName, "section", "item", "name", "amount", "version"],
            statement.Lines.Select(line =>
            {
                var piece = shared[line.Piece];
                return new[]
                {
                    piece[0],
                    piece[1],
                    line.Party,
                    piece[2],
                    line.Item,
                    piece[3],
                    GridCell.Money(line.Amount),
                    piece[4],
                };
            })
        );
    }

    public static Grid Of(ValueTable values) =>
        new(
            [.. values.Columns, "value"],
            values.Rows.Select(row =>
                (GridCell[])[.. row.Indexes.Select(index => new GridCell(index)), new GridCell(row.Text, row.Value)]
            )
        );
}
