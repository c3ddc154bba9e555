using TariffDsl.Data.Files;
using TariffDsl.Data.Mapping;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Invoices;

/// <summary>Where one table of an invoice has each part of a line.</summary>
internal sealed record InvoiceColumns(
    Field Party,
    Field Section,
    Field Amount,
    Field? Item,
    Field? Start,
    Field? End,
    Field? Month,
    Field? Period
)
{
    /// <summary>How many cells a row needs in order to reach them all.</summary>
    public int Width { get; } =
        new[] { Party, Section, Amount, Item, Start, End, Month, Period }.Max(one => one?.Column ?? 0) + 1;

    public Field? Paid { get; init; }

    /// <summary>Null unless the table is a resettlement's.</summary>
    public Field? BilledBefore { get; init; }

    /// <summary>The text that marks a row as one of totals; null if it is an ordinary row.</summary>
    public string? TotalLabelIn(Row row, TotalRows? totalRows)
    {
        var lacksSection = Section.In(row).IsBlank;
        return CellsThatMayLabel(row, totalRows).Select(cell => cell.Text).FirstOrDefault(IsLabel);

        bool IsLabel(string text) =>
            TotalWords.IsTotal(text) || (lacksSection && TotalWords.SubtotalOf(text) is not null);
    }

    private Cell[] CellsThatMayLabel(Row row, TotalRows? totalRows)
    {
        var party = Party.In(row);
        var section = Section.In(row);
        if (party.IsBlank || section.IsBlank)
        {
            return row.Cells;
        }

        return totalRows == TotalRows.Keep ? [] : [party, section];
    }
}
