using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>A product. Where one of its <paramref name="gates"/> is zero, nothing after it is needed.</summary>
internal sealed class ProductNode(ColumnNode[] gates, ColumnNode[] factors, ColumnNode[] divisors) : ColumnNode
{
    protected override Column? Compute(Frame frame, Lanes lanes)
    {
        var product = new Product();
        foreach (var gate in gates)
        {
            if (gate.Evaluate(frame, lanes) is not { } values || !product.TryMultiply(values))
            {
                return null;
            }

            lanes = lanes.Where(values);
        }

        if (!lanes.AnyAreNeeded)
        {
            return Column.Zero;
        }

        // Divisors come first, since most have no exact reciprocal.
        foreach (var divisor in divisors)
        {
            if (!product.TryMultiply(ColumnMath.Reciprocal(divisor.Evaluate(frame, lanes))))
            {
                return null;
            }
        }

        foreach (var factor in factors)
        {
            if (!product.TryMultiply(factor.Evaluate(frame, lanes)))
            {
                return null;
            }
        }

        return product.Result;
    }

    // Uniform factors are gathered apart, so that together they take one pass over the lanes.
    private struct Product()
    {
        private Column? _uniform = Column.One;
        private Column? _varying = Column.One;

        public readonly Column? Result => ColumnMath.Multiply(_varying, _uniform);

        public bool TryMultiply(Column? factor)
        {
            if (factor is { IsUniform: true })
            {
                _uniform = ColumnMath.Multiply(_uniform, factor)?.Tightened();
                return _uniform is not null;
            }

            _varying = ColumnMath.Multiply(_varying, factor);
            return _varying is not null;
        }
    }
}
