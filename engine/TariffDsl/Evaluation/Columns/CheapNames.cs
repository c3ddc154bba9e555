using System.Collections.Concurrent;
using TariffDsl.Binding;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// Tells what may be worked out for a whole billing period when only some of its cells are asked for. That must cost
/// little, and leave no trace in a run's notes. Safe on any thread.
/// </summary>
internal sealed class CheapNames(DataTables data)
{
    private readonly ConcurrentDictionary<Symbol, bool> _names = new();
    private readonly ConcurrentDictionary<BoundExpression, bool> _parts = new();

    public bool Has(Symbol symbol) =>
        _names.TryGetValue(symbol, out var isCheap) ? isCheap : _names[symbol] = Search(symbol);

    public bool Has(BoundFormula formula, BoundExpression part) =>
        _parts.TryGetValue(part, out var isCheap) ? isCheap : _parts[part] = Search(formula, part);

    // A name with longer steps has few cells, each worked out only if it is needed.
    private static bool HasShortSteps(BoundUse use) => use.Symbol.Grain <= Grain.Day;

    private static bool IsCostly(BoundExpression node, Variable time) =>
        node is BoundFunctionCall || (node is BoundAggregate { Times: not [] } loop && !StaysNear(loop, time));

    private static bool StaysNear(BoundAggregate aggregate, Variable time)
    {
        var isInsideItsStep =
            aggregate.Times is [{ From: BoundVariable from } loop] && loop.To == from && from.Variable == time;
        return isInsideItsStep || Window.Of(aggregate, time) is not null;
    }

    private bool Search(Symbol symbol)
    {
        var uses = symbol.Definitions.SelectMany(definition => definition.Uses);
        var behind = BoundPack.Behind(uses, _ => true, follows: HasShortSteps);
        return symbol.Definitions.TrueForAll(IsCheapItself) && behind.TrueForAll(IsCheapItself);
    }

    private bool Search(BoundFormula formula, BoundExpression part)
    {
        var nodes = part.Descendants();
        return !nodes.Exists(node => IsCostly(node, formula.Time))
            && nodes.OfType<BoundUse>().Where(HasShortSteps).All(use => Has(use.Symbol));
    }

    private bool IsCheapItself(Definition definition) =>
        definition is not ExpressionDefinition { Formula: var formula }
        || !(data.Has(definition.Symbol) || formula.Body.Descendants().Exists(node => IsCostly(node, formula.Time)));
}
