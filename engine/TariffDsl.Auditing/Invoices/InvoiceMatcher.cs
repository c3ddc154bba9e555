using TariffDsl.Binding;
using TariffDsl.Data.Invoices;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Time;

namespace TariffDsl.Auditing.Invoices;

/// <summary>Pairs the lines of an invoice with those of a statement, for the parties that the invoice names.</summary>
internal sealed class InvoiceMatcher
{
    private readonly Invoice _invoice;
    private readonly Statement _statement;
    private readonly bool _isDated;
    private readonly ILookup<LineKey, decimal> _invoiced;
    private readonly ILookup<Charge, DayRange> _invoicedDays;

    public InvoiceMatcher(Invoice invoice, Statement statement)
    {
        _invoice = invoice;
        _statement = statement;
        var asked = invoice.Lines.Where(line => IsUnderOnly(line) && MeetsWhere(line)).ToList();
        _isDated = asked.Count > 0 && asked.TrueForAll(line => line.Start is not null);
        _invoiced = asked.ToLookup(line => new LineKey(Charge.Of(line), DaysOf(line)), line => line.Amount);
        _invoicedDays = _invoiced.ToLookup(lines => lines.Key.Charge, lines => lines.Key.Days);
    }

    private Calculation Run => _statement.Calculation;

    public Reconciliation Reconcile(decimal tolerance)
    {
        var compared = LinesOfInvoicedParties();
        var pairs = Pair(compared);
        var discrepancies = pairs
            .Where(pair => !Agrees(pair, tolerance))
            .OrderByDescending(pair => Math.Abs(pair.Difference))
            .ThenBy(pair => pair.Party, StringComparer.Ordinal)
            .ThenBy(pair => pair.Section, Section.Order)
            .Select(pair => pair with { Explain = ExplainRequests.For(pair, _statement) });
        return new Reconciliation(_statement)
        {
            Compared = pairs.Count,
            Discrepancies = [.. discrepancies],
            InputNotices = InputNotices(),
            PartiesLeftOut = NoteOfPartiesLeftOut(compared),
        };
    }

    private static bool Agrees(Discrepancy pair, decimal tolerance)
    {
        var isOnBothSides = pair.Invoiced is not null && pair.Computed is not null;
        return Math.Abs(pair.Difference) <= (isOnBothSides ? tolerance : 0);
    }

    private static decimal? Total(ILookup<LineKey, decimal> amounts, LineKey key) =>
        amounts.Contains(key) ? amounts[key].Sum() : null;

    private bool IsUnderOnly(InvoiceLine line)
    {
        var only = Run.Options.Only;
        return only.Count == 0
            || only.Any(parent => Section.IsWithin(line.Section, parent))
            || SettlementPlan.LinesUnder(Run.Pack, only).Exists(rule => rule.Id == line.Section);
    }

    private bool MeetsWhere(InvoiceLine line) =>
        Run.Options.Where.All(wanted => wanted.Value == MemberOf(line, wanted.Key));

    private string MemberOf(InvoiceLine line, string dimension) =>
        dimension == _statement.PartyName ? line.Party : line.Item;

    private List<StatementLine> LinesOfInvoicedParties()
    {
        var partyAskedFor = Run.Options.Where.GetValueOrDefault(_statement.PartyName);
        var parties = _invoice.Lines.Select(line => line.Party).Append(partyAskedFor).ToHashSet();
        return [.. _statement.Lines.Where(line => _invoice.Lines.Count == 0 || parties.Contains(line.Party))];
    }

    private List<Discrepancy> Pair(List<StatementLine> compared)
    {
        var computed = compared.ToLookup(line => new LineKey(Charge.Of(line), DaysOf(line)), line => line.Amount);
        var keys = _invoiced.Select(lines => lines.Key).Union(computed.Select(lines => lines.Key));
        return [.. keys.Select(PairOf)];

        Discrepancy PairOf(LineKey key) =>
            new(
                key.Charge.Party,
                key.Charge.Section,
                key.Charge.Item,
                key.Days.First.Date,
                key.Days.Last.Date,
                Total(_invoiced, key),
                Total(computed, key)
            );
    }

    /// <summary>The billing period that holds an invoice line or, if none does, the line's own days.</summary>
    private DayRange DaysOf(InvoiceLine line)
    {
        if (!_isDated)
        {
            return Run.Days;
        }

        var start = line.Start!.Value;
        var days = new DayRange(start, line.End ?? start);
        var periods = Run.PartOf(line.Party).Periods;
        return periods.Select(period => period.Days).FirstOrDefault(period => period.Contains(days), days);
    }

    /// <summary>One invoice line may cover several billing periods, as a month does its weeks.</summary>
    private DayRange DaysOf(StatementLine line)
    {
        if (!_isDated)
        {
            return Run.Days;
        }

        var period = line.Piece.Period.Days;
        return _invoicedDays[Charge.Of(line)].FirstOrDefault(Covers, period);

        // An invoice that gives only a month means the reading cycle that ends in it.
        bool Covers(DayRange days) =>
            days.Contains(period)
            || (Run.Cycles is not null && days == Run.Pack.Calendar.DaysAround(Grain.Month, period.Last));
    }

    private List<Diagnostic> InputNotices() =>
        [
            .. _statement.Notices,
            .. _invoice.Notices.Except(_statement.Notices),
            .. InvoiceLookalikes.Find(_invoice.Lines, _statement),
        ];

    private Diagnostic? NoteOfPartiesLeftOut(List<StatementLine> compared)
    {
        var billed = _statement.Lines.Select(line => line.Party);
        var leftOut = billed.Except(compared.Select(line => line.Party)).Count();
        return leftOut == 0 ? null : AuditProblems.NotOnInvoice(leftOut, _statement.PartyName);
    }
}
