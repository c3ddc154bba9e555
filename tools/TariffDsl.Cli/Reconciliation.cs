using TariffDsl.Binding;
using TariffDsl.Data;
using TariffDsl.Settlement;
using TariffDsl.Time;

namespace TariffDsl.Cli;

/// <summary>A line on which an invoice and the rules part. An amount is null on the side that lacks the line.</summary>
internal sealed record Discrepancy(
    string Party,
    string Section,
    string Item,
    DayRange Days,
    decimal? Invoiced,
    decimal? Computed
)
{
    public decimal Difference => (Invoiced ?? 0) - (Computed ?? 0);

    public string Status =>
        Invoiced is null ? "missing"
        : Computed is null ? "unexpected"
        : "differs";
}

/// <summary>An invoice against a statement, for the parties that the invoice names. Lines match by billing period if the invoice dates them, and else over the whole run.</summary>
internal sealed class Reconciliation
{
    public Reconciliation(Invoice read, Statement statement, decimal tolerance)
    {
        var invoice = read.Lines;
        Notices =
        [
            .. statement.Notices,
            .. read.Notices.Except(statement.Notices),
            .. InvoiceLookalikes.Find(invoice, statement),
        ];
        Statement = statement;
        var calculation = statement.Calculation;
        var asked = invoice.Where(line => IsAskedFor(line, statement)).ToList();
        var parties = invoice
            .Select(line => line.Party)
            .Append(calculation.Options.Where.GetValueOrDefault(statement.PartyName))
            .ToHashSet();
        var compared = statement.Lines.Where(line => invoice.Count == 0 || parties.Contains(line.Party)).ToList();
        var isDated = asked.Count > 0 && asked.TrueForAll(line => line.Start is not null);

        var invoiced = asked.ToLookup(
            line => (line.Party, line.Section, line.Item, Days: isDated ? PeriodOf(line) : calculation.Days),
            line => line.Amount
        );
        var spans = invoiced
            .Select(line => line.Key)
            .ToLookup(key => (key.Party, key.Section, key.Item), key => key.Days);
        var computed = compared.ToLookup(
            line => (line.Party, line.Section, line.Item, Days: isDated ? SpanOf(line) : calculation.Days),
            line => line.Amount
        );
        var lines = invoiced
            .Select(line => line.Key)
            .Union(computed.Select(line => line.Key))
            .Select(key => new Discrepancy(
                key.Party,
                key.Section,
                key.Item,
                key.Days,
                invoiced.Contains(key) ? invoiced[key].Sum() : null,
                computed.Contains(key) ? computed[key].Sum() : null
            ))
            .ToList();
        Compared = lines.Count;
        OtherParties = statement.Lines.Select(line => line.Party).Except(compared.Select(line => line.Party)).Count();
        Discrepancies =
        [
            .. lines
                .Where(line => Math.Abs(line.Difference) > (line.Status == "differs" ? tolerance : 0))
                .OrderByDescending(line => Math.Abs(line.Difference))
                .ThenBy(line => line.Party, StringComparer.Ordinal)
                .ThenBy(line => line.Section, Section.Order),
        ];

        // One invoice line may cover several billing periods, as a month does its weeks.
        DayRange SpanOf(StatementLine line) =>
            spans[(line.Party, line.Section, line.Item)]
                .FirstOrDefault(span => span.Contains(line.Piece.Period.Days), line.Piece.Period.Days);

        DayRange PeriodOf(InvoiceLine line)
        {
            var days = new DayRange(line.Start!.Value, line.End ?? line.Start.Value);
            return calculation
                .Periods.Select(period => period.Days)
                .Where(period => period.Contains(days))
                .DefaultIfEmpty(days)
                .First();
        }
    }

    public Statement Statement { get; }

    /// <summary>The notes and warnings of the statement, then those of the invoice.</summary>
    public IReadOnlyList<Diagnostic> Notices { get; }

    /// <summary>Largest first.</summary>
    public IReadOnlyList<Discrepancy> Discrepancies { get; }

    public int Compared { get; }

    /// <summary>How many parties have lines on the statement and none on the invoice.</summary>
    public int OtherParties { get; }

    private static bool IsAskedFor(InvoiceLine line, Statement statement)
    {
        var (pack, options) = (statement.Calculation.Pack, statement.Calculation.Options);
        var isUnder =
            options.Only.Count == 0
            || options.Only.Any(parent => Section.IsWithin(line.Section, parent))
            || SettlementPlan.LinesUnder(pack, options.Only).Exists(rule => rule.Id == line.Section);
        return isUnder
            && options.Where.All(wanted =>
                wanted.Value == (wanted.Key == statement.PartyName ? line.Party : line.Item)
            );
    }
}
