using TariffDsl.Tables;

namespace TariffDsl.Compilation;

/// <summary>The remainder of exact values.</summary>
internal sealed class ModNode(ColumnNode dividend, ColumnNode divisor) : ColumnNode
{
    protected override AnyColumn? Compute(Frame frame, Lanes lanes)
    {
        var values = dividend.Evaluate(frame, lanes) as Column;
        if (values is null || divisor.Evaluate(frame, lanes) is not Column divisors)
        {
            return null;
        }

        return lanes.Unless(divisors).AnyAreNeeded ? null : ColumnMath.Mod(values, divisors);
    }
}
