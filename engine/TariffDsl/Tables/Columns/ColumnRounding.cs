using System.Runtime.CompilerServices;

namespace TariffDsl.Tables;

/// <summary>Rounds a column to fewer places.</summary>
internal static class ColumnRounding
{
    public static Column? Round(Column? column, int places, MidpointRounding mode)
    {
        if (column is null || column.Scale <= places)
        {
            return column;
        }

        var step = ScaledDigits.PowersOfTen[column.Scale - places];
        var room = Scratch.Take(column.Digits.Length);
        Divide(column.Digits, step, mode, room);
        return Column.Measured(room, places);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Divide(ReadOnlySpan<long> digits, long step, MidpointRounding mode, Span<long> result)
    {
        // Division cuts towards zero, so a value is first moved away from zero by as much as rounding should carry.
        var (carriedUp, carriedDown) = mode switch
        {
            MidpointRounding.ToPositiveInfinity => (step - 1, 0),
            MidpointRounding.ToNegativeInfinity => (0, step - 1),
            _ => (step / 2, step / 2),
        };
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = (digits[i] >= 0 ? digits[i] + carriedUp : digits[i] - carriedDown) / step;
        }
    }
}
