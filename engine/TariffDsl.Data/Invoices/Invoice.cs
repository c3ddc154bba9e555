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
);

/// <summary>An invoice's rows, with the notes and warnings that reading them raised.</summary>
internal sealed record Invoice(IReadOnlyList<InvoiceLine> Lines, IReadOnlyList<Diagnostic> Notices);
