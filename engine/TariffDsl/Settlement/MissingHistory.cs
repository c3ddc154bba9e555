using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>
/// Finds earlier days that formulas read as zero because the data starts after them. Required data needs no such help:
/// it
/// stops the run.
/// </summary>
internal sealed class MissingHistory(Calculation calculation, MemberFilter? filter)
{
    private DataTables Data => calculation.Data;

    private Dimension Party => calculation.Pack.Party;

    private ILookup<Member?, DataSeries> DatedSeriesByParty =>
        field ??= calculation
            .Pack.Symbols.Where(symbol => symbol.Grain is not null)
            .SelectMany(SeriesOf)
            .ToLookup(one => one.Party, one => one.Series);

    /// <param name="calculation">The run.</param>
    /// <param name="reachOf">What it reads for a billing period.</param>
    /// <param name="filter">The parties to speak of, if not all.</param>
    public static IEnumerable<Diagnostic> Notes(
        Calculation calculation,
        Func<BillingPeriod, Reach> reachOf,
        MemberFilter? filter = null
    )
    {
        var history = new MissingHistory(calculation, filter);
        var gaps = calculation.Periods.SelectMany(period => history.GapsIn(period, reachOf(period)));
        var earliest = gaps.DistinctBy(gap => new { gap.Input, gap.Party })
            .OrderBy(gap => gap.Input.Ordinal)
            .ThenBy(gap => gap.Party);
        foreach (var alike in earliest.GroupBy(gap => new { gap.Input, gap.Days }))
        {
            var members = alike.Select(gap => gap.Party).OfType<Member>();
            var parties = members.Select(member => calculation.Data.NameOf(history.Party, member)).ToList();
            yield return PeriodProblems.NoHistory(alike.Key.Input, alike.Key.Days, history.Party, parties);
        }
    }

    private IEnumerable<Gap> GapsIn(BillingPeriod period, Reach reach)
    {
        foreach (var (input, days) in reach.Names)
        {
            if (input is not { Kind: SymbolKind.Input, IsSparse: true, Grain: not null } || !TimeWindows.HasStart(days))
            {
                continue;
            }

            // Days of the run itself are not history.
            var earlier = days with { Last = Day.Earlier(days.Last, calculation.Days.First - 1) };
            if (earlier.IsEmpty || IsRestOfFirstWeek(earlier))
            {
                continue;
            }

            var byParty = SeriesOf(input).GroupBy(one => one.Party, one => one.Series);
            foreach (var own in byParty.Where(own => IsAskedFor(own.Key, period)))
            {
                // A flow often has no rows, so any row of the party shows that the data goes back that far.
                var evidence = input.IsFlow && own.Key is not null ? DatedSeriesByParty[own.Key] : own;
                var missing = NotHeld(earlier, [.. evidence]);
                if (!missing.IsEmpty && (missing == earlier || !reach.IsOpenEnded))
                {
                    yield return new Gap(input, own.Key, missing);
                }
            }
        }
    }

    // Nearly every month starts inside a week, and a month's data seldom holds the rest of it.
    private bool IsRestOfFirstWeek(DayRange days) =>
        days.First == calculation.Supports.Windows.Widen(calculation.Periods[0].Days, Grain.Week).First;

    private bool IsAskedFor(Member? owner, BillingPeriod period)
    {
        if (owner is not { } party)
        {
            return true;
        }

        var isOwn = calculation.Group?.Has(party) != false && filter?.Accepts(Party, party) != false;
        return isOwn && calculation.Supports.For(period).Members.Has(Party, party);
    }

    // All of the days if none has a row; otherwise the whole months before the first row.
    private DayRange NotHeld(DayRange days, List<DataSeries> evidence)
    {
        var during = Data.ExtentOf(days);
        if (!evidence.Exists(series => series.HasRows(during)))
        {
            return days;
        }

        var firstMonth = Slots.MonthHolding(evidence.Min(series => series.FirstDay()));
        return days with { Last = Slots.DaysOfMonths(firstMonth, 1).First - 1 };
    }

    private IEnumerable<PartySeries> SeriesOf(Symbol symbol)
    {
        var position = symbol.PositionOf(Party);
        return Data.Of(symbol)
            .Select(series => new PartySeries(position < 0 ? null : series.Key[position], series.Value));
    }

    // The party is null where the name has no party index.
    private sealed record PartySeries(Member? Party, DataSeries Series);

    private sealed record Gap(Symbol Input, Member? Party, DayRange Days);
}
