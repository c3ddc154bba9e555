namespace TariffDsl.Binding;

/// <summary>Finds a billed formula that charges each party for the total of all of them.</summary>
internal static class UnsharedTotals
{
    public static IEnumerable<Diagnostic> In(ExpressionDefinition definition, BoundPack pack)
    {
        var body = definition.Formula.Body;
        var readsParty = body.FreeVariables().Exists(variable => variable.Type.Dimension == pack.Party);
        return !readsParty && TotalIn(body) is { } total ? [TrapProblems.UnsharedTotal(total, pack.Party)] : [];
    }

    // Only a total at a price counts: a division or a plain factor may be an equal share.
    private static BoundReference? TotalIn(BoundExpression expression) =>
        expression switch
        {
            BoundReference reference => IsSumOfAll(reference.Symbol) ? reference : null,
            BoundBinary { Operator: Operator.Multiply, Right: BoundReference { Symbol.Unit.IsRate: true } } priced =>
                TotalIn(priced.Left),
            BoundBinary { Operator: Operator.Multiply, Left: BoundReference { Symbol.Unit.IsRate: true } } priced =>
                TotalIn(priced.Right),
            _ => null,
        };

    private static bool IsSumOfAll(Symbol symbol) =>
        symbol is { IsMarketTotal: true, IsFlow: true }
        && symbol.Definitions.TrueForAll(definition =>
            definition is FormulaDefinition { Formula.Body: BoundAggregate { Kind: Aggregation.Sum } }
        );
}
