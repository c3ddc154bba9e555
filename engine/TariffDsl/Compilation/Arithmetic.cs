using System.Runtime.CompilerServices;

namespace TariffDsl.Compilation;

/// <summary>
/// The arithmetic that compiled formulas call. It is kept out of line, which makes each formula much quicker to
/// compile.
/// </summary>
internal static class Arithmetic
{
    private const int GuardDigits = 10;
    private const int SoundDigits = 21;
    private const int MostPlaces = 28;
    private const int LargestWhole = int.MaxValue;

    /// <summary>
    /// Rounds half away from zero, after settling the digits that a cut-off quotient such as 1/3 leaves a hair short.
    /// </summary>
    public static decimal Round(decimal value, int places)
    {
        if (!Residue.IsLong(value))
        {
            return RoundExact(value, places);
        }

        // A large value has fewer places to spare, so its residue lies further to the left.
        var soundPlaces = SoundDigits - (int)Math.Log10(Math.Max(Math.Abs((double)value), 1e-4));
        var guardPlaces = soundPlaces > places + 1L ? Math.Min(places + GuardDigits, soundPlaces) : MostPlaces;
        var settled = Math.Round(value, Math.Clamp(guardPlaces, 0, MostPlaces), MidpointRounding.AwayFromZero);
        return RoundExact(settled, places);
    }

    /// <summary>Rounds half away from zero a value whose every digit is right.</summary>
    public static decimal RoundExact(decimal value, int places)
    {
        if (places >= 0)
        {
            return Math.Round(value, Math.Min(places, MostPlaces), MidpointRounding.AwayFromZero);
        }

        var step = Pow(10, -places);
        return Math.Round(value / step, MidpointRounding.AwayFromZero) * step;
    }

    public static decimal Floor(decimal value) => Math.Floor(value);

    public static decimal Ceiling(decimal value) => Math.Ceiling(value);

    /// <summary>The remainder with the sign of the divisor, as in spreadsheets.</summary>
    public static decimal Mod(decimal value, decimal divisor)
    {
        var rest = value % divisor;
        if (IsZero(rest))
        {
            return 0;
        }

        return Math.Sign(rest) == Math.Sign(divisor) ? rest : rest + divisor;
    }

    public static decimal Pow(decimal value, int power)
    {
        var result = 1m;
        for (var left = Math.Abs((long)power); left > 0; left >>= 1)
        {
            result = (left & 1) == 1 ? result * value : result;
            value = left > 1 ? value * value : value;
        }

        return power < 0 ? 1 / result : result;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static decimal Add(decimal left, decimal right) => left + right;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static decimal Subtract(decimal left, decimal right) => left - right;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static decimal Multiply(decimal left, decimal right) => left * right;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Compare(decimal left, decimal right) => decimal.Compare(left, right);

    /// <summary>Whether a value is a whole number that an <c>int</c> can hold, whatever its sign.</summary>
    public static bool IsSmallWhole(decimal value) => value == Math.Floor(value) && Math.Abs(value) <= LargestWhole;

    public static bool IsZero(decimal value) => Math.Sign(value) == 0;
}
