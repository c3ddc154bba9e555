using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>Names the members that were spared a fixed amount, or left out of a count, for having no rows in a billing period.</summary>
internal static class AbsentMembers
{
    public static IEnumerable<Diagnostic> Notes(Calculation calculation, SettlementPlan plan)
    {
        var billed = plan.Selected.Select(line => line.Symbol).ToHashSet();
        var absences = PeriodsWithAbsences(calculation)
            .SelectMany(period =>
                AbsencesIn(calculation, period, calculation.Supports.For(period).ReachOf(plan.Selected), billed)
            );
        return Describe(calculation, absences);
    }

    public static IEnumerable<Diagnostic> Notes(Calculation calculation, Symbol listed, MemberFilter filter)
    {
        // Members that are asked for by name are listed in any case.
        HashSet<Symbol> results = filter.OnlyKeyOf(listed) is null && listed.Grain is not null ? [listed] : [];
        var absences = PeriodsWithAbsences(calculation)
            .SelectMany(period =>
                AbsencesIn(calculation, period, calculation.Supports.NewReach().Add(listed, period), results)
            );
        return Describe(calculation, absences);
    }

    private static IEnumerable<BillingPeriod> PeriodsWithAbsences(Calculation calculation) =>
        calculation.Periods.Where(period => !calculation.Supports.For(period).Members.IsFull);

    private static IEnumerable<Diagnostic> Describe(Calculation calculation, IEnumerable<Absence> absences)
    {
        foreach (var alike in absences.GroupBy(absence => new { absence.Dimension, absence.IsGap }))
        {
            var dimension = alike.Key.Dimension;
            var byMember = alike
                .GroupBy(absence => absence.Member, absence => absence.Period)
                .OrderBy(member => member.Key);
            foreach (var sameTimes in byMember.GroupBy(periods => string.Join(' ', periods)))
            {
                var names = sameTimes.Select(member => calculation.Data.MembersOf(dimension)[member.Key]);
                yield return alike.Key.IsGap
                    ? PeriodProblems.MembersWithGap(dimension, names, sameTimes.First())
                    : PeriodProblems.MembersAbsent(dimension, names, sameTimes.First());
            }
        }
    }

    private static List<Absence> AbsencesIn(
        Calculation calculation,
        DayRange period,
        Reach reach,
        HashSet<Symbol> results
    )
    {
        var supports = calculation.Supports.For(period);
        var before = new Roster(calculation.Data);
        before.AddThoseWithRows(new DayRange(Day.Earliest, period.First));
        var after = new Roster(calculation.Data);
        after.AddThoseWithRows(new DayRange(period.Last, Day.Latest));

        var absences =
            from symbol in reach.Names.Keys
            let own = results.Contains(symbol) && !symbol.IsSparse ? symbol.Dimensions : []
            let dimensions = calculation.Supports.DimensionsCountedBy(symbol).Union(own).ToList()
            where dimensions.Count > 0
            let present = supports.MembersOf(symbol)
            from dimension in dimensions
            from member in Enumerable.Range(0, calculation.Data.MembersOf(dimension).Count)
            where !present.Has(dimension, member)
            select new Absence(
                dimension,
                member,
                period,
                before.Has(dimension, member) && after.Has(dimension, member)
            );
        return [.. absences.Distinct()];
    }

    private sealed record Absence(Dimension Dimension, int Member, DayRange Period, bool IsGap);
}
