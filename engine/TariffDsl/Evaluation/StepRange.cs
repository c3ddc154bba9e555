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
    public static StepRange? Of(BoundExpression number, RulesInForce rules, DataTables data)
    {
        switch (number)
        {
            case BoundNumber stated:
                return Holding([stated.Value]);
            case BoundNegation negation:
                return Of(negation.Operand, rules, data)?.Negated;
            case BoundReference reference when !data.Has(reference.Symbol):
                return OfParameter(reference.Symbol, rules);
            case BoundBinary { Operator: Operator.Add or Operator.Subtract } sum:
                var left = Of(sum.Left, rules, data);
                var right = Of(sum.Right, rules, data);
                var added = sum.Operator == Operator.Add ? right : right?.Negated;
                return left is null || added is null
                    ? null
                    : Holding([left.Least + added.Least, left.Most + added.Most]);
            default:
                return null;
        }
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
