using TariffDsl.Binding;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Settlement;

/// <summary>
/// Finds the series of an input that every formula multiplies by something for which their members have no rows.
/// </summary>
internal static class IdleSeries
{
    public static List<DataSeries> Of(Calculation calculation, Symbol input, List<Definition> behind)
    {
        var uses = behind
            .OfType<FormulaDefinition>()
            .Where(definition => definition.Uses.Any(use => use.Symbol == input))
            .SelectMany(definition => UsesIn(definition.Formula.Body, input, definition.Formula, []))
            .ToList();
        if (uses.Count == 0 || uses.Exists(use => use.Factors.Count == 0))
        {
            return [];
        }

        var idle = calculation.Data.Of(input).Keys.ToHashSet();
        Calculation.Run(() => uses.Sum(use => idle.RemoveWhere(ReadBy(use, calculation))));
        return [.. idle.Order().Select(key => calculation.Data.Of(input)[key])];
    }

    private static IEnumerable<Use> UsesIn(
        BoundExpression node,
        Symbol input,
        BoundFormula formula,
        List<BoundExpression> factors
    ) =>
        node switch
        {
            BoundReference reference when reference.Symbol == input => [new Use(formula, reference, factors)],
            BoundBinary { Operator: Operator.Multiply } product =>
            [
                .. UsesIn(product.Left, input, formula, With(factors, product.Right)),
                .. UsesIn(product.Right, input, formula, With(factors, product.Left)),
            ],
            _ => node.Children.SelectMany(child => UsesIn(child, input, formula, factors)),
        };

    private static List<BoundExpression> With(List<BoundExpression> factors, BoundExpression factor) =>
        Traits.IsSparse(factor) ? [.. factors, factor] : factors;

    // Rows of any time count, since a member may well be idle for one period.
    private static Predicate<Key> ReadBy(Use use, Calculation calculation)
    {
        var atAnyTime = new FormulaDays(use.Formula, DayRange.Always);
        lock (calculation.Supports.Lock)
        {
            var factors = use.Factors.ConvertAll(MatchersOf);
            return key => factors.TrueForAll(relations => relations.Exists(matches => matches(key)));
        }

        List<Predicate<Key>> MatchersOf(BoundExpression factor)
        {
            var support = calculation.Supports.Finder.Of(factor, atAnyTime);
            return [.. support.Relations.Select(relation => Matcher(relation, use.Reference))];
        }
    }

    private static Predicate<Key> Matcher(Relation relation, BoundReference reference)
    {
        var variables = reference.Members.Select(index => (index as BoundVariable)?.Variable.Ordinal).ToList();
        var shared = relation.Variables.Where(variable => variables.Contains(variable)).ToList();
        var inRelation = relation.PositionsOf(shared);
        int[] inKey = [.. shared.Select(variable => variables.IndexOf(variable))];
        var rows = relation.Rows.Select(row => row.Pick(inRelation)).ToHashSet();
        return key => rows.Contains(key.Pick(inKey));
    }

    /// <summary>A place where the input is read, with what multiplies it there and may have no rows.</summary>
    private sealed record Use(BoundFormula Formula, BoundReference Reference, List<BoundExpression> Factors);
}
