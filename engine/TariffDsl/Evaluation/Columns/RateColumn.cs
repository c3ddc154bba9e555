using System.Runtime.CompilerServices;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>
/// A rate for each slot of a billing period, cut into integers so that it multiplies a column without rounding.
/// </summary>
internal sealed class RateColumn(Operand rates, SlotRange slots)
{
    // Two such parts hold all 28 places of a decimal, and a period's products of them stay within 128 bits.
    private const decimal PartSize = 1e14m;

    private readonly Parts[] _parts = new Parts[slots.Count];

    /// <summary>Works out every rate, so that one that is lacking stops the run whatever its weight.</summary>
    public void RequireAll()
    {
        for (var i = 0; i < _parts.Length; i++)
        {
            _parts[i] = Cut(rates.At(slots.First + i));
        }
    }

    /// <summary>
    /// The sum of each weight times its rate. A rate is only worked out where its weight is not zero.
    /// </summary>
    /// <exception cref="OverflowException">A rate or the sum is too large to be worked out this way.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public decimal Times(Column weights)
    {
        var whole = Int128.Zero;
        var high = Int128.Zero;
        var low = Int128.Zero;
        var lanes = weights.IsZero ? 0 : _parts.Length;
        for (var i = 0; i < lanes; i++)
        {
            var weight = weights.DigitsAt(i);
            if (weight != 0)
            {
                ref var rate = ref _parts[i];
                if (!rate.IsKnown)
                {
                    rate = Cut(rates.At(slots.First + i));
                }

                whole += Math.BigMul(weight, rate.Whole);
                high += Math.BigMul(weight, rate.High);
                low += Math.BigMul(weight, rate.Low);
            }
        }

        return Join(whole, high, low, weights.Scale);
    }

    /// <summary>Adds each weight times its rate to the cell of its slot.</summary>
    public void AddProducts(Column weights, decimal[] cells)
    {
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] += weights.DigitsAt(i) == 0 ? 0 : weights[i] * rates.At(slots.First + i);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Parts Cut(decimal rate)
    {
        var whole = Math.Abs(rate) < PartSize ? (long)rate : throw new OverflowException();
        var rest = (rate - whole) * PartSize;
        return new Parts(whole, (long)rest, (long)((rest - (long)rest) * PartSize), IsKnown: true);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static decimal Join(Int128 whole, Int128 high, Int128 low, int scale) =>
        (whole | high | low) == 0
            ? 0
            : (((decimal)low * 1e-28m) + ((decimal)high * 1e-14m) + (decimal)whole) * Packed.ToDecimal(1, scale);

    private readonly record struct Parts(long Whole, long High, long Low, bool IsKnown);
}
