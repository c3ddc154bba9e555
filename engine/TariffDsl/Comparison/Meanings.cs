using System.Text.RegularExpressions;
using TariffDsl.Binding;

namespace TariffDsl.Comparison;

/// <summary>
/// Reduces rules to texts that are equal when the rules compute alike. Every name goes through
/// <paramref name="nameOf"/>, so that rules can be compared across a renaming.
/// </summary>
internal sealed partial class Meanings(Func<string, string> nameOf)
{
    private const string Comment = @"//[^\n\u0085\u2028\u2029]*|/\*[\s\S]*?\*/";
    private const string WordOrOperator = @"[\w.]+|\+\+|--|&&|\|\||\?\?|<<|>>|=>|[-+*/%&|^<>=!]=|\S";

    // Only a compiler can tell where a string or a directive ends, so from the first of them on every character counts.
    private const string StringOrDirectiveOnward = """["'#][\s\S]*""";

    public string Of(Rule rule) =>
        rule switch
        {
            LineRule line => OfLine(line),
            CheckDefinition check => $"{ShapeOf(check)} {Of(check.Formula.Body)} {check.Severity}",
            FormulaDefinition formula => $"{ShapeOf(formula)} {Of(formula.Formula.Body)}",
            FunctionDefinition function =>
                $"{ShapeOf(function)} {string.Join(',', function.Arguments)} {WithoutLayout(function.Code.Text)}",
            _ => $"{ShapeOf((Definition)rule)} {rule.Meaning}",
        };

    /// <summary>
    /// A line's section and item, whether the item's dimension was written by its name or by its letter.
    /// </summary>
    public static string KeyOf(LineRule line) =>
        line.ItemDimension is { } items ? $"{line.Id}/{items.Name}" : line.Declaration.Key;

    /// <summary>
    /// What sort of definition it is, with its indexes and any unit that it states rather than infers.
    /// </summary>
    private static string ShapeOf(Definition definition)
    {
        var statedUnit = definition is ExpressionDefinition ? null : definition.Symbol.Unit;
        return $"{definition.GetType().Name} {IndexesOf(definition.Symbol)} {statedUnit}";
    }

    /// <summary>By the dimensions' names, since their letters are only notation.</summary>
    public static string IndexesOf(Symbol symbol) => $"{string.Join(',', symbol.Dimensions)};{symbol.Grain}";

    public string Of(BoundExpression expression) => FormulaPrinter.Canonical(expression, OfNode);

    private string OfLine(LineRule line)
    {
        var amount = nameOf(line.Symbol.Name);
        var recovers = line.Recovers is null ? "" : Of(line.Recovers.Body);
        var isExact = line.Declaration.ExactRounding is not null;
        return $"{line.IsCredit} {amount} {KeyOf(line)} {line.ItemDimension} {line.OnChange} {isExact} {recovers}";
    }

    /// <summary>Null for a node that means just what it prints as.</summary>
    private string? OfNode(BoundExpression node) =>
        node switch
        {
            BoundBilled billed =>
                $"billed({nameOf(billed.Symbol.Name)}[{string.Join(',', billed.Children.Select(Of))}])",
            BoundUse use => $"{nameOf(use.Symbol.Name)}[{string.Join(',', use.Children.Select(Of))}]",
            BoundBinary binary => $"({Chain(binary)})",
            _ => null,
        };

    // Brackets that only regroup a chain are dropped. Those around a quotient stay, since they decide which digits are
    // cut.
    private string Chain(BoundBinary binary)
    {
        var chain = ChainOf(binary.Operator);
        var left = Link(binary.Left, chain);
        var right = binary.Operator == Operator.Subtract ? Of(binary.Right) : Link(binary.Right, chain);
        return $"{left} {binary.Operator.Text()} {right}";
    }

    private string Link(BoundExpression operand, Operator? chain)
    {
        if (chain is not null && operand is BoundBinary inner && ChainOf(inner.Operator) == chain)
        {
            return Chain(inner);
        }

        return Of(operand);
    }

    private static Operator? ChainOf(Operator op) =>
        op switch
        {
            Operator.Add or Operator.Subtract => Operator.Add,
            Operator.Multiply or Operator.And or Operator.Or => op,
            _ => null,
        };

    private static string WithoutLayout(string code)
    {
        var tokens = CSharpTokens().Matches(code).Select(match => match.Groups["token"].Value.TrimEnd());
        return string.Join(' ', tokens.Where(token => token.Length > 0));
    }

    [GeneratedRegex($"{Comment}|(?<token>{StringOrDirectiveOnward}|{WordOrOperator})")]
    private static partial Regex CSharpTokens();
}
