using TariffDsl.Binding;
using TariffDsl.Tables;

namespace TariffDsl.Evaluation;

/// <summary>The least and the most that a number in a time index can be, such as the 2 in <c>M-2</c>.</summary>
internal sealed record StepRange(int Least, int Most)
{
    // More steps than there are hours in the years that the engine handles.
    private const int Largest = 100_000_000;

    public StepRange Negated => new(-Most, -Least);

    /// <summary>Null if it depends on data, or on anything but sums of stated numbers.</summary>
    public static StepRange? Of(BoundExpression number, RulesInForce rules, DataTables data) =>
        number switch
        {
            BoundNumber stated => Holding([stated.Value]),
            BoundNegation negation => Of(negation.Operand, rules, data)?.Negated,
            BoundReference reference when !data.Has(reference.Symbol) => OfParameter(reference.Symbol, rules),
            BoundBinary { Operator: Operator.Add or Operator.Subtract } sum => OfSum(sum, rules, data),
            _ => null,
        };

    private static StepRange? OfSum(BoundBinary sum, RulesInForce rules, DataTables data)
    {
        var left = Of(sum.Left, rules, data);
        var right = Of(sum.Right, rules, data);
        if (left is null || right is null)
        {
            return null;
        }

        var added = sum.Operator == Operator.Add ? right : right.Negated;
        return Holding([left.Least + added.Least, left.Most + added.Most]);
    }

    private static StepRange? OfParameter(Symbol symbol, RulesInForce rules)
    {
        if (rules.IsSet(symbol))
        {
            return rules.Setting(symbol, []) is { } setting ? Holding([setting]) : null;
        }

        if (!symbol.Definitions.TrueForAll(definition => definition is ParameterDefinition { MissingIsZero: false }))
        {
            return null;
        }

        var cells = symbol.Definitions.Cast<ParameterDefinition>().SelectMany(parameter => parameter.Cells.Values);
        return Holding([.. cells.Select(cell => cell.Number)]);
    }

    private static StepRange? Holding(List<decimal> values) =>
        values.Count == 0 || values.Exists(value => Math.Abs(value) > Largest)
            ? null
            : new StepRange((int)Math.Floor(values.Min()), (int)Math.Ceiling(values.Max()));
}
