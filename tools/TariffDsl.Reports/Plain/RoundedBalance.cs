using TariffDsl.Evaluation;

namespace TariffDsl.Reports.Plain;

/// <summary>A balance as reports show it: what was owed is rounded, so that the three figures agree.</summary>
internal sealed record RoundedBalance(Balance Line, decimal? Owed, MinorUnit Unit)
{
    public decimal? Residue => Line.Billed - Owed;

    /// <summary>Its section, title, item, and what was owed, recovered and left over.</summary>
    public GridCell[] Cells =>
        [
            Line.Section,
            Line.Title,
            Line.Item,
            GridCell.Money(Owed, Unit),
            GridCell.Money(Line.Billed, Unit),
            GridCell.Money(Residue, Unit),
        ];

    public static IEnumerable<RoundedBalance> Of(Statement statement)
    {
        var unit = statement.MinorUnit;
        return statement.Balances.Select(line => new RoundedBalance(
            line,
            line.Owed is { } owed ? unit.Round(owed) : null,
            unit
        ));
    }
}
