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
        return finder.TotalIn(definition.Formula.Body, 0) switch
        {
            BoundReference total => [TrapProblems.RepeatedTotal(total, definition.Symbol)],
            BoundAggregate sum => [TrapProblems.RepeatedSum(sum, definition.Symbol)],
            _ => [],
        };
    }

    /// <summary>
    /// The longer total that an expression holds in full.
    /// A test, a share or a count of days may share it out.
    /// </summary>
    private BoundExpression? TotalIn(BoundExpression expression, int depth) =>
        expression switch
        {
            BoundReference reference when IsWholeTotal(reference, depth) => reference,
            BoundNegation negation => TotalIn(negation.Operand, depth),
            BoundCall { Function: Builtin.Round or Builtin.Abs } call => TotalIn(call.Arguments[0], depth),
            BoundCall { Function: Builtin.Min or Builtin.Max or Builtin.Clamp } tier => TotalAmong(
                tier.Arguments,
                IsStated,
                depth
            ),
            BoundBinary { Operator: Operator.Add } sum => TotalIn(sum.Left, depth) ?? TotalIn(sum.Right, depth),
            BoundBinary { Operator: Operator.Subtract } rest when IsStated(rest.Right) => TotalIn(rest.Left, depth),
            BoundBinary { Operator: Operator.Multiply } product => TotalAmong(
                [product.Left, product.Right],
                KeepsWhole,
                depth
            ),
            BoundBinary { Operator: Operator.Divide } share when IsAllParties(share.Right) => TotalIn(
                share.Left,
                depth
            ),
            BoundAggregate { Kind: Aggregation.Sum, Times: [], Where: null } sum => TotalIn(sum.Body, depth),
            BoundAggregate { Kind: Aggregation.Sum, Times: [var loop], Where: null } sum
                when SpansOtherSteps(loop) && IsPricedFlow(sum.Body) => sum,
            _ => null,
        };

    private BoundExpression? TotalAmong(
        IReadOnlyList<BoundExpression> parts,
        Func<BoundExpression, bool> isNeutral,
        int depth
    ) =>
        parts
            .Where(part => parts.All(other => other == part || isNeutral(other)))
            .Select(part => TotalIn(part, depth))
            .FirstOrDefault(total => total is not null);

    private static bool IsStated(BoundExpression limit) =>
        limit is BoundNumber or BoundReference { Symbol.Grain: null };

    private bool IsAllParties(BoundExpression divisor) =>
        divisor is BoundReference { Symbol.IsMarketTotal: true } all && IsLonger(all.Time);

    // All of a longer time, as in 'for h in M', or that time so far, as in 'for x in first_day(M) .. d'.
    private bool SpansOtherSteps(TimeLoop loop)
    {
        var start = loop.From is BoundCall { Function: Builtin.FirstDay or Builtin.Month or Builtin.Date } call
            ? call.Arguments[0]
            : loop.From;
        return IsLonger(start) && (loop.To is BoundVariable || IsLonger(loop.To));
    }

    private bool IsPricedFlow(BoundExpression term) =>
        term is BoundBinary { Operator: Operator.Multiply } product
            ? IsPricedFlow(product.Left) && KeepsWhole(product.Right)
            : term is BoundReference { Symbol.IsFlow: true };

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
