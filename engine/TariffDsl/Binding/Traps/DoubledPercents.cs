namespace TariffDsl.Binding;

/// <summary>Finds a percentage that is divided by 100, though its sign has done that already.</summary>
internal static class DoubledPercents
{
    public static IEnumerable<Diagnostic> In(FormulaReading reading)
    {
        foreach (var quotient in reading.Nodes.OfType<BoundBinary>())
        {
            if (quotient is not { Operator: Operator.Divide, Right: BoundNumber { Value: 100, Unit: null } })
            {
                continue;
            }

            // With another plain number among the factors, the 100 may be there for that one.
            var plain = Factors(quotient.Left).Where(IsPlain).ToList();
            if (plain is [var only] && IsPercentage(only, reading))
            {
                yield return TrapProblems.DoubledPercent(quotient, only);
            }
        }
    }

    private static IEnumerable<BoundExpression> Factors(BoundExpression expression) =>
        expression is BoundBinary { Operator: Operator.Multiply }
            ? expression.Children.SelectMany(Factors)
            : [expression];

    private static bool IsPlain(BoundExpression factor) =>
        factor is not BoundReference reference || reference.Symbol.Unit.IsNone;

    private static bool IsPercentage(BoundExpression factor, FormulaReading reading) =>
        factor is BoundNumber number
            ? WrittenUnits.Of(number) == "%"
            : reading.ParameterOf(factor)?.Cells.Values.Any(cell => cell.Source.Text.Contains('%')) == true;
}
