namespace TariffDsl.Import.Packs.Drafts;

/// <summary>One version of one section, whole. Each method that adds a rule gives it back, for later formulas to read.</summary>
internal sealed class SectionDraft(Heading heading, VersionDraft version)
{
    private const int LongestInline = 110;
    private readonly List<Rule> _rules = [];

    public Heading Heading => heading;

    public VersionDraft Version => version;

    public IReadOnlyList<Rule> Rules => _rules;

    public List<Line> Lines { get; } = [];

    public HashSet<Input> Inputs { get; } = [];

    /// <summary>The record's own comments on this kind of charge.</summary>
    public string? Comments { get; set; }

    public string Read(Input input)
    {
        Inputs.Add(input);
        return input.Reference;
    }

    public Rule Parameter(string name, decimal value, string unit) =>
        Add(Named(RuleKind.Parameters, name, "", unit) with { Value = Words.Amount(value, unit) });

    public Rule Table(string name, Dimension dimension, string unit, IEnumerable<Cell> cells) =>
        Add(
            Named(RuleKind.Parameters, name, $"[{dimension.Index}]", unit) with
            {
                Dimension = dimension,
                Cells = [.. cells],
            }
        );

    public Rule Formula(string name, string indexes, string unit, string formula)
    {
        var rule = Named(RuleKind.Formulas, name, indexes, unit);
        return Add(
            formula.Length <= LongestInline && !formula.Contains('\n', StringComparison.Ordinal)
                ? rule with
                {
                    Value = formula,
                }
                : rule with
                {
                    Value = ">",
                    Body = [.. formula.Split('\n').SelectMany(YamlText.Wrapped)],
                }
        );
    }

    public Rule Tiers(string name, string unit, string quantity, IEnumerable<string> rows) =>
        Add(
            Named(RuleKind.Tiers, name, "[a,P]", unit) with
            {
                Body = [$"of: {quantity}", "rows:", .. rows.Select(row => $"  - {{ {row} }}")],
            }
        );

    public Rule Seasons(string name, IEnumerable<Cell> rows) =>
        Add(Named(RuleKind.Seasons, name, "[d]", "season") with { Cells = [.. rows] });

    public Rule Bands(string name, IEnumerable<string> rows) =>
        Add(Named(RuleKind.Bands, name, "[h]", "band") with { Body = [.. rows.Select(row => $"- {{ {row} }}")] });

    private Rule Named(RuleKind kind, string name, string indexes, string unit)
    {
        var isParameter = kind == RuleKind.Parameters;
        return new Rule(
            kind,
            version.Vocabulary.Name(name, $"{heading.Number} {indexes} {unit} {isParameter}"),
            indexes
        );
    }

    private Rule Add(Rule rule)
    {
        if (!_rules.Exists(earlier => earlier.Name == rule.Name))
        {
            _rules.Add(rule);
        }

        return rule;
    }
}
