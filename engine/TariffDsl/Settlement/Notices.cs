using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Evaluation;
using TariffDsl.Tables;

namespace TariffDsl.Settlement;

/// <summary>What a run says about its own data and rules, so that nothing is absent or overridden in silence.</summary>
internal static class Notices
{
    public static IEnumerable<Diagnostic> OfSettlement(
        Calculation calculation,
        SettlementPlan plan,
        List<SettledPiece> pieces,
        List<Balance> balances
    )
    {
        var unproved = balances.FindAll(balance => balance.Owed is null).ConvertAll(balance => balance.Section);
        var lineSections = pieces.Select(piece => piece.Piece.Rule.Section);
        return
        [
            .. NotInForce(calculation, plan),
            .. TrapsAmong(calculation.Pack, pieces.Select(piece => piece.Piece.Rule)),
            .. OfValues(calculation, plan.Behind, lineSections),
            .. LinesPassedOver.Notes(calculation, plan),
            .. AbsentMembers.Notes(calculation, plan),
            .. MissingHistory.Notes(calculation, period =>
                calculation
                    .Supports.For(period)
                    .ReachOf(pieces.Where(piece => piece.Piece.Period.Days == period).Select(piece => piece.Piece.Rule))
            ),
            .. plan.SchedulesLeftOutAtTimes.Select(idle =>
                PeriodProblems.ScheduleLeftOut(idle.Key, idle.Select(period => period.Days))
            ),
            .. When(plan.SuppliedTotals.Any, () =>
                SettlementProblems.MarketNotProved(
                    balances
                        .Where(balance => balance.Owed is not null)
                        .Select(balance => balance.Section)
                        .Distinct()
                        .ToList()
                )
            ),
            .. When(!plan.SuppliedTotals.Any && unproved.Count > 0, () =>
                SettlementProblems.NotProved(unproved.Distinct())
            ),
            .. When(plan.SchedulesLeftOut.Count > 0, () => SettlementProblems.SchedulesLeftOut(plan.SchedulesLeftOut)),
        ];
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
        var outdated = behind
            .Where(definition => definition is not InputDefinition)
            .Select(definition => definition.Section)
            .Concat(otherSections)
            .Distinct()
            .Where(section => section.Declaration.KnownThrough < (calculation.Rules.AsOf ?? calculation.Days.Last))
            .OrderBy(section => section.Id, Section.Order);
        return
        [
            .. TrapsAmong(calculation.Pack, behind),
            .. When(partly.Count > 0, () => SettlementProblems.PartlySupplied(partly)),
            .. When(absent.Count > 0, () => SettlementProblems.NoData(absent)),
            .. When(elsewhere.Count > 0, () => SettlementProblems.NoDataInPeriod(elsewhere)),
            .. When(supplied.Count > 0, () =>
                SettlementProblems.Supplied(
                    supplied.Select(symbol => $"{symbol.Name} ({Numbers.Count(RowCount(data, symbol), "value")})")
                )
            ),
            .. outdated
                .GroupBy(section => section.Declaration.KnownThrough!.Value)
                .Select(same => SettlementProblems.PastKnownText(same.Key, [.. same])),
        ];
    }

    private static IEnumerable<Diagnostic> TrapsAmong(BoundPack pack, IEnumerable<Rule> rules)
    {
        var drawnOn = rules.ToHashSet();
        return pack
            .Traps.Where(trap => drawnOn.Contains(trap.Rule))
            .Select(trap => trap.Warning)
            .DistinctBy(warning => warning.ToString());
    }

    private static int RowCount(DataTables data, Symbol symbol) =>
        data.Of(symbol).Values.Sum(series => series.Rows(Extent.Always).Count());

    private static IEnumerable<Diagnostic> NotInForce(Calculation calculation, SettlementPlan plan)
    {
        var (data, rules) = (calculation.Data, calculation.Rules);
        var inputs = calculation
            .Pack.Definitions.OfType<InputDefinition>()
            .Where(input => data.Has(input.Symbol))
            .ToLookup(input => input.Section, input => input.Symbol);
        foreach (
            var section in calculation.Pack.Sections.Where(section =>
                inputs.Contains(section) && plan.IsSelected(section)
            )
        )
        {
            var gaps = calculation.Days.CutBefore(
                rules.AsOf is null ? section.Versions.Select(version => version.Effective) : []
            );
            foreach (var gap in gaps.Where(gap => !section.IsInForce(rules.AsOf ?? gap.First)))
            {
                if (
                    inputs[section]
                        .Where(input => data.Has(input, Extent.OfDays(gap, calculation.Pack.Calendar)))
                        .ToList() is
                    { Count: > 0 } unused
                )
                {
                    yield return SettlementProblems.NotInForce(section, unused, gap, rules.AsOf ?? gap.First);
                }
            }
        }
    }

    private static Diagnostic[] When(bool condition, Func<Diagnostic> notice) => condition ? [notice()] : [];
}
