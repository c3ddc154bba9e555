using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Compilation;

/// <summary>
/// Finds the values that may have a cut-off quotient, such as 1/3, behind them. All others are exact.
/// </summary>
internal static class CutOff
{
    public static bool MayBeIn(BoundExpression expression) =>
        expression.Descendants().Exists(node => Cuts(node) || (node is BoundReference read && MayBeIn(read.Symbol)));

    public static bool MayBeIn(Symbol symbol) => (symbol.MayBeCutOff ??= new(Search(symbol))).Value;

    private static bool Search(Symbol start)
    {
        var seen = new HashSet<Symbol> { start };
        var waiting = new Queue<Symbol>(seen);
        while (waiting.TryDequeue(out var symbol))
        {
            var formulas = symbol.Definitions.OfType<ExpressionDefinition>();
            foreach (var node in formulas.SelectMany(definition => definition.Formula.Body.Descendants()))
            {
                if (Cuts(node))
                {
                    return true;
                }

                if (node is BoundReference read && seen.Add(read.Symbol))
                {
                    waiting.Enqueue(read.Symbol);
                }
            }
        }

        return false;
    }

    private static bool Cuts(BoundExpression node) =>
        node
            is BoundBinary { Operator: Operator.Divide }
                or BoundAggregate { Kind: Aggregation.Avg or Aggregation.Product }
                or BoundCall { Function: Builtin.Pow or Builtin.Sqrt }
                or BoundCall { Function: Builtin.Hours, Arguments: [{ Type.Grain: Grain.Interval }] }
                or BoundNumber { IsCutOff: true }
                or BoundFunctionCall;
}
