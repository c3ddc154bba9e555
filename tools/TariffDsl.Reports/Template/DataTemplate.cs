using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Excel;
using TariffDsl.Reports.Plain;
using TariffDsl.Settlement;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Reports.Template;

/// <summary>A column of an empty table, with what someone needs to know to fill it in. <c>Choices</c> is empty unless it takes only those.</summary>
internal sealed record TemplateColumn(
    string Name,
    string Description,
    bool IsNumber = false,
    string Unit = "",
    string IfMissing = "",
    string Section = ""
)
{
    public IReadOnlyList<string> Choices { get; init; } = [];
}

internal sealed record TemplateTable(string Name, IReadOnlyList<TemplateColumn> Columns)
{
    public Grid Guide =>
        new(
            ["column", "unit", "if not given", "section", "description"],
            Columns.Select(column =>
                new GridCell[] { column.Name, column.Unit, column.IfMissing, column.Section, column.Description }
            )
        );
}

/// <summary>The empty tables that some sections need in some period: one for each shape of input, and one for each dimension whose attributes are read.</summary>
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
        var rules = asked
            .Union(calculation.Rules.Behind(asked.SelectMany(rule => rule.Uses), calculation.Days))
            .ToList();
        var formulas = rules
            .Select(rule => (rule as ExpressionDefinition)?.Formula ?? (rule as LineRule)?.Recovers)
            .OfType<BoundFormula>()
            .ToList();
        var attributes = formulas
            .SelectMany(formula => formula.Body.Descendants())
            .OfType<BoundAttribute>()
            .Select(read => read.Attribute)
            .Distinct()
            .OrderBy(attribute => attribute.Ordinal);
        var inputs = rules
            .OfType<InputDefinition>()
            .OrderBy(input => input.Section.Id, Section.Order)
            .ThenBy(input => input.Symbol.Ordinal);
        List<TemplateTable> tables =
        [
            .. attributes
                .GroupBy(attribute => attribute.Owner)
                .Select(owned => new TemplateTable(
                    $"{owned.Key.Name}-attributes",
                    [Of(owned.Key), .. owned.Select(Of)]
                )),
            .. inputs
                .GroupBy(input => NameOfShape(input.Symbol))
                .Select(shape => new TemplateTable(
                    shape.Key,
                    [.. IndexesOf(shape.First().Symbol, calculation), .. shape.Select(input => Of(input, formulas))]
                )),
        ];
        string[] introduction =
        [
            $"The data that {(options.Only.Count > 0 ? $"section {string.Join(", ", options.Only)}" : "the tariff")} reads in {PeriodText.Format(calculation.Days)}. Add rows under each header; a table may stay empty.",
            "What adds up over time may be given by shorter steps, and what holds throughout by longer ones: rename the time column to match.",
        ];
        return tables.Count > 0
            ? new DataTemplate(pack.Name, introduction, tables)
            : throw ExcelProblems.NothingToFill(options.Period);
    }

    public void WriteReadme(TextWriter writer)
    {
        writer.WriteLine($"# {Title}\n\n{string.Join('\n', Introduction)}");
        foreach (var table in Tables)
        {
            var guide = table.Guide;
            writer.WriteLine(
                $"\n## {table.Name}.csv\n\n| {string.Join(" | ", guide.Columns)} |\n|{string.Concat(guide.Columns.Select(_ => "---|"))}"
            );
            foreach (var row in guide.Rows)
            {
                writer.WriteLine(
                    $"| {string.Join(" | ", row.Select(cell => cell.Text.ReplaceLineEndings(" ").Replace("|", "\\|", StringComparison.Ordinal).Replace("<", "\\<", StringComparison.Ordinal)))} |"
                );
            }
        }
    }

    // A section without lines, such as a formula rate, is asked for by its formulas.
    private static List<Rule> RulesAsked(Calculation calculation)
    {
        var (pack, only) = (calculation.Pack, calculation.Options.Only);
        bool IsUnder(Rule rule, string parent) =>
            rule is LineRule line ? SettlementPlan.IsUnder(line, parent) : Section.IsWithin(rule.Section.Id, parent);
        return only.FirstOrDefault(parent => !pack.Rules.Any(rule => IsUnder(rule, parent))) is { } unknown
            ? throw RequestProblems.Unknown("section", unknown, pack.Sections.Select(section => section.Id))
            :
            [
                .. pack.Rules.Where(rule =>
                    rule is not InputDefinition
                    && calculation.Rules.LifeOf(rule).Overlaps(calculation.Days)
                    && (only.Count == 0 || only.Any(parent => IsUnder(rule, parent)))
                ),
            ];
    }

    private static string NameOfShape(Symbol symbol) =>
        string.Join(
            '-',
            symbol
                .Dimensions.Select(dimension => dimension.Name)
                .Concat(symbol.Grain is { } grain ? [grain.Noun()] : [])
        )
            is { Length: > 0 } indexes
            ? $"by-{indexes}"
            : "constants";

    private static IEnumerable<TemplateColumn> IndexesOf(Symbol symbol, Calculation calculation)
    {
        var timeline = calculation.EvaluatorFor(calculation.Periods[0]).Timeline;
        return symbol
            .Dimensions.Select(Of)
            .Concat(
                symbol.Grain is not { } grain
                    ? []
                    :
                    [
                        new TemplateColumn(
                            grain.Noun(),
                            $"{(grain == Grain.Hour ? $"The hour's start, in {timeline.Calendar.Zone.Id} unless it has an offset" : $"The {grain.Noun()}")}, like {timeline.Calendar.Label(grain, timeline.First(grain))}"
                        ),
                    ]
            );
    }

    private static TemplateColumn Of(Dimension dimension) =>
        new(
            dimension.Name,
            (dimension.About?.Trim() ?? $"The name of {BoundType.Member(dimension)}")
                + (dimension.FixedMembers is { } members ? $": {string.Join(", ", members)}" : "")
                + AliasesIn(dimension.Spellings)
        )
        {
            Choices = dimension.FixedMembers ?? [],
        };

    private static TemplateColumn Of(DimensionAttribute attribute)
    {
        var column = attribute.Type.Dimension is { } target
            ? Of(target)
            : new TemplateColumn("", attribute.Type == BoundType.Date ? "A date, like 2030-01-31" : "Text");
        if (attribute.FixedValues is { } values)
        {
            column = column with { Description = $"One of: {string.Join(", ", values)}", Choices = values };
        }

        return column with
        {
            Name = attribute.Name,
            Description = column.Description + AliasesIn(attribute.Spellings),
            IfMissing = "required where it is read",
        };
    }

    private static string AliasesIn(Spellings spellings) =>
        spellings.DescribeAliases() is { } aliases ? $" (also {aliases})" : "";

    private static TemplateColumn Of(InputDefinition input, List<BoundFormula> formulas)
    {
        var times = formulas
            .SelectMany(formula => formula.Uses)
            .OfType<BoundReference>()
            .Where(read => read.Symbol == input.Symbol)
            .Select(read => read.Time)
            .Where(time => time.Descendants().Exists(node => node is BoundBinary))
            .Select(time => FormulaPrinter.Print(time))
            .Distinct()
            .ToList();
        string[] sentences =
        [
            input.Wording.About?.Trim().TrimEnd('.') ?? "",
            input.Symbol.Grain is null ? ""
            : input.Symbol.IsFlow ? "Adds up over time"
            : "Holds throughout its time",
            input.Bounds.IsNone ? "" : $"Values: {input.Bounds}",
            times.Count > 0 ? $"Read at {string.Join(" and ", times)}" : "",
        ];
        return new TemplateColumn(
            input.Symbol.Name,
            string.Join(". ", sentences.Where(sentence => sentence.Length > 0)),
            IsNumber: true,
            input.UnitText,
            input.MissingIsZero ? "zero" : "required",
            input.Section.Id
        );
    }
}
