using System.Xml.Linq;
using TariffDsl.Binding;
using TariffDsl.Comparison;
using TariffDsl.Rules;

namespace TariffDsl.Reports.Html;

/// <summary>What a rule states, laid out for a reader as an equation, a value or a table.</summary>
/// <param name="linkTo">Where a name in a formula leads.</param>
internal sealed class RuleLayout(Func<Symbol, string> linkTo)
{
    private readonly MathWriter _math = new(linkTo);

    public static string? Describe(ServiceLimits limits)
    {
        string?[] parts =
        [
            limits.MinDemand is null ? null : $"a demand of at least {limits.MinDemand}",
            limits.MaxDemand is null ? null : $"a demand of at most {limits.MaxDemand}",
            limits.MinEnergy is null ? null : $"at least {limits.MinEnergy} a month",
            limits.MaxEnergy is null ? null : $"at most {limits.MaxEnergy} a month",
        ];
        return limits == ServiceLimits.None ? null : string.Join(", and ", parts.OfType<string>());
    }

    public XElement? BodyOf(Rule rule) =>
        rule switch
        {
            FormulaDefinition { Formula.Tiers: { } tiers } => TierTable.Of(tiers),
            ExpressionDefinition expression => Equations.Show(_math.Equation(expression)),
            LineRule line => BillOf(line),
            ParameterDefinition { Symbol.Dimensions: [_, ..] } table => CellsOf(table),
            ParameterDefinition => new XElement(
                "p",
                new XAttribute("class", "values"),
                Equations.Grouped(RuleText.Of(rule))
            ),
            TimeTable table => RowsOf(table.Grid()),
            FunctionDefinition => new XElement("pre", RuleText.Of(rule)),
            _ => null,
        };

    private XElement BillOf(LineRule line)
    {
        var bill = new XElement("div", new XAttribute("class", "bills"));
        bill.Add(line.IsCredit ? "Credits" : "Charges", Equations.Show(_math.Write(line.Amount)));
        if (line.Recovers is not null)
        {
            bill.Add("and must recover", Equations.Show(_math.Write(line.Recovers.Body)));
        }

        if (line.Declaration.ExactRounding is not null)
        {
            bill.Add("(rounding: exact)");
        }

        if (line.OnChange != OnChange.Split)
        {
            bill.Add($"(on_change: {OnChangeWords.Word(line.OnChange)})");
        }

        return bill;
    }

    private static XElement CellsOf(ParameterDefinition table)
    {
        var header = Row("th", [.. table.Symbol.Dimensions.Select(dimension => dimension.Name), "value"]);
        var rows = table.Cells.Values.Select(cell =>
            Row("td", [.. cell.Members, Equations.Grouped(RuleText.Of(table, cell))])
        );
        return new XElement("table", new XAttribute("class", "cells"), header, rows);
    }

    private static XElement RowsOf(List<string[]> grid)
    {
        var rows = grid.Skip(1).Select(cells => Row("td", cells));
        return new XElement("table", new XAttribute("class", "cells words"), Row("th", grid[0]), rows);
    }

    public static string FactsOf(Rule rule) =>
        rule switch
        {
            InputDefinition { Bounds.IsNone: false } input => $"{input.Meaning}, {input.Bounds}",
            InputDefinition => rule.Meaning,
            FormulaDefinition { Bounds.IsNone: false } formula =>
                $"{formula.Symbol.Unit} (if supplied, {formula.Bounds})".TrimStart(),
            FormulaDefinition formula => formula.Symbol.Unit.ToString(),
            ParameterDefinition { MissingIsZero: true } => "missing is zero",
            CheckDefinition check => check.Severity.ToString().ToLowerInvariant(),
            _ => "",
        };

    private static XElement Row(string tag, string[] cells) => new("tr", cells.Select(cell => new XElement(tag, cell)));
}
