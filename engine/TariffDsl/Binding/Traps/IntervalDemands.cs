using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Finds one interval's energy turned into power as if the interval lasted an hour.</summary>
internal static class IntervalDemands
{
    private const int MostFormulasFollowed = 3;

    public static IEnumerable<Diagnostic> In(BoundFormula formula, BoundPack pack)
    {
        if (pack.Calendar.Intervals is not { } intervals)
        {
            return [];
        }

        var products = formula.Body.Descendants().OfType<BoundBinary>().Where(IsProduct).ToList();
        var outermost = products.Except(products.SelectMany(product => product.Children).OfType<BoundBinary>());
        return outermost.Where(TakesAnHour).Select(product => TrapProblems.IntervalTakenForHour(product, intervals));
    }

    private static bool IsProduct(BoundExpression node) =>
        node is BoundBinary { Operator: Operator.Multiply or Operator.Divide };

    private static IEnumerable<BoundExpression> FactorsOf(BoundExpression node) =>
        IsProduct(node) ? node.Children.SelectMany(FactorsOf) : [node];

    // Any other plain number, such as 4, may be what makes up for the length.
    private static bool TakesAnHour(BoundBinary product)
    {
        var factors = FactorsOf(product).ToList();
        return factors.Exists(IsOneHour)
            && factors.Exists(factor => IsOneInterval(factor, depth: 0))
            && !factors.Exists(factor => !IsOneHour(factor) && IsPlain(factor));
    }

    private static bool IsOneHour(BoundExpression factor) =>
        factor is BoundNumber { Value: 1, Unit: { } unit } && (IsHours(unit) || IsPowerPerEnergy(unit));

    private static bool IsHours(Unit unit) => unit.IsNone && unit.Time.Equals(TimeUnit.Of(Grain.Hour));

    private static bool IsPowerPerEnergy(Unit unit) =>
        unit is { Above: [var power], Below: [var energy] } && energy == power + "h";

    private static bool IsPlain(BoundExpression factor) =>
        factor switch
        {
            BoundNumber number => number.Unit?.IsNone != false,
            BoundReference reference => reference.Symbol.Unit.IsNone,
            _ => factor is BoundCall { Function: Builtin.Hours },
        };

    private static bool IsOneInterval(BoundExpression node, int depth) =>
        node switch
        {
            BoundReference reference when IsEnergy(reference.Symbol.Unit) => HoldsOneInterval(reference, depth),
            BoundAggregate { Kind: not (Aggregation.Sum or Aggregation.Count or Aggregation.Product) } peak =>
                IsOneInterval(peak.Body, depth),
            BoundCall { Function: Builtin.Min or Builtin.Max } call => call.Arguments.Any(argument =>
                IsOneInterval(argument, depth)
            ),
            BoundBinary { Operator: Operator.Subtract } net => IsOneInterval(net.Left, depth),
            _ => false,
        };

    private static bool HoldsOneInterval(BoundReference reference, int depth)
    {
        if (reference.AddsUpOverTime || depth == MostFormulasFollowed)
        {
            return false;
        }

        return reference.Symbol.Definitions.TrueForAll(definition =>
            definition is FormulaDefinition formula
                ? IsOneInterval(formula.Formula.Body, depth + 1)
                : reference.Symbol.Grain == Grain.Interval
        );
    }

    private static bool IsEnergy(Unit unit) => unit is { Above: [var word], Below: [] } && UnitName.Read(word).IsEnergy;
}
