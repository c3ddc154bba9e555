using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>A product. Where one of its <paramref name="gates"/> is zero, nothing after it is needed.</summary>
internal sealed class ProductNode(ColumnNode[] gates, ColumnNode[] factors, ColumnNode[] divisors) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        var product = new Product();
        foreach (var gate in gates)
        {
            var values = gate.Evaluate(frame, lanes);
            if (Widening.WithSignsOf(values) is not { } signs || !product.TryMultiply(values))
            {
                return null;
            }

            lanes = lanes.Where(signs);
        }

        if (!lanes.AnyAreNeeded)
        {
            return Column.Zero;
        }

        // Divisors come first, since those with no exact reciprocal may rule a column out.
        List<AnyColumn>? inexact = null;
        foreach (var divisor in divisors)
        {
            var values = divisor.Evaluate(frame, lanes);
            if (ColumnMath.Reciprocal(values as Column) is { } reciprocal)
            {
                product.TryMultiply(reciprocal);
            }
            else if (frame.MayWiden && Widening.WithSignsOf(values) is { } signs && !lanes.Unless(signs).AnyAreNeeded)
            {
                (inexact ??= []).Add(values!);
            }
            else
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

        // Dividing last cuts digits off only once they can no longer be magnified.
        return inexact is null ? product.Result : inexact.Aggregate(product.Result, Widening.Divide);
    }

    // Uniform factors are gathered apart, so that together they take one pass over the lanes.
    private struct Product()
    {
        private Column _uniform = Column.One;
        private AnyColumn? _varying = Column.One;

        public readonly AnyColumn? Result => Widening.Multiply(_varying, _uniform);

        public bool TryMultiply(AnyColumn? factor)
        {
            if (factor is Column { IsUniform: true } same && ColumnMath.Multiply(_uniform, same) is { } uniform)
            {
                _uniform = uniform.Tightened();
            }
            else
            {
                _varying = Widening.Multiply(_varying, factor);
            }

            return _varying is not null;
        }
    }
}
