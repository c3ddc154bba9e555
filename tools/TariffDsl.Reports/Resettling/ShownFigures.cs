using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Resettling;

/// <summary>The columns of money that people read. Those for interest are left out if none was asked for.</summary>
internal sealed class ShownFigures(ResettlementFacts facts)
{
    private static readonly Column[] Always =
    [
        new("billed", total => total.Billed),
        new("now", total => total.Now),
        new("amount", total => total.Amount),
        new("from rules", total => total.FromRules),
        new("from data", total => total.FromData),
    ];

    private static readonly Column[] WithInterest =
    [
        .. Always,
        new("interest", total => total.Interest),
        new("total", total => total.Due),
    ];

    public IEnumerable<string> Headers => Columns.Select(column => column.Header);

    private Column[] Columns => facts.BearsInterest ? WithInterest : Always;

    public IEnumerable<GridCell> CellsOf(AdjustmentTotal total) =>
        Columns.Select(column => GridCell.Money(column.Figure(total), facts.Unit));

    public string[] TextsOf(AdjustmentTotal total) =>
        Array.ConvertAll(Columns, column => column.Figure(total) is { } known ? facts.Unit.Grouped(known) : "");

    private sealed record Column(string Header, Func<AdjustmentTotal, decimal?> Figure);
}
