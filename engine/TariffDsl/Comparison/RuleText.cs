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
            ParameterDefinition table => OfTable(table),
            TimeTable table => string.Join("; ", table.Rows.Select(stated => stated.Row.Text)),
            FormulaDefinition { Formula.Tiers: { } tiers } => tiers.Describe(),
            ExpressionDefinition expression => FormulaPrinter.Print(expression.Formula.Body),
            FunctionDefinition function => OfFunction(function),
            LineRule line => OfLine(line),
            _ => rule.Meaning,
        };

    /// <summary>A value with the decimals that it was stated with, and its unit.</summary>
    public static string Of(ParameterDefinition parameter, ParameterCell cell)
    {
        if (parameter.Symbol.Type != BoundType.Number)
        {
            return cell.Canonical;
        }

        var written = cell.Source.Text.Trim();
        if (written.EndsWith('%'))
        {
            return written;
        }

        var unit = parameter.UnitText is "ratio" or "count" or "1" ? "" : parameter.UnitText;
        return $"{cell.Number.ToString(CultureInfo.InvariantCulture)} {unit}".TrimEnd();
    }

    public static string Of(Severity severity) => severity.ToString().ToLowerInvariant();

    public static string Flag(bool isSet) => isSet ? "true" : "false";

    /// <summary>Prose on one line, however it was wrapped; null if there is none.</summary>
    public static string? Words(string? text) =>
        string.IsNullOrWhiteSpace(text)
            ? null
            : string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    private static string OfTable(ParameterDefinition table)
    {
        var cells = table.Cells.Values.Select(cell => $"{string.Join(", ", cell.Members)}: {Of(table, cell)}");
        return string.Join("; ", table.MissingIsZero ? cells.Append("any other: 0") : cells);
    }

    private static string OfFunction(FunctionDefinition function)
    {
        var arguments = function.Arguments.Select(argument => $"{argument.Name}: {argument.Unit.Describe()}");
        var signature = $"({string.Join(", ", arguments)}) giving {function.Symbol.Unit.Describe()}";
        return $"{signature}\n{function.Code.Text.Trim()}";
    }

    private static string OfLine(LineRule line)
    {
        var verb = line.IsCredit ? "credit" : "charge";
        var billedAs = line switch
        {
            { Declaration.Item: null } => line.Id,
            { ItemDimension: { } items } => $"{line.Id} for each {items.Name}",
            _ => line.Declaration.Key,
        };
        var recovering = line.Recovers is null ? "" : $", recovering {FormulaPrinter.Print(line.Recovers.Body)}";
        var onChange = line.OnChange == OnChange.Split ? "" : $", on_change: {line.OnChange.Word()}";
        var rounding = line.Declaration.ExactRounding is null ? "" : ", rounding: exact";
        return $"{verb} {line.Symbol.Name} as {billedAs}{recovering}{rounding}{onChange}";
    }
}
