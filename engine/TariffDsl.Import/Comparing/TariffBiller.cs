using System.Collections.Concurrent;
using TariffDsl.Binding;
using TariffDsl.Data.Sharing;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Import.Comparing;

/// <summary>Settles one tariff after another, and keeps little of each statement. Safe on any thread.</summary>
internal sealed class TariffBiller(SharedData data, TariffComparisonOptions options)
{
    private readonly DayRange _days = Calculation.ParsePeriod(options.Period);
    private readonly LimitChecker _limits = new();
    private readonly ConcurrentDictionary<string, bool> _partyNames = new();
    private readonly ConcurrentDictionary<Diagnostic, Diagnostic> _notes = new();

    /// <summary>What the tariffs that were settled call their parties.</summary>
    public string PartyName => _partyNames.Keys.ToList() is [var only] ? only : "party";

    /// <exception cref="TariffException">It cannot be settled.</exception>
    public ComparedTariff Bill(ComparedTariff heading, BoundPack pack)
    {
        var own = data.For(pack);
        var run = new RunOptions(options.Period)
        {
            Billing = options.Billing,
            Cycles = own.Cycles,
            AsOf = options.AsOf,
            Functions = options.Functions,
            Cancellation = options.Cancellation,
        };
        var statement = Settler.Settle(own.Tables, run);
        List<StatementLine> lines = [.. statement.Lines];
        var bills = BillsOf(statement, lines);
        var billed = bills.Length == 0 ? _days : SpanOf(bills);
        RequireData(own.Tables, billed);
        if (bills.Length == 0)
        {
            throw ComparingProblems.NoBills(_days);
        }

        _partyNames.TryAdd(pack.Party.Name, true);
        var limits = _limits.Check(own.Tables, billed);
        return heading with
        {
            Total = bills.Sum(bill => bill.Amount),
            Bills = bills,
            Months = MonthsOf(bills),
            Charges = ChargesOf(lines),
            BrokenLimits = [.. limits.Broken],
            Notes = [.. statement.Notices.Concat(limits.Notes).Select(note => _notes.GetOrAdd(note, note))],
        };
    }

    // With no data, a tariff whose inputs may be missing would come to its fixed charges, and so look cheap.
    private static void RequireData(DataTables tables, DayRange days)
    {
        List<Symbol> inputs = [.. DataForms.InputsOf(tables.Pack)];
        var during = tables.ExtentOf(days);
        if (inputs.Count > 0 && !tables.Pack.Symbols.Any(symbol => tables.Has(symbol, during)))
        {
            throw ComparingProblems.NoData(inputs, days, hasOtherTimes: inputs.Exists(tables.Has));
        }
    }

    private static DayRange SpanOf(ComparedBill[] bills) =>
        new(Day.Of(bills.Min(bill => bill.Start)), Day.Of(bills.Max(bill => bill.End)));

    private static ComparedBill[] BillsOf(Statement statement, List<StatementLine> lines)
    {
        var zero = statement.MinorUnit.Round(0);
        var amounts = statement.Calculation.Parts.SelectMany(BillsDue).ToDictionary(bill => bill, _ => zero);
        foreach (var line in lines)
        {
            var bill = new BillKey(line.Party, line.Piece.Period.Days);
            amounts[bill] = amounts.GetValueOrDefault(bill) + line.Amount;
        }

        return
        [
            .. amounts
                .OrderBy(bill => bill.Key.Party, StringComparer.Ordinal)
                .ThenBy(bill => bill.Key.Days.First)
                .Select(bill => bill.Key.For(bill.Value)),
        ];
    }

    // A statement leaves out lines of zero, so who was billed is asked of the run.
    private static IEnumerable<BillKey> BillsDue(Calculation part) =>
        from period in part.Periods
        from party in part.Group?.Parties ?? PartiesIn(part, period)
        select new BillKey(party, period.Days);

    private static IEnumerable<string> PartiesIn(Calculation run, BillingPeriod period)
    {
        var party = run.Pack.Party;
        return run.Supports.For(period).Members.MembersOf(party).Select(member => run.Data.NameOf(party, member));
    }

    private static MonthAmount[] MonthsOf(ComparedBill[] bills) =>
        [
            .. bills
                .GroupBy(bill => bill.End.ToYearMonth(), bill => bill.Amount)
                .Select(month => new MonthAmount(month.Key, month.Sum()))
                .OrderBy(month => month.Month),
        ];

    private static ChargeAmount[] ChargesOf(List<StatementLine> lines) =>
        [
            .. lines
                .GroupBy(line => line.Title)
                .OrderBy(kind => kind.First().Section, Section.Order)
                .Select(kind => new ChargeAmount(kind.Key, kind.Sum(line => line.Amount))),
        ];

    private readonly record struct BillKey(string Party, DayRange Days)
    {
        public ComparedBill For(decimal amount) => new(Party, Days.First.Date, Days.Last.Date, amount);
    }
}
