namespace TariffDsl.Tables;

/// <summary>Rounds a wide column to so few places that it is an ordinary one again.</summary>
internal static class WideRounding
{
    // Decimals settle what may be a residue before they round. These shares of a step and of the value cover that.
    private const double NearOfStep = 1e-9;
    private const double NearOfValue = 1e-19;

    private const double PerPart = 1e-14;

    /// <summary>Null if the digits do not fit, or if a value is a hair from where rounding tips over.</summary>
    public static Column? Round(WideColumn column, int places, MidpointRounding mode)
    {
        if (places >= WideNumber.PartPlaces)
        {
            return null;
        }

        var numbers = column.Numbers;
        var room = Scratch.Take(numbers.Length);
        var digits = room.AsSpan();
        for (var i = 0; i < digits.Length; i++)
        {
            if (DigitsOf(numbers[i], places, mode) is not { } rounded)
            {
                return null;
            }

            digits[i] = rounded;
        }

        return Column.Measured(room, places);
    }

    private static long? DigitsOf(WideNumber number, int places, MidpointRounding mode)
    {
        if (!ScaledDigits.TryRaise(number.Whole, places + 1, out var withRoomToSpare))
        {
            return null;
        }

        var step = ScaledDigits.PowersOfTen[WideNumber.PartPlaces - places];
        var below = (withRoomToSpare / 10) + (number.High / step);
        var rest = number.High % step;
        if (rest == 0 && number.Low == 0)
        {
            return below;
        }

        var roundsToNearest = mode == MidpointRounding.AwayFromZero;
        if (roundsToNearest && rest * 2 == step && number.Low == 0)
        {
            return number.IsNegative ? below : below + 1;
        }

        var share = (rest + (number.Low * PerPart)) / step;
        var fromTipping = roundsToNearest ? Math.Abs(share - 0.5) : Math.Min(share, 1 - share);
        if (fromTipping < NearOfStep + (Math.Abs(below) * NearOfValue))
        {
            return null;
        }

        var goesUp = roundsToNearest ? share > 0.5 : mode == MidpointRounding.ToPositiveInfinity;
        return goesUp ? below + 1 : below;
    }
}
