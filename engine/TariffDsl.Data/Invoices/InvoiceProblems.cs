using static TariffDsl.Data.DataProblems;

namespace TariffDsl.Data.Invoices;

/// <summary>The wording of what reading an invoice has to say of it.</summary>
internal static class InvoiceProblems
{
    public static Diagnostic PassedOver(SourceLocation at, string column) =>
        new(
            Severity.Note,
            "TD0541",
            $"this table has no {Quote(column)} column, and is not read as part of the invoice",
            at
        );

    public static Diagnostic Lookalike(SourceLocation at, string column, string invoiced, string computed) =>
        new(
            Severity.Warning,
            "TD0542",
            $"the invoice's {column} {Quote(invoiced)} looks like {Quote(computed)}, but is compared as another",
            at,
            "if they are one, spell them alike; "
                + "they differ in case, spaces, a final full stop or the encoding of a letter"
        );

    public static Diagnostic NotOurJson(SourceLocation at, string why) =>
        new(
            Severity.Error,
            "TD0915",
            $"this is not the JSON of a statement or a resettlement: {why}",
            at,
            "give the file as 'run' or 'resettle' wrote it, or give its rows as CSV"
        );

    public static Diagnostic WrongUnit(SourceLocation at, string unit, string currency) =>
        new(
            Severity.Error,
            "TD0543",
            $"the invoice's amounts are in {Quote(unit)}, which cannot be converted to {currency}",
            at,
            $"give them in {currency}"
        );
}
