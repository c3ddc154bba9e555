using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Resettling;

/// <summary>A resettlement's lines and totals, as the tables of its CSV, JSON and workbook.</summary>
internal sealed class ResettlementGrids(ResettlementFacts facts)
{
    private static readonly string[] Figures = ["billed", "now", "amount", "from_rules", "from_data", "interest"];

    /// <summary>The columns of the CSV, which a later resettlement reads as a billed file.</summary>
    public Grid Lines() =>
        new(["start", "end", facts.PartyName, "section", "item", .. Figures], facts.Lines.Select(RowOf));

    /// <summary>The lines with the day after which each bears interest.</summary>
    public Grid LinesWithPaid() =>
        new([.. Lines().Columns, "paid"], facts.Lines.Select(line => RowOf(line).Append(PaidOf(line)).ToArray()));

    public Grid Parties() => new([facts.PartyName, "standing", .. Figures, "total"], facts.Parties.Select(RowOfParty));

    public Grid Sections() => new(["section", "title", .. Figures, "total"], facts.Sections.Select(RowOfSection));

    private static GridCell PaidOf(Adjustment line) => line.Paid is { } paid ? GridCell.Of(paid) : "";

    private GridCell[] RowOf(Adjustment line) =>
        [
            GridCell.Of(line.Start),
            GridCell.Of(line.End),
            line.Party,
            line.Section,
            line.Item,
            .. FiguresOf(AdjustmentTotal.Of(line)),
        ];

    private GridCell[] RowOfParty(AdjustmentTotal party) =>
        [party.Name, ResettlementFacts.StandingOf(party), .. FiguresOf(party), Money(party.Due)];

    private GridCell[] RowOfSection(AdjustmentTotal section) =>
        [section.Name, section.Title, .. FiguresOf(section), Money(section.Due)];

    private GridCell[] FiguresOf(AdjustmentTotal total) =>
        [
            Money(total.Billed),
            Money(total.Now),
            Money(total.Amount),
            Money(total.FromRules),
            Money(total.FromData),
            Money(total.Interest),
        ];

    private GridCell Money(decimal? amount) => GridCell.Money(amount, facts.Unit);
}
