using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>
/// A formula with the values that its parameters have from one day, and perhaps in one row of their tables.
/// </summary>
internal sealed class FormulaReading
{
    private readonly BoundFormula _formula;
    private readonly Day _day;
    private readonly Dictionary<Variable, string> _row;

    private FormulaReading(Rule rule, BoundFormula formula, BoundPack pack, Day day, Dictionary<Variable, string> row)
    {
        Rule = rule;
        Pack = pack;
        _formula = formula;
        _day = day;
        _row = row;
    }

    public Rule Rule { get; }

    public BoundPack Pack { get; }

    /// <summary>Of the rule and its parameters, the one that is in force for the fewest days.</summary>
    public Rule ShortestLived =>
        _formula.Uses.Select(ParameterOf).OfType<Rule>().Prepend(Rule).MinBy(rule => rule.Life.Count)!;

    /// <summary>The parts of the formula, less the branches that parameters switch off.</summary>
    public List<BoundExpression> Nodes => field ??= LiveNodes();

    /// <summary>
    /// The members that were taken for the formula's indexes, such as <c>"Night"</c>; empty if none were.
    /// </summary>
    public string RowText => string.Join(", ", _row.Values.Select(member => $"\"{member}\""));

    public static List<FormulaReading> AllOf(Rule rule, BoundFormula formula, BoundPack pack)
    {
        var changes = formula
            .Uses.SelectMany(use => use.Symbol.Definitions.OfType<ParameterDefinition>())
            .ToList()
            .ConvertAll(parameter => parameter.Life.First);
        changes.Sort((one, other) => one - other);
        var readings = new List<FormulaReading>();
        foreach (var days in rule.Life.CutBefore(changes))
        {
            var general = new FormulaReading(rule, formula, pack, days.First, []);
            readings.Add(general);
            readings.AddRange(
                general.CalendarRows().Select(row => new FormulaReading(rule, formula, pack, days.First, row))
            );
        }

        return readings;
    }

    public static bool ReadsAName(BoundExpression expression) =>
        expression.Descendants().Exists(node => node is BoundUse);

    public ParameterDefinition? ParameterOf(BoundExpression expression) =>
        expression is BoundReference reference ? reference.Symbol.On(_day) as ParameterDefinition : null;

    /// <summary>
    /// The number, day number or year that an expression is sure to have; null if it depends on data or time.
    /// </summary>
    public decimal? ValueOf(BoundExpression expression) =>
        expression switch
        {
            BoundNumber number => number.Value,
            BoundDate date => date.Day.Number,
            BoundCall { Function: Builtin.Year } year => ValueOf(year.Arguments[0]),
            BoundNegation { Type.Kind: TypeKind.Number } negation => -ValueOf(negation.Operand),
            BoundBinary { Operator: Operator.Add } sum => Small(ValueOf(sum.Left)) + Small(ValueOf(sum.Right)),
            BoundBinary { Operator: Operator.Subtract } rest => Small(ValueOf(rest.Left)) - Small(ValueOf(rest.Right)),
            BoundReference { Type.Kind: TypeKind.Number or TypeKind.Time } reference => CellOf(reference)?.Number,
            _ => null,
        };

    /// <summary>The text or member that an expression is sure to be, if any.</summary>
    public string? TextOf(BoundExpression expression) =>
        expression switch
        {
            BoundText text => text.Value,
            BoundVariable index => _row.GetValueOrDefault(index.Variable),
            BoundReference { Type.Kind: TypeKind.Text } parameter => TextIn(CellOf(parameter)),
            _ => null,
        };

    /// <summary>Whether a condition holds, where the rules alone decide it.</summary>
    public bool? Decide(BoundExpression condition) => Logic.Evaluate(condition, DecideComparison);

    public bool? DecideComparison(BoundBinary comparison)
    {
        if (TextOf(comparison.Left) is { } leftText && TextOf(comparison.Right) is { } rightText)
        {
            return Logic.Holds(string.CompareOrdinal(leftText, rightText), comparison.Operator, 0);
        }

        if (
            comparison.Left.Type == comparison.Right.Type
            && ValueOf(comparison.Left) is { } left
            && ValueOf(comparison.Right) is { } right
        )
        {
            return Logic.Holds(left, comparison.Operator, right);
        }

        return null;
    }

    /// <summary>Leaves out numbers whose sum could overflow.</summary>
    public static decimal? Small(decimal? value) => value is > -1e20m and < 1e20m ? value : null;

    private string? TextIn(ParameterCell? cell) => cell is null ? null : Pack.Texts[(int)cell.Number];

    private ParameterCell? CellOf(BoundReference reference)
    {
        var members = reference.Members.Select(TextOf).OfType<string>().ToList();
        var isReadAtAnotherTime = reference.TimeIsWritten && reference.Symbol.Definitions.Count > 1;
        if (isReadAtAnotherTime || members.Count < reference.Members.Count)
        {
            return null;
        }

        return ParameterOf(reference)?.Cells.GetValueOrDefault(ParameterCell.KeyOf(members));
    }

    private List<BoundExpression> LiveNodes()
    {
        List<BoundExpression> nodes = [_formula.Body];
        for (var i = 0; i < nodes.Count; i++)
        {
            if (nodes[i] is BoundIf choice && Decide(choice.Condition) is { } holds)
            {
                nodes.Add(holds ? choice.Then : choice.Else);
            }
            else
            {
                nodes.AddRange(nodes[i].Children);
            }
        }

        return nodes;
    }

    // The rows of tables that are compared with the clock or the calendar, as in hour_of_day(h) >= Start[b].
    private IEnumerable<Dictionary<Variable, string>> CalendarRows()
    {
        var tables = Nodes
            .OfType<BoundBinary>()
            .Where(ComparesWithCalendar)
            .SelectMany(comparison => comparison.Children.OfType<BoundReference>())
            .Where(table => table.Members.Count > 0 && table.Members.All(member => member is BoundVariable));
        return tables
            .SelectMany(table => ParameterOf(table)?.Cells.Values.Select(cell => RowOf(table, cell)) ?? [])
            .DistinctBy(row => string.Join(',', row.Select(entry => $"{entry.Key.Ordinal} {entry.Value}")));
    }

    private static bool ComparesWithCalendar(BoundBinary binary) =>
        binary.Operator.IsComparison() && binary.Children.Any(side => CalendarRange.Of(side) is not null);

    private static Dictionary<Variable, string> RowOf(BoundReference table, ParameterCell cell)
    {
        var row = new Dictionary<Variable, string>();
        for (var i = 0; i < table.Members.Count; i++)
        {
            row[((BoundVariable)table.Members[i]).Variable] = cell.Members[i];
        }

        return row;
    }
}
