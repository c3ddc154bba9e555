using TariffDsl.Data.Invoices;
using TariffDsl.Diagnostics;

namespace TariffDsl.Auditing.Invoices;

/// <summary>Names the parties, sections and items of an invoice that a reader would take for the statement's.</summary>
internal static class InvoiceLookalikes
{
    public static IEnumerable<Diagnostic> Find(IReadOnlyList<InvoiceLine> invoice, Statement statement) =>
        [
            .. InColumn(statement.PartyName, invoice, line => line.Party, statement.Lines.Select(line => line.Party)),
            .. InColumn("section", invoice, line => line.Section, statement.Lines.Select(line => line.Section)),
            .. InColumn("item", invoice, line => line.Item, statement.Lines.Select(line => line.Item)),
        ];

    private static IEnumerable<Diagnostic> InColumn(
        string column,
        IReadOnlyList<InvoiceLine> invoice,
        Func<InvoiceLine, string> nameOf,
        IEnumerable<string> computed
    )
    {
        var known = computed.Distinct().ToLookup(Lookalikes.Fold);
        foreach (var line in invoice.DistinctBy(nameOf))
        {
            var name = nameOf(line);
            var alike = known[Lookalikes.Fold(name)].ToList();
            if (alike.Count > 0 && !alike.Contains(name))
            {
                yield return InvoiceProblems.Lookalike(line.Location, column, name, alike[0]);
            }
        }
    }
}
