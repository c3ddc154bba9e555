using TariffDsl.Time;

namespace TariffDsl.Data.Invoices;

/// <summary>One row of an invoice. <c>Item</c> is empty if there is none.</summary>
internal sealed record InvoiceLine(
    string Party,
    string Section,
    string Item,
    decimal Amount,
    Day? Start,
    Day? End,
    SourceLocation Location
)
{
    /// <summary>When it was paid, if the file says so and the reader was asked.</summary>
    public Day? Paid { get; init; }

    /// <summary>What had been billed before, if the row is one of a resettlement.</summary>
    public decimal? BilledBefore { get; init; }
}

/// <summary>An invoice's rows, with the notes and warnings that reading them raised.</summary>
internal sealed record Invoice(IReadOnlyList<InvoiceLine> Lines, IReadOnlyList<Diagnostic> Notices);
