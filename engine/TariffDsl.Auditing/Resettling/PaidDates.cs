using TariffDsl.Time;

namespace TariffDsl.Auditing.Resettling;

/// <summary>Finds the day after which a line bears interest: from its rows, its party's or its period's.</summary>
/// <param name="billed">The billed rows that are settled again.</param>
/// <param name="stated">The day for rows that do not say.</param>
internal sealed class PaidDates(IReadOnlyList<BilledLine> billed, Day? stated)
{
    private readonly ILookup<string, BilledLine> _byParty = billed.ToLookup(line => line.Charge.Party);
    private readonly Dictionary<DayRange, Day?> _ofPeriods = [];

    /// <exception cref="TariffException">Nothing gives a day, or the line's own rows give several.</exception>
    public Day Of(MatchedLine line) =>
        OfOwnRows(line) ?? OfOtherRows(line) ?? stated ?? throw ResettleProblems.NoPaidDate(line);

    private static IEnumerable<BilledLine> During(DayRange days, IEnumerable<BilledLine> rows) =>
        rows.Where(row => row.Days.Overlaps(days));

    private static Payment PaymentOf(BilledLine line) => new(line.Days, line.Row.Paid, line.Row.Location.File);

    private Day? OfOwnRows(MatchedLine line)
    {
        var days = FirstPayments(line.Rows);
        return days.Count > 1 ? throw ResettleProblems.SeveralPaidDates(line, days) : OnlyOne(days);
    }

    // One party's payment says nothing of another's, unless the other had no bill to pay.
    private Day? OfOtherRows(MatchedLine line)
    {
        var ofParty = During(line.Days, _byParty[line.Charge.Party]).ToList();
        if (ofParty.Count > 0)
        {
            return OnlyOne(FirstPayments(ofParty));
        }

        if (!_ofPeriods.TryGetValue(line.Days, out var day))
        {
            _ofPeriods[line.Days] = day = OnlyOne(FirstPayments(During(line.Days, billed)));
        }

        return day;
    }

    private static Day? OnlyOne(List<Day> days) => days is [var only] ? only : null;

    /// <summary>The days on which the first bills among some rows were paid; none if no row says.</summary>
    private List<Day> FirstPayments(IEnumerable<BilledLine> rows)
    {
        var payments = rows.Select(PaymentOf).Distinct().ToList();
        var dated = payments.FindAll(payment => payment.Paid is not null);
        if (dated.Count == 0)
        {
            return [];
        }

        var first = payments.Where(payment => !dated.Exists(other => other.Governs(payment)));
        return [.. first.Select(payment => payment.Paid ?? stated).OfType<Day>().Distinct().Order()];
    }

    private readonly record struct Payment(DayRange Days, Day? Paid, string File)
    {
        // A later bill for the same days was an adjustment, which bore its own interest from the first.
        public bool Governs(Payment other) =>
            Days.Overlaps(other.Days) && (other.Paid is null || (Paid < other.Paid && File != other.File));
    }
}
