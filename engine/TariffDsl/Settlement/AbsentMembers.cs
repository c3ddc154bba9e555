using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>Names the members that were spared a fixed amount, or left out of a count, for having no rows in a billing period.</summary>
internal static class AbsentMembers
{
    public static IEnumerable<Diagnostic> Notes(Calculation calculation, SettlementPlan plan)
    {
        var absences = calculation.Periods.SelectMany(period => AbsencesIn(calculation, plan, period));
        foreach (var alike in absences.GroupBy(absence => new { absence.Dimension, absence.IsGap }))
        {
            var dimension = alike.Key.Dimension;
            var byMember = alike.GroupBy(absence => absence.Member, absence => absence.Period).OrderBy(member => member.Key);
            foreach (var sameTimes in byMember.GroupBy(periods => string.Join(' ', periods)))
            {
                var names = sameTimes.Select(member => calculation.Data.MembersOf(dimension)[member.Key]);
                yield return alike.Key.IsGap
                    ? PeriodProblems.MembersWithGap(dimension, names, sameTimes.First())
                    : PeriodProblems.MembersAbsent(dimension, names, sameTimes.First());
            }
        }
    }

    private static List<Absence> AbsencesIn(Calculation calculation, SettlementPlan plan, DayRange period)
    {
        var supports = calculation.Supports.For(period);
        if (supports.Members.IsFull)
        {
            return [];
        }

        var before = new Roster(calculation.Data);
        before.AddThoseWithRows(new DayRange(Days.Earliest, period.First));
        var after = new Roster(calculation.Data);
        after.AddThoseWithRows(new DayRange(period.Last, Days.Latest));

        var absences =
            from symbol in supports.ReachOf(plan.Selected).Names.Keys
            let dimensions = DimensionsTakenWhole(symbol, plan).ToList()
            where dimensions.Count > 0
            let present = supports.MembersOf(symbol)
            from dimension in dimensions
            from member in Enumerable.Range(0, calculation.Data.MembersOf(dimension).Count)
            where !present.Has(dimension, member)
            select new Absence(dimension, member, period, before.Has(dimension, member) && after.Has(dimension, member));
        return [.. absences.Distinct()];
    }

    // The dimensions in which a member with no rows would still have made a difference.
    private static IEnumerable<Dimension> DimensionsTakenWhole(Symbol symbol, SettlementPlan plan)
    {
        var isFixedLine = !symbol.IsSparse && plan.Selected.Exists(line => line.Symbol == symbol);
        var counted =
            from formula in symbol.Definitions.OfType<FormulaDefinition>()
            from aggregate in formula.Formula.Body.Descendants().OfType<BoundAggregate>()
            where aggregate.Kind is not (Aggregation.Sum or Aggregation.Count) || !Traits.IsSparse(aggregate.Body)
            from member in aggregate.Members
            select member.Type.Dimension!;
        return isFixedLine ? counted.Union(symbol.Dimensions) : counted.Distinct();
    }

    private sealed record Absence(Dimension Dimension, int Member, DayRange Period, bool IsGap);
}
