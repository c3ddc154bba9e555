namespace TariffDsl.Binding;

/// <summary>
/// A bound as a stated number times other factors: 10 times <c>days(P)</c>. Two bounds with the same factors are in
/// the order of their numbers, whatever the data.
/// </summary>
internal sealed class ScaledBound
{
    // Numbers beyond this are kept as factors, so that no product overflows.
    private const decimal Largest = 1e14m;

    private readonly List<string> _factors = [];
    private readonly List<string> _units = [];
    private bool _hasSignedFactor;

    /// <param name="bound">The cell.</param>
    /// <param name="valueOf">The value of a part, where the rules alone decide it.</param>
    public ScaledBound(BoundExpression bound, Func<BoundExpression, decimal?> valueOf)
    {
        Take(bound, valueOf);
        _factors.Sort(StringComparer.Ordinal);
        _units.Sort(StringComparer.Ordinal);
    }

    public decimal Number { get; private set; } = 1;

    public bool IsNeverNegative => Number >= 0 && !_hasSignedFactor;

    public bool IsAlwaysNegative => Number < 0 && !_hasSignedFactor;

    /// <summary>By the numbers in the cell itself, which hold for as long as the table does.</summary>
    public static ScaledBound AsWritten(BoundExpression bound) => new(bound, part => (part as BoundNumber)?.Value);

    /// <summary>Whether the numbers alone say which of the two is higher, wherever either is above zero.</summary>
    public bool IsLike(ScaledBound other)
    {
        var haveOneUnit = _units.Count == 0 || other._units.Count == 0 || _units.SequenceEqual(other._units);
        return haveOneUnit && Number >= 0 && other.Number >= 0 && _factors.SequenceEqual(other._factors);
    }

    private static bool IsLengthOfTime(BoundExpression factor) =>
        factor is BoundCall { Function: Builtin.Days or Builtin.Hours };

    private void Take(BoundExpression part, Func<BoundExpression, decimal?> valueOf)
    {
        if (valueOf(part) is { } value && Math.Abs(value) < Largest && Math.Abs(Number) < Largest)
        {
            Number *= value;
            TakeUnit(part is BoundReference parameter ? parameter.Symbol.Unit : (part as BoundNumber)?.Unit);
            return;
        }

        switch (part)
        {
            case BoundNegation negation:
                Number = -Number;
                Take(negation.Operand, valueOf);
                break;
            case BoundBinary { Operator: Operator.Multiply } product:
                Take(product.Left, valueOf);
                Take(product.Right, valueOf);
                break;
            case BoundBinary { Operator: Operator.Divide } quotient:
                Take(quotient.Left, valueOf);
                TakeFactor("/", quotient.Right);
                break;
            default:
                TakeFactor("*", part);
                break;
        }
    }

    private void TakeUnit(Unit? unit)
    {
        if (unit is not null)
        {
            _units.Add(unit.ToString());
        }
    }

    private void TakeFactor(string operation, BoundExpression factor)
    {
        _factors.Add(operation + FormulaPrinter.Print(factor));
        _hasSignedFactor |= !IsLengthOfTime(factor) && factor is not BoundNumber { Value: > 0 };
    }
}
