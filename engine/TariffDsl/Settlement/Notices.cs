using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>What a run says about its own data and rules, so that nothing is absent or overridden in silence.</summary>
internal static class Notices
{
    /// <param name="run">The whole run.</param>
    /// <param name="plan">The plan for all of its days.</param>
    /// <param name="parts">What each of its parts settled.</param>
    /// <param name="balances">What its lines recovered.</param>
    public static IEnumerable<Diagnostic> OfSettlement(
        Calculation run,
        SettlementPlan plan,
        List<SettledPart> parts,
        List<Balance> balances
    )
    {
        var calculation = plan.Calculation;
        var lines = parts.SelectMany(part => part.Pieces).Select(settled => settled.Piece.Rule).Distinct().ToList();
        return
        [
            .. NotInForce(calculation, plan),
            .. TrapsAmong(calculation.Pack, lines),
            .. OfValues(calculation, plan.Behind, lines.Select(line => line.Section)),
            .. run.Cycles is null ? LinesPassedOver.Notes(calculation, plan) : CycleNotices.OfLines(lines),
            .. CycleNotices.OfParts(run, parts.SelectMany(OfPart)),
            .. NotProved(plan, balances),
            .. RoundedAlone(parts),
            .. IfAny(plan.SchedulesLeftOut, SettlementProblems.SchedulesLeftOut),
        ];

        IEnumerable<Diagnostic> OfPart(SettledPart part) => OfPeriods(part, plan.SchedulesLeftOut);
    }

    /// <summary>The notices for any run that draws on some definitions.</summary>
    public static IEnumerable<Diagnostic> OfValues(
        Calculation calculation,
        List<Definition> behind,
        IEnumerable<Section> otherSections
    )
    {
        var data = calculation.Data;
        var symbols = behind
            .Select(definition => definition.Symbol)
            .Distinct()
            .OrderBy(symbol => symbol.Ordinal)
            .ToList();
        var absent = symbols.FindAll(symbol => symbol.Kind == SymbolKind.Input && !data.Has(symbol));
        var elsewhere = symbols.FindAll(symbol =>
            symbol is { Kind: SymbolKind.Input, IsSparse: true }
            && data.Has(symbol)
            && !calculation.Periods.Any(period => calculation.Supports.For(period).HasData(symbol))
        );
        var supplied = symbols.FindAll(symbol => symbol.Kind == SymbolKind.Value && data.Has(symbol));
        var partly = supplied.FindAll(symbol =>
            calculation.PartlySupplied.ContainsKey(symbol) && calculation.IsMarketWide(symbol)
        );
        var ruleSections = behind.Where(rule => rule is not InputDefinition).Select(rule => rule.Section);
        return
        [
            .. calculation.Pack.Facts.Notes.Select(SettlementProblems.NoteOfPack),
            .. TrapsAmong(calculation.Pack, behind),
            .. IfAny(partly, SettlementProblems.PartlySupplied),
            .. IfAny(absent, SettlementProblems.NoData),
            .. IfAny(elsewhere, SettlementProblems.NoDataInPeriod),
            .. IfAny(supplied.ConvertAll(symbol => WithRowCount(data, symbol)), SettlementProblems.Supplied),
            .. PastKnownText(calculation, ruleSections.Concat(otherSections)),
        ];
    }

    private static IEnumerable<Diagnostic> OfPeriods(SettledPart part, List<string> leftOutOfRun)
    {
        var plan = part.Plan;
        var calculation = plan.Calculation;
        return
        [
            .. AbsentMembers.Notes(calculation, plan),
            .. MissingHistory.Notes(calculation, ReachOfLinesIn),
            .. plan.SchedulesLeftOutAtTimes.Select(idle => LeftOut(idle.Key, idle)),
            .. plan.SchedulesLeftOut.Except(leftOutOfRun).Select(schedule => LeftOut(schedule, calculation.Periods)),
        ];

        Reach ReachOfLinesIn(BillingPeriod period)
        {
            var own = part.Pieces.Where(settled => settled.Piece.Period == period);
            return calculation.Supports.For(period).ReachOf(own.Select(settled => settled.Piece.Rule));
        }

        static Diagnostic LeftOut(string schedule, IEnumerable<BillingPeriod> periods) =>
            PeriodProblems.ScheduleLeftOut(schedule, periods.Select(period => period.Days));
    }

    private static IEnumerable<Diagnostic> RoundedAlone(List<SettledPart> parts) =>
        parts
            .SelectMany(part => part.Pieces)
            .Select(settled => settled.Notice)
            .OfType<Diagnostic>()
            .DistinctBy(notice => notice.Message);

    private static Diagnostic[] NotProved(SettlementPlan plan, List<Balance> balances)
    {
        if (plan.SuppliedTotals.Any)
        {
            return [SettlementProblems.MarketNotProved(SectionsOf(balance => balance.Owed is not null))];
        }

        return IfAny(SectionsOf(balance => balance.Owed is null), SettlementProblems.NotProved);

        List<string> SectionsOf(Func<Balance, bool> include) =>
            [.. balances.Where(include).Select(balance => balance.Section).Distinct()];
    }

    private static IEnumerable<Diagnostic> PastKnownText(Calculation calculation, IEnumerable<Section> sections)
    {
        var lastDay = calculation.Rules.AsOf ?? calculation.Days.Last;
        return sections
            .Distinct()
            .Where(section => section.Declaration.KnownThrough < lastDay)
            .OrderBy(section => section.Id, Section.Order)
            .GroupBy(section => section.Declaration.KnownThrough!.Value)
            .Select(same => SettlementProblems.PastKnownText(same.Key, [.. same]));
    }

    private static IEnumerable<Diagnostic> TrapsAmong(BoundPack pack, IEnumerable<Rule> rules) =>
        (pack.Traps?.Among(rules) ?? []).Select(trap => trap.Warning).DistinctBy(warning => warning.ToString());

    private static string WithRowCount(DataTables data, Symbol symbol)
    {
        var rows = data.Of(symbol).Values.Sum(series => series.Rows(Extent.Always).Count());
        return $"{symbol.Name} ({Numbers.Count(rows, "value")})";
    }

    private static IEnumerable<Diagnostic> NotInForce(Calculation calculation, SettlementPlan plan)
    {
        var inputs = calculation
            .Pack.Definitions.OfType<InputDefinition>()
            .Where(input => calculation.Data.Has(input.Symbol))
            .ToLookup(input => input.Section, input => input.Symbol);
        return calculation
            .Pack.Sections.Where(section => inputs.Contains(section) && plan.IsSelected(section))
            .SelectMany(section => NotInForce(calculation, section, inputs[section]));
    }

    private static IEnumerable<Diagnostic> NotInForce(
        Calculation calculation,
        Section section,
        IEnumerable<Symbol> inputs
    )
    {
        var asOf = calculation.Rules.AsOf;
        var changes = asOf is null ? section.Versions.Select(version => version.Effective) : [];
        foreach (var gap in calculation.Days.CutBefore(changes).Where(days => !section.IsInForce(asOf ?? days.First)))
        {
            var during = Extent.OfDays(gap, calculation.Pack.Calendar);
            var unused = inputs.Where(input => calculation.Data.Has(input, during)).ToList();
            if (unused.Count > 0)
            {
                yield return SettlementProblems.NotInForce(section, unused, gap, asOf ?? gap.First);
            }
        }
    }

    private static Diagnostic[] IfAny<T>(List<T> things, Func<List<T>, Diagnostic> notice) =>
        things.Count > 0 ? [notice(things)] : [];
}
