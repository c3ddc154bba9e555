using System.Globalization;
using TariffDsl.Binding;
using TariffDsl.Rules;

namespace TariffDsl.Comparison;

/// <summary>Writes rules for a reader, the same way whatever their layout was.</summary>
internal static class RuleText
{
    /// <summary>What a rule states, without its name.</summary>
    public static string Of(Rule rule) =>
        rule switch
        {
            ParameterDefinition { Symbol.Dimensions: [] } single => Of(single, single.Cells.Values.Single()),
            ParameterDefinition table => string.Join(
                "; ",
                [
                    .. table.Cells.Values.Select(cell => $"{string.Join(", ", cell.Members)}: {Of(table, cell)}"),
                    .. table.MissingIsZero ? ["any other: 0"] : Array.Empty<string>(),
                ]
            ),
            ExpressionDefinition expression => FormulaPrinter.Print(expression.Formula.Body),
            FunctionDefinition function =>
                $"({string.Join(", ", function.Arguments.Select(argument => $"{argument.Name}: {argument.Unit.Describe()}"))}) giving {function.Symbol.Unit.Describe()}\n{function.Code.Text.Trim()}",
            LineRule line => (line.IsCredit ? "credit " : "charge ")
                + line.Symbol.Name
                + (
                    line.Declaration.Item is null ? $" as {line.Id}"
                    : line.ItemDimension is null ? $" as {line.Declaration.Key}"
                    : $" as {line.Id} for each {line.ItemDimension.Name}"
                )
                + (line.Recovers is null ? "" : $", recovering {FormulaPrinter.Print(line.Recovers.Body)}")
                + (line.OnChange == OnChange.Split ? "" : $", on_change: {line.OnChange.Word()}"),
            _ => rule.Meaning,
        };

    /// <summary>A value with the decimals that it was stated with, and its unit.</summary>
    public static string Of(ParameterDefinition parameter, ParameterCell cell) =>
        parameter.Symbol.Type != BoundType.Number ? cell.Canonical
        : cell.Source.Text.TrimEnd().EndsWith('%') ? cell.Source.Text.Trim()
        : $"{cell.Number.ToString(CultureInfo.InvariantCulture)} {(parameter.UnitText is "ratio" or "count" or "1" ? "" : parameter.UnitText)}".TrimEnd();

    /// <summary>Prose on one line, however it was wrapped; null if there is none.</summary>
    public static string? Words(string? text) =>
        string.IsNullOrWhiteSpace(text)
            ? null
            : string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
}
