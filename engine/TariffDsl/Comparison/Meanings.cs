using System.Text.RegularExpressions;
using TariffDsl.Binding;

namespace TariffDsl.Comparison;

/// <summary>
/// Reduces rules to texts that are equal when the rules compute alike. Every name goes through <paramref name="nameOf"/>,
/// so that rules can be compared across a renaming.
/// </summary>
internal sealed partial class Meanings(Func<string, string> nameOf)
{
    public string Of(Rule rule) =>
        rule switch
        {
            LineRule line =>
                $"{line.IsCredit} {nameOf(line.Symbol.Name)} {KeyOf(line)} {line.ItemDimension} {line.OnChange} {(line.Recovers is null ? "" : Of(line.Recovers.Body))}",
            CheckDefinition check => $"{ShapeOf(check)} {Of(check.Formula.Body)} {check.Severity}",
            FormulaDefinition formula => $"{ShapeOf(formula)} {Of(formula.Formula.Body)}",
            FunctionDefinition function =>
                $"{ShapeOf(function)} {string.Join(',', function.Arguments)} {WithoutLayout(function.Code.Text)}",
            _ => $"{ShapeOf((Definition)rule)} {rule.Meaning}",
        };

    /// <summary>A line's section and item, whether the item's dimension was written by its name or by its letter.</summary>
    public static string KeyOf(LineRule line) =>
        line.ItemDimension is { } items ? $"{line.Id}/{items.Name}" : line.Declaration.Key;

    /// <summary>What sort of definition it is, with its indexes and any unit that it states rather than infers.</summary>
    private static string ShapeOf(Definition definition) =>
        $"{definition.GetType().Name} {IndexesOf(definition.Symbol)} {(definition is ExpressionDefinition ? null : definition.Symbol.Unit)}";

    /// <summary>By the dimensions' names, since their letters are only notation.</summary>
    public static string IndexesOf(Symbol symbol) => $"{string.Join(',', symbol.Dimensions)};{symbol.Grain}";

    public string Of(BoundExpression expression) => FormulaPrinter.Canonical(expression, node => node switch
            {
                BoundUse use => $"{nameOf(use.Symbol.Name)}[{string.Join(',', use.Children.Select(Of))}]",
                BoundBinary binary => $"({Chain(binary)})",
                _ => null,
            });

    // Brackets that only regroup a chain are dropped. Those around a quotient stay, since they decide which digits are cut.
    private string Chain(BoundBinary binary)
    {
        return $"{Link(binary.Left, opens: true)} {binary.Operator.Text()} {Link(binary.Right, opens: binary.Operator != Operator.Subtract)}";

        string Link(BoundExpression operand, bool opens) =>
            opens
            && operand is BoundBinary inner
            && ChainOf(inner.Operator) is { } chain
            && chain == ChainOf(binary.Operator)
                ? Chain(inner)
                : Of(operand);
    }

    private static Operator? ChainOf(Operator op) =>
        op switch
        {
            Operator.Add or Operator.Subtract => Operator.Add,
            Operator.Multiply or Operator.And or Operator.Or => op,
            _ => null,
        };

    private static string WithoutLayout(string code) =>
        string.Join(
            ' ',
            CSharpTokens()
                .Matches(code)
                .Select(match => match.Groups["token"].Value.TrimEnd())
                .Where(token => token.Length > 0)
        );

    // Only a compiler can tell where a string or a directive ends, so from the first of them on every character counts.
    [GeneratedRegex(
        """//[^\n\u0085\u2028\u2029]*|/\*[\s\S]*?\*/|(?<token>["'#][\s\S]*|[\w.]+|\+\+|--|&&|\|\||\?\?|<<|>>|=>|[-+*/%&|^<>=!]=|\S)"""
    )]
    private static partial Regex CSharpTokens();
}
