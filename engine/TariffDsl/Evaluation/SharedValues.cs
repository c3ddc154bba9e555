using System.Collections.Concurrent;
using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// Values that several billing periods read, such as the monthly peaks behind a ratchet, so that each is worked out
/// once. Safe on any thread.
/// </summary>
internal sealed class SharedValues
{
    private readonly ConcurrentDictionary<Cell, decimal> _known = new();

    public decimal Recall(Cell cell, Func<Slot, decimal> compute) =>
        _known.TryGetValue(cell, out var value) ? value : _known[cell] = compute(cell.Slot);

    /// <summary>The names that other billing periods read, and that come out the same in each.</summary>
    public static HashSet<Symbol> NamesIn(BoundPack pack) =>
        [
            .. pack
                .Definitions.OfType<ExpressionDefinition>()
                .SelectMany(rule => rule.Uses.Where(use => ReachesOtherPeriods(use, rule.Formula)))
                .Select(use => use.Symbol)
                .Distinct()
                .Where(symbol => symbol.Grain is not null && IsTheSameInEachPeriod(symbol)),
        ];

    private static bool ReachesOtherPeriods(BoundUse use, BoundFormula reader)
    {
        var time = use.Time is BoundEnclosingTime enclosing ? enclosing.Inner : use.Time;
        var isOwnTime = time is BoundVariable read && read.Variable == reader.Time;
        var longest = use.Symbol.Grain > use.Time.Type.Grain ? use.Symbol.Grain : use.Time.Type.Grain;
        return isOwnTime ? longest > Grain.Month : longest > Grain.Day;
    }

    // Which members exist, and so what a loop over them visits, depends on the billing period that asks.
    private static bool IsTheSameInEachPeriod(Symbol symbol)
    {
        var behind = BoundPack.Behind(symbol.Definitions.SelectMany(definition => definition.Uses), _ => true);
        var formulas = behind.Concat(symbol.Definitions).OfType<ExpressionDefinition>();
        return !formulas.Any(rule => rule.Formula.Body.Descendants().Exists(DependsOnMembers));
    }

    private static bool DependsOnMembers(BoundExpression node) =>
        node is BoundBilled
        || (node is BoundAggregate loop && loop.Members.Any(member => member.Type.Dimension!.FixedMembers is null));
}
