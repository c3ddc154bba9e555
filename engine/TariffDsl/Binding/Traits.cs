namespace TariffDsl.Binding;

/// <summary>Infers what kind of value each formula is: flow or level, sparse or not, a market total or not.</summary>
internal static class Traits
{
    /// <summary>Sets the traits of <paramref name="order"/>, in which each symbol follows those that it uses.</summary>
    public static void Infer(BoundPack pack, IReadOnlyList<Symbol> order)
    {
        var billed = pack.Lines.Select(line => line.Symbol).ToHashSet();
        foreach (var symbol in order.Where(symbol => symbol.Kind == SymbolKind.Value && !TimeTable.Defines(symbol)))
        {
            var formulas = symbol.Definitions.OfType<FormulaDefinition>().ToList();
            var bodies = formulas.ConvertAll(formula => formula.Formula.Body);
            var declared = formulas
                .Select(formula => formula.Declaration.IsFlow)
                .LastOrDefault(isFlow => isFlow is not null);
            var mayAddUp = symbol.Grain is not null && symbol.Type.Kind is not (TypeKind.Condition or TypeKind.Member);
            symbol.IsFlow = mayAddUp && (declared ?? LooksLikeFlow(symbol, formulas, billed));
            symbol.IsStatedFlow = declared ?? (symbol.IsFlow && formulas.Exists(ReadsPowerStatedAsFlow));

            symbol.IsSparse =
                symbol.Definitions.OfType<ParameterDefinition>().All(table => table.MissingIsZero)
                && bodies.TrueForAll(IsSparse);
            symbol.CanFail = formulas.Count < symbol.Definitions.Count || bodies.Exists(CanFail);
            symbol.IsMarketTotal =
                !symbol.Dimensions.Contains(pack.Party)
                && bodies.Exists(body => body.Descendants().Exists(node => ReadsParties(node, pack.Party)));
        }
    }

    /// <summary>Whether an expression is zero wherever its tables have no rows.</summary>
    public static bool IsSparse(BoundExpression expression) =>
        expression switch
        {
            BoundNumber number => number.Value == 0,
            BoundReference reference => reference.Symbol.IsSparse,
            BoundNegation negation => IsSparse(negation.Operand),
            BoundBinary { Operator: Operator.Multiply } product => IsSparse(product.Left) || IsSparse(product.Right),
            BoundBinary { Operator: Operator.Divide } quotient => IsSparse(quotient.Left),
            BoundBinary { Operator: Operator.Add or Operator.Subtract } sum => IsSparse(sum.Left)
                && IsSparse(sum.Right),
            BoundIf choice => IsSparse(choice.Then) && IsSparse(choice.Else),
            BoundCall { Function: Builtin.Min or Builtin.Max or Builtin.Clamp } call => call.Arguments.All(IsSparse),
            BoundCall { Function: Builtin.Abs or Builtin.Round or Builtin.Floor or Builtin.Ceiling } call => IsSparse(
                call.Arguments[0]
            ),
            BoundCall { Function: Builtin.Sqrt } root => IsSparse(root.Arguments[0]),
            BoundAggregate { Kind: not (Aggregation.Product or Aggregation.NthGreatest) } aggregate => IsSparse(
                aggregate.Body
            ),
            _ => false,
        };

    public static bool CanFail(BoundExpression expression) => expression.Descendants().Exists(CanFailByItself);

    private static bool CanFailByItself(BoundExpression node) =>
        node switch
        {
            BoundUse use => use.Symbol.CanFail,
            BoundBinary binary => binary.Operator == Operator.Divide,
            BoundCall call => call.Function is Builtin.Undefined or Builtin.Sqrt or Builtin.Mod,
            BoundAggregate aggregate => aggregate.Kind == Aggregation.NthGreatest,
            _ => node is BoundAttribute,
        };

    private static bool ReadsPowerStatedAsFlow(FormulaDefinition formula) =>
        formula.Uses.Any(use => use.Symbol is { IsStatedFlow: true, Unit.IsPower: true });

    private static bool ReadsParties(BoundExpression node, Dimension party) =>
        node is BoundReference reference && reference.Symbol.Dimensions.Contains(party);

    private static bool LooksLikeFlow(Symbol symbol, List<FormulaDefinition> formulas, HashSet<Symbol> billed)
    {
        if (billed.Contains(symbol))
        {
            return true;
        }

        // A value that builds on its own past is a balance, and a ratio of two flows is a share: neither adds up.
        var isBalance = formulas.Exists(formula => formula.Uses.Any(use => use.Symbol == symbol));
        return !symbol.Unit.IsRate
            && !isBalance
            && formulas.Exists(formula => AddsUp(formula.Formula.Body, symbol.Unit.IsNone));
    }

    private static bool AddsUp(BoundExpression expression, bool isPlain) =>
        expression switch
        {
            BoundReference reference => reference.Symbol.IsFlow,
            BoundCall { Function: Builtin.Hours or Builtin.Days } => true,
            BoundBinary { Operator: Operator.Divide } quotient => AddsUp(quotient.Left, isPlain)
                && !(isPlain && AddsUp(quotient.Right, isPlain)),
            BoundIf choice => AddsUp(choice.Then, isPlain) || AddsUp(choice.Else, isPlain),
            BoundAggregate { Kind: Aggregation.Sum, Times: [] } sum => AddsUp(sum.Body, isPlain),
            BoundAggregate { Kind: Aggregation.Sum } sum => SumOverTimeAddsUp(sum, isPlain),

            BoundAggregate => false,
            _ => expression.Children.Any(child => AddsUp(child, isPlain)),
        };

    private static bool SumOverTimeAddsUp(BoundAggregate sum, bool isPlain)
    {
        var coversWholeSteps = sum.Times.All(loop => loop.From == loop.To);
        if (coversWholeSteps)
        {
            return true;
        }

        return !isPlain && sum.Body is not BoundReference && AddsUp(sum.Body, isPlain);
    }
}
