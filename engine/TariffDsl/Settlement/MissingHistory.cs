using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>
/// Finds earlier days that formulas read as zero because the data starts after them. Required data needs no such help:
/// it stops the run.
/// </summary>
internal sealed class MissingHistory(Calculation calculation, MemberFilter? filter)
{
    private readonly Dictionary<Symbol, List<Holder>> _holders = [];

    private DataTables Data => calculation.Data;

    private Dimension Party => calculation.Pack.Party;

    private List<DataSeries>?[] DatedSeriesByParty =>
        field ??= ByParty(calculation.Pack.Symbols.Where(symbol => symbol.Grain is not null));

    /// <param name="calculation">The run.</param>
    /// <param name="reachOf">What it reads for a billing period.</param>
    /// <param name="filter">The parties to speak of, if not all.</param>
    public static IEnumerable<Diagnostic> Notes(
        Calculation calculation,
        Func<BillingPeriod, Reach> reachOf,
        MemberFilter? filter = null
    )
    {
        if (!calculation.Pack.Symbols.Any(symbol => MayLackHistory(symbol) && calculation.Data.Has(symbol)))
        {
            yield break;
        }

        var history = new MissingHistory(calculation, filter);
        foreach (var period in calculation.Periods)
        {
            history.FindGaps(period, reachOf(period));
        }

        foreach (var input in history._holders.Keys.OrderBy(input => input.Ordinal))
        {
            var lacking = history._holders[input].Where(holder => holder.FirstGap is not null);
            foreach (var alike in lacking.GroupBy(holder => holder.FirstGap!.Value))
            {
                var members = alike.Select(holder => holder.Party).OfType<Member>();
                var parties = members.Select(member => calculation.Data.NameOf(history.Party, member)).ToList();
                yield return PeriodProblems.NoHistory(input, alike.Key, history.Party, parties);
            }
        }
    }

    private static bool MayLackHistory(Symbol symbol) =>
        symbol is { Kind: SymbolKind.Input, IsSparse: true, Grain: not null };

    private void FindGaps(BillingPeriod period, Reach reach)
    {
        var supports = calculation.Supports.For(period);
        foreach (var (input, days) in reach.Names)
        {
            if (!MayLackHistory(input) || !TimeWindows.HasStart(days))
            {
                continue;
            }

            // Days of the run itself are not history.
            var earlier = days with { Last = Day.Earlier(days.Last, calculation.Days.First - 1) };
            if (earlier.IsEmpty || IsRestOfFirstWeek(earlier))
            {
                continue;
            }

            var during = Data.ExtentOf(earlier);
            foreach (
                var holder in HoldersOf(input).Where(one => one.FirstGap is null && IsAskedFor(one.Party, supports))
            )
            {
                var missing = holder.NotHeld(during);
                if (!missing.IsEmpty && (missing == earlier || !reach.IsOpenEnded))
                {
                    holder.FirstGap = missing;
                }
            }
        }
    }

    // Nearly every month starts inside a week, and a month's data seldom holds the rest of it.
    private bool IsRestOfFirstWeek(DayRange days) =>
        days.First == calculation.Supports.Windows.Widen(calculation.Periods[0].Days, Grain.Week).First;

    private bool IsAskedFor(Member? owner, Supports supports)
    {
        if (owner is not { } party)
        {
            return true;
        }

        var isOwn = calculation.Group?.Has(party) != false && filter?.Accepts(Party, party) != false;
        return isOwn && supports.Members.Has(Party, party);
    }

    private List<Holder> HoldersOf(Symbol input) =>
        _holders.TryGetValue(input, out var holders) ? holders : _holders[input] = [.. FindHolders(input)];

    private IEnumerable<Holder> FindHolders(Symbol input)
    {
        if (!Data.Has(input))
        {
            yield break;
        }

        if (input.PositionOf(Party) < 0)
        {
            yield return new Holder(party: null, [.. Data.Of(input).Values]);
            yield break;
        }

        var own = ByParty([input]);
        for (var number = 0; number < own.Length; number++)
        {
            // A flow often has no rows, so any row of the party shows that the data goes back that far.
            if (own[number] is { } series)
            {
                yield return new Holder(new Member(number), input.IsFlow ? DatedSeriesByParty[number]! : series);
            }
        }
    }

    private List<DataSeries>?[] ByParty(IEnumerable<Symbol> symbols)
    {
        var byParty = new List<DataSeries>?[Data.MembersOf(Party).Count];
        foreach (var symbol in symbols.Where(symbol => symbol.Dimensions.Contains(Party)))
        {
            var position = symbol.PositionOf(Party);
            foreach (var (key, series) in Data.Of(symbol))
            {
                (byParty[key[position].Number] ??= []).Add(series);
            }
        }

        return byParty;
    }

    /// <summary>A party that has rows of an input, and the series that show how far back its data goes.</summary>
    private sealed class Holder(Member? party, List<DataSeries> evidence)
    {
        private Day? _firstDay;

        /// <summary>Null where the input has no party index.</summary>
        public Member? Party => party;

        public DayRange? FirstGap { get; set; }

        /// <summary>All of the days if none has a row; otherwise the whole months before the first row.</summary>
        public DayRange NotHeld(Extent during)
        {
            if (!evidence.Exists(series => series.HasRows(during)))
            {
                return during.Days;
            }

            _firstDay ??= evidence.Min(series => series.FirstDay());
            return during.Days with { Last = Slots.DaysOfMonths(Slots.MonthHolding(_firstDay.Value), 1).First - 1 };
        }
    }
}
