namespace TariffDsl.Data.Invoices;

/// <summary>What an invoice is read for, which decides the columns that count.</summary>
/// <param name="NeedsDays">Whether a table must say which days its rows are for.</param>
/// <param name="MoreColumns">The columns that are read besides those of every invoice.</param>
internal sealed record InvoiceUse(bool NeedsDays, IReadOnlyList<string> MoreColumns)
{
    public static InvoiceUse ToCheck { get; } = new(NeedsDays: false, []);

    public static InvoiceUse ToResettle { get; } = new(NeedsDays: true, ["billed", "now"]);

    public static InvoiceUse ToResettleWithInterest { get; } = new(NeedsDays: true, ["billed", "now", "paid"]);
}
