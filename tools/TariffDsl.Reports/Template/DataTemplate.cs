using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Excel;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Reports.Template;

/// <summary>
/// The empty tables that some sections need in some period: one for each shape of input, and one for each dimension
/// whose attributes are read.
/// </summary>
internal sealed record DataTemplate(
    string Title,
    IReadOnlyList<string> Introduction,
    IReadOnlyList<TemplateTable> Tables
)
{
    public static DataTemplate For(BoundPack pack, RunOptions options)
    {
        var calculation = new Calculation(DataTables.Empty(pack), options);
        var asked = RulesAsked(calculation);
        var behind = calculation.Rules.Behind(asked.SelectMany(rule => rule.Uses), calculation.Days);
        var rules = asked.Union(behind).ToList();
        var formulas = rules.Select(FormulaOf).OfType<BoundFormula>().ToList();
        List<TemplateTable> tables = [.. AttributeTables(formulas), .. InputTables(rules, formulas, calculation)];
        return tables.Count > 0
            ? new DataTemplate(pack.Name, IntroductionTo(calculation), tables)
            : throw ExcelProblems.NothingToFill(options.Period);
    }

    public void WriteReadme(TextWriter writer)
    {
        writer.WriteLine($"# {Title}\n\n{string.Join('\n', Introduction)}");
        foreach (var table in Tables)
        {
            var guide = table.Guide;
            var underline = "|" + string.Concat(guide.Columns.Select(_ => "---|"));
            writer.WriteLine($"\n## {table.Name}.csv\n\n{MarkdownRow(guide.Columns)}\n{underline}");
            foreach (var row in guide.Rows)
            {
                writer.WriteLine(MarkdownRow(row.Select(cell => Escaped(cell.Text))));
            }
        }
    }

    private static string MarkdownRow(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Escaped(string text) =>
        text.ReplaceLineEndings(" ")
            .Replace("|", "\\|", StringComparison.Ordinal)
            .Replace("<", "\\<", StringComparison.Ordinal);

    private static string[] IntroductionTo(Calculation calculation)
    {
        var only = calculation.Options.Only;
        var reader = only.Count > 0 ? $"section {string.Join(", ", only)}" : "the tariff";
        return
        [
            $"The data that {reader} reads in {PeriodText.Format(calculation.Days)}. "
                + "Add rows under each header; a table may stay empty.",
            "What adds up over time may be given by shorter steps, and what holds throughout by longer ones: "
                + "rename the time column to match.",
        ];
    }

    // A section without lines, such as a formula rate, is asked for by its formulas.
    private static List<Rule> RulesAsked(Calculation calculation)
    {
        var pack = calculation.Pack;
        var only = calculation.Options.Only;
        foreach (var parent in only)
        {
            if (!pack.Rules.Any(rule => IsUnder(rule, parent)))
            {
                throw RequestProblems.Unknown("section", parent, pack.Sections.Select(section => section.Id));
            }
        }

        return pack
            .Rules.Where(rule => rule is not InputDefinition)
            .Where(rule => calculation.Rules.LifeOf(rule).Overlaps(calculation.Days))
            .Where(rule => only.Count == 0 || only.Any(parent => IsUnder(rule, parent)))
            .ToList();
    }

    private static bool IsUnder(Rule rule, string parent) =>
        rule is LineRule line ? SettlementPlan.IsUnder(line, parent) : Section.IsWithin(rule.Section.Id, parent);

    private static BoundFormula? FormulaOf(Rule rule) =>
        rule switch
        {
            ExpressionDefinition definition => definition.Formula,
            LineRule line => line.Recovers,
            _ => null,
        };

    private static IEnumerable<TemplateTable> AttributeTables(List<BoundFormula> formulas)
    {
        var attributes = formulas
            .SelectMany(formula => formula.Body.Descendants())
            .OfType<BoundAttribute>()
            .Select(read => read.Attribute)
            .Distinct()
            .OrderBy(attribute => attribute.Ordinal);
        foreach (var owned in attributes.GroupBy(attribute => attribute.Owner))
        {
            TemplateColumn[] columns = [TemplateColumns.Of(owned.Key), .. owned.Select(TemplateColumns.Of)];
            yield return new TemplateTable($"{owned.Key.Name}-attributes", columns);
        }
    }

    private static IEnumerable<TemplateTable> InputTables(
        List<Rule> rules,
        List<BoundFormula> formulas,
        Calculation calculation
    )
    {
        var inputs = rules
            .OfType<InputDefinition>()
            .OrderBy(input => input.Section.Id, Section.Order)
            .ThenBy(input => input.Symbol.Ordinal);
        foreach (var shape in inputs.GroupBy(input => NameOfShape(input.Symbol)))
        {
            var indexes = IndexesOf(shape.First().Symbol, calculation);
            var values = shape.Select(input => TemplateColumns.Of(input, formulas));
            yield return new TemplateTable(shape.Key, [.. indexes, .. values]);
        }
    }

    private static string NameOfShape(Symbol symbol)
    {
        var indexes = symbol.Dimensions.Select(dimension => dimension.Name).ToList();
        if (symbol.Grain is { } grain)
        {
            indexes.Add(grain.Noun());
        }

        return indexes.Count > 0 ? $"by-{string.Join('-', indexes)}" : "constants";
    }

    private static List<TemplateColumn> IndexesOf(Symbol symbol, Calculation calculation)
    {
        var columns = symbol.Dimensions.Select(TemplateColumns.Of).ToList();
        if (symbol.Grain is { } grain)
        {
            columns.Add(TemplateColumns.Of(grain, calculation.EvaluatorFor(calculation.Periods[0]).Timeline));
        }

        return columns;
    }
}
