using TariffDsl.Rules;
using TariffDsl.Syntax;

namespace TariffDsl.Binding;

/// <summary>
/// Finds the formulas that give yes or no. It goes by their syntax, since a name's type must be known before any
/// formula that uses it is bound.
/// </summary>
internal static class NamedConditions
{
    /// <summary>Gives each name whose first formula is a condition that type.</summary>
    public static void Mark(BoundPack pack, List<Diagnostic> problems)
    {
        // A billed name is meant to be an amount, so a condition there is the formula's mistake.
        var billed = pack.Lines.Select(line => line.Declaration.Amount.Text.Trim()).ToHashSet();
        var candidates = pack.Symbols.Where(symbol => IsOnlyFormulas(symbol) && !billed.Contains(symbol.Name)).ToList();

        // One name may do no more than read another, which may come later.
        while (candidates.RemoveAll(symbol => TryMark(symbol, pack, problems)) > 0) { }
    }

    /// <summary>The nodes of an expression, and those of the named conditions that it reads, at any depth.</summary>
    public static List<BoundExpression> Unfolded(BoundExpression expression)
    {
        var nodes = expression.Descendants();
        var seen = new HashSet<Symbol>();
        for (var i = 0; i < nodes.Count; i++)
        {
            if (nodes[i] is BoundReference { Type.Kind: TypeKind.Condition } named && seen.Add(named.Symbol))
            {
                var formulas = named.Symbol.Definitions.OfType<FormulaDefinition>();
                nodes.AddRange(formulas.SelectMany(formula => formula.Formula.Body.Descendants()));
            }
        }

        return nodes;
    }

    private static bool IsOnlyFormulas(Symbol symbol) =>
        symbol is { Type.Kind: TypeKind.Number, Definitions: [_, ..] }
        && symbol.Definitions.TrueForAll(definition => definition is FormulaDefinition);

    private static bool TryMark(Symbol symbol, BoundPack pack, List<Diagnostic> problems)
    {
        var formulas = symbol.Definitions.Cast<FormulaDefinition>().ToList();
        if (!IsCondition(formulas[0].Text?.Syntax, pack))
        {
            return false;
        }

        symbol.Type = BoundType.Condition;
        foreach (var formula in formulas)
        {
            if (KeyOfNumbersIn(formula) is { } key)
            {
                problems.Add(WordProblems.ConditionWithKey(formula.Span, symbol, key));
                symbol.Type = BoundType.Error;
            }
        }

        return true;
    }

    private static string? KeyOfNumbersIn(FormulaDefinition formula) =>
        formula.Declaration switch
        {
            { Unit: not null } => "'unit'",
            { IsFlow: true } => "'kind: flow'",
            { Bounds: var bounds } when bounds != BoundsDeclaration.None => "bounds",
            _ => null,
        };

    private static bool IsCondition(ExpressionSyntax? syntax, BoundPack pack) =>
        syntax switch
        {
            BinarySyntax binary => Operations.OperatorNamed(binary.Operator.Text) < Operator.Add,
            UnarySyntax unary => unary.Operator.Text == "not",
            BracketSyntax bracket => IsCondition(bracket.Inner, pack),
            IfSyntax choice => IsCondition(choice.Then, pack) || IsCondition(choice.Else, pack),
            NameSyntax name => pack.Find(name.Name.Text)?.Type == BoundType.Condition,
            _ => syntax is ListTestSyntax,
        };
}
