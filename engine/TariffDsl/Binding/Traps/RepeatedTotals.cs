using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Finds a billed formula that charges the whole of a longer time's total in each of its own steps.</summary>
internal sealed class RepeatedTotals(Grain billed, string currency)
{
    private const int MostFormulasFollowed = 3;

    public static IEnumerable<Diagnostic> In(ExpressionDefinition definition, BoundPack pack)
    {
        // A billing period is most often the whole month, so it repeats nothing shorter than a quarter.
        var grain = definition.Symbol.Grain!.Value;
        var finder = new RepeatedTotals(grain == Grain.Period ? Grain.Month : grain, pack.Currency);
        return finder.TotalIn(definition.Formula.Body, 0) is { } total
            ? [TrapProblems.RepeatedTotal(total, definition.Symbol)]
            : [];
    }

    /// <summary>The longer total that an expression holds in full. A test, a share or a count of days may share it out.</summary>
    private BoundReference? TotalIn(BoundExpression expression, int depth) =>
        expression switch
        {
            BoundReference reference => IsWholeTotal(reference, depth) ? reference : null,
            BoundNegation negation => TotalIn(negation.Operand, depth),
            BoundCall { Function: Builtin.Round or Builtin.Abs } call => TotalIn(call.Arguments[0], depth),
            BoundBinary { Operator: Operator.Add } sum => TotalIn(sum.Left, depth) ?? TotalIn(sum.Right, depth),
            BoundBinary { Operator: Operator.Multiply } product when KeepsWhole(product.Right) => TotalIn(
                product.Left,
                depth
            ) ?? SecondFactor(product, depth),
            BoundBinary { Operator: Operator.Multiply } product => SecondFactor(product, depth),
            BoundBinary { Operator: Operator.Divide, Right: BoundReference { Symbol.IsMarketTotal: true } all } share
                when IsLonger(all.Time) => TotalIn(share.Left, depth),
            BoundAggregate { Kind: Aggregation.Sum, Times: [], Where: null } sum => TotalIn(sum.Body, depth),
            _ => null,
        };

    private BoundReference? SecondFactor(BoundBinary product, int depth) =>
        KeepsWhole(product.Left) ? TotalIn(product.Right, depth) : null;

    private bool IsWholeTotal(BoundReference reference, int depth)
    {
        var symbol = reference.Symbol;
        if (!symbol.IsFlow || !IsLonger(reference.Time) || WrittenUnits.NamesATime(WrittenUnits.Of(symbol)))
        {
            return false;
        }

        if (reference.AddsUpOverTime)
        {
            return true;
        }

        // A count of meters or a contracted capacity is a flow only by default, and is rightly billed again and again.
        if (symbol.Kind == SymbolKind.Input)
        {
            var unit = WrittenUnits.Of(symbol);
            return unit == currency || unit.EndsWith("Wh", StringComparison.Ordinal);
        }

        return depth < MostFormulasFollowed
            && symbol.Definitions.TrueForAll(definition =>
                definition is FormulaDefinition formula && TotalIn(formula.Formula.Body, depth + 1) is not null
            );
    }

    // Last year's use is a fair base for a monthly fee, so only a time that holds the billed step counts.
    private bool IsLonger(BoundExpression time) =>
        time is BoundEnclosingTime or BoundVariable && time.Type.Grain > billed;

    private bool KeepsWhole(BoundExpression factor) =>
        factor switch
        {
            BoundNumber number => IsPrice(WrittenUnits.Of(number)) || number.Value >= 1,
            BoundReference reference when WrittenUnits.NamesATime(WrittenUnits.Of(reference.Symbol)) => false,
            BoundReference { Symbol.IsFlow: true } reference => IsLonger(reference.Time),
            BoundReference reference => IsPrice(WrittenUnits.Of(reference.Symbol)) || IsPartysShare(reference),
            BoundBinary { Operator: Operator.Multiply } product => KeepsWhole(product.Left)
                && KeepsWhole(product.Right),
            _ => false,
        };

    private bool IsPartysShare(BoundReference reference) =>
        reference.Members.Count > 0 && (reference.Symbol.Grain is null || reference.Symbol.Grain > billed);

    private static bool IsPrice(string unit) => unit.Contains('/') && !WrittenUnits.NamesATime(unit);
}
