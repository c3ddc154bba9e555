using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>
/// Names the members that were spared a fixed amount, or left out of a count, for having no rows in a billing period.
/// </summary>
internal static class AbsentMembers
{
    public static IEnumerable<Diagnostic> Notes(Calculation calculation, SettlementPlan plan)
    {
        var billed = plan.Selected.Select(line => line.Symbol).ToHashSet();
        return Notes(calculation, period => calculation.Supports.For(period).ReachOf(plan.Selected), billed);
    }

    public static IEnumerable<Diagnostic> Notes(Calculation calculation, Symbol listed, MemberFilter filter)
    {
        // Members that are asked for by name are listed in any case.
        HashSet<Symbol> results = filter.OnlyKeyOf(listed) is null && listed.Grain is not null ? [listed] : [];
        return Notes(calculation, period => calculation.Supports.NewReach().Add(listed, period.Days), results);
    }

    private static IEnumerable<Diagnostic> Notes(
        Calculation calculation,
        Func<BillingPeriod, Reach> reachOf,
        HashSet<Symbol> results
    )
    {
        // A party with a cycle is never left out, and where parties stand alone, no other member's absence matters.
        if (calculation.Group is not null && calculation.Whole.Cycles!.Rules.PartiesStandAlone)
        {
            return [];
        }

        var periods = calculation.Periods.Where(period => !calculation.Supports.For(period).Members.IsFull);
        var absences = periods.SelectMany(period => AbsencesIn(calculation, period, reachOf(period), results));
        var isByCycles = calculation.Group is not null;
        return Describe(calculation, absences.Where(one => !isByCycles || one.Dimension != calculation.Pack.Party));
    }

    private static IEnumerable<Diagnostic> Describe(Calculation calculation, IEnumerable<Absence> absences)
    {
        foreach (var alike in absences.GroupBy(absence => new { absence.Dimension, absence.IsGap }))
        {
            var dimension = alike.Key.Dimension;
            var byMember = alike
                .GroupBy(absence => absence.Member, absence => absence.Period.Days)
                .OrderBy(member => member.Key);
            foreach (var sameTimes in byMember.GroupBy(periods => string.Join(' ', periods)))
            {
                var names = sameTimes.Select(member => calculation.Data.NameOf(dimension, member.Key));
                yield return alike.Key.IsGap
                    ? PeriodProblems.MembersWithGap(dimension, names, sameTimes.First())
                    : PeriodProblems.MembersAbsent(dimension, names, sameTimes.First());
            }
        }
    }

    private static List<Absence> AbsencesIn(
        Calculation calculation,
        BillingPeriod period,
        Reach reach,
        HashSet<Symbol> results
    )
    {
        var supports = calculation.Supports.For(period);
        var before = new Lazy<Roster>(() => MembersIn(calculation, new DayRange(Day.Earliest, period.First)));
        var after = new Lazy<Roster>(() => MembersIn(calculation, new DayRange(period.Last, Day.Latest)));

        var absences = new List<Absence>();
        foreach (var symbol in reach.Names.Keys)
        {
            var own = results.Contains(symbol) && !symbol.IsSparse ? symbol.Dimensions : [];
            foreach (var dimension in calculation.Supports.DimensionsCountedBy(symbol).Union(own))
            {
                var present = supports.MembersOf(symbol);
                foreach (var member in calculation.Data.AllOf(dimension).Where(one => !present.Has(dimension, one)))
                {
                    var isGap = before.Value.Has(dimension, member) && after.Value.Has(dimension, member);
                    absences.Add(new Absence(dimension, member, period, isGap));
                }
            }
        }

        return [.. absences.Distinct()];
    }

    private static Roster MembersIn(Calculation calculation, DayRange days)
    {
        var members = calculation.Supports.TimelessMembers.Copy();
        members.AddThoseWithRows(days);
        return members;
    }

    private sealed record Absence(Dimension Dimension, Member Member, BillingPeriod Period, bool IsGap);
}
