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

    private readonly Multipliers _whole = new(slots.Count);
    private readonly Multipliers _high = new(slots.Count);
    private readonly Multipliers _low = new(slots.Count);

    // The lanes whose rates have not been worked out, in order.
    private ArraySegment<int> _unknown = Enumerable.Range(0, slots.Count).ToArray();

    /// <summary>Works out every rate, so that one that is lacking stops the run whatever its weight.</summary>
    public void RequireAll() => WorkOutFor(Column.One);

    /// <summary>
    /// The sum of each weight times its rate. A rate is only worked out where its weight is not zero.
    /// </summary>
    /// <exception cref="OverflowException">A rate or the sum is too large to be worked out this way.</exception>
    public decimal Times(Column weights)
    {
        if (weights.IsZero)
        {
            return 0;
        }

        WorkOutFor(weights);
        return Join(_whole.Times(weights), _high.Times(weights), _low.Times(weights), weights.Scale);
    }

    /// <summary>Adds each weight times its rate to the cell of its slot.</summary>
    public void AddProducts(Column weights, decimal[] cells)
    {
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] += weights.DigitsAt(i) == 0 ? 0 : weights[i] * rates.At(slots.First + i);
        }
    }

    private static decimal Join(decimal whole, decimal high, decimal low, int scale) =>
        Arithmetic.IsZero(whole) && Arithmetic.IsZero(high) && Arithmetic.IsZero(low)
            ? 0
            : ((low * 1e-28m) + (high * 1e-14m) + whole) * Packed.ToDecimal(1, scale);

    // A failure may leave a lane in the list twice, which does no harm.
    private void WorkOutFor(Column weights)
    {
        var lanes = _unknown.AsSpan();
        var left = 0;
        foreach (var lane in lanes)
        {
            if (weights.DigitsAt(lane) == 0)
            {
                lanes[left++] = lane;
            }
            else
            {
                Cut(lane, rates.At(slots.First + lane));
            }
        }

        _unknown = _unknown[..left];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Cut(int lane, decimal rate)
    {
        if (Arithmetic.IsZero(rate))
        {
            return;
        }

        var whole = Math.Abs(rate) < PartSize ? (long)rate : throw new OverflowException();
        var rest = (rate - whole) * PartSize;
        var high = (long)rest;
        _whole.Set(lane, whole);
        _high.Set(lane, high);
        _low.Set(lane, (long)((rest - high) * PartSize));
    }
}
