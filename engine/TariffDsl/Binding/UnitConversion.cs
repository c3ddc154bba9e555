using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>
/// Takes a value from the unit of a header or a setting to that of the pack's name, by an exact ratio.
/// </summary>
/// <param name="Times">What to multiply by.</param>
/// <param name="Over">What to divide by afterwards, since a twelfth is no decimal.</param>
internal sealed record UnitConversion(decimal Times, decimal Over)
{
    private const int LargestExponent = 18;

    public static UnitConversion None { get; } = new(1, 1);

    /// <summary>Null if no fixed ratio takes the one unit to the other.</summary>
    public static UnitConversion? Find(string written, Symbol symbol, string currency) =>
        AsWritten(written, symbol, currency)
        ?? Respelt(written, symbol, currency)
        ?? None.Shifted(TradeMeasures.ExponentBetween(written, symbol.Unit.ToString()));

    /// <summary>
    /// What takes a sum such as <c>$000</c> or <c>cents</c> to the currency; null if it is no such sum.
    /// </summary>
    public static UnitConversion? ToCurrency(string written, string currency)
    {
        if (UnitSpelling.Read(written, currency) is not { } from || Unit.Parse(currency) is not { } to)
        {
            return null;
        }

        return None.Shifted(ExponentBetween(from.Unit, to, currency) + from.Exponent);
    }

    public decimal Apply(decimal value) => Over == 1 ? value * Times : value * Times / Over;

    private static UnitConversion? AsWritten(string written, Symbol symbol, string currency)
    {
        var saysPercent = written.Trim().ToUpperInvariant() is "%" or "PERCENT" or "PER CENT" or "PCT" or "IN %";
        if (symbol.Unit.IsNone && saysPercent)
        {
            return new UnitConversion(0.01m, 1);
        }

        if (Unit.Parse(SpellOutSigns(written, currency)) is not { } unit)
        {
            return null;
        }

        var isPercentage = symbol.Unit.IsNone && written.TrimStart().StartsWith('%');
        var exponent = ExponentBetween(unit, symbol.Unit, currency) - (isPercentage ? 2 : 0);
        return OfTime(unit, symbol)?.Shifted(exponent);
    }

    // The pack's unit is respelt too, since it may be in Dth or mills itself.
    private static UnitConversion? Respelt(string written, Symbol symbol, string currency)
    {
        var from = UnitSpelling.Read(written, currency);
        var to = UnitSpelling.Read(symbol.Unit.IsNone ? "ratio" : symbol.Unit.ToString(), currency);
        if (from is null || to is null)
        {
            return null;
        }

        // A time that the pack abbreviates, as in USD/kW-mo, is a name to its formulas, and is never converted.
        if (!to.Unit.Time.IsNone && !to.Unit.Time.Equals(from.Unit.Time))
        {
            return null;
        }

        var time = to.Unit.Time.IsNone ? OfTime(from.Unit, symbol) : None;
        return time?.Shifted(ExponentBetween(from.Unit, to.Unit, currency) + from.Exponent - to.Exponent);
    }

    private static string SpellOutSigns(string written, string currency)
    {
        var sign = currency switch
        {
            "EUR" => "€",
            "GBP" => "£",
            _ => "$",
        };
        return written
            .Replace(sign, currency, StringComparison.Ordinal)
            .Replace("¢", "cents", StringComparison.Ordinal);
    }

    /// <summary>The power of ten between two units; null if they differ by more than that.</summary>
    private static int? ExponentBetween(Unit from, Unit to, string currency)
    {
        var ratio = from / to;
        var above = ratio.Above.Select(word => UnitName.Read(word, currency)).ToList();
        var below = ratio.Below.Select(word => UnitName.Read(word, currency)).ToList();
        var haveSameRoots = above
            .Select(name => name.Root)
            .Order()
            .SequenceEqual(below.Select(name => name.Root).Order());
        return haveSameRoots ? above.Sum(name => name.Exponent) - below.Sum(name => name.Exponent) : null;
    }

    private static UnitConversion? OfTime(Unit written, Symbol symbol)
    {
        if (written.Time.IsNone)
        {
            return None;
        }

        if (!symbol.Time.IsNone)
        {
            return OfRatio(written.Time / symbol.Time);
        }

        // Where the pack names no time there is nothing to convert to.
        // The written one may only say what the index says.
        var isCountOfSteps = written.IsNone && !written.Time.IsRate;
        var isPerOwnStep = written.Time.Equals(TimeUnit.OnePer(symbol.Grain ?? Grain.Period));
        return isCountOfSteps || isPerOwnStep ? None : null;
    }

    // Years, quarters and months are whole months, and weeks are whole days. A day is not always 24 hours.
    private static UnitConversion? OfRatio(TimeUnit ratio)
    {
        var months = ratio.PowerOf(Grain.Month) + ratio.PowerOf(Grain.Quarter) + ratio.PowerOf(Grain.Year);
        var days = ratio.PowerOf(Grain.Day) + ratio.PowerOf(Grain.Week);
        var isExact = ratio.Grains.All(grain => grain > Grain.Hour && Math.Abs(ratio.PowerOf(grain)) <= 2);
        if (months != 0 || days != 0 || !isExact)
        {
            return null;
        }

        return None.Scaled(12, ratio.PowerOf(Grain.Year))
            .Scaled(3, ratio.PowerOf(Grain.Quarter))
            .Scaled(7, ratio.PowerOf(Grain.Week));
    }

    private UnitConversion? Shifted(int? exponent)
    {
        if (exponent is not { } places || Math.Abs(places) > LargestExponent)
        {
            return null;
        }

        return this with
        {
            Times = Times * (decimal)Math.Pow(10, places),
        };
    }

    private UnitConversion Scaled(int steps, int power)
    {
        var factor = (decimal)Math.Pow(steps, Math.Abs(power));
        return power > 0 ? this with { Times = Times * factor } : this with { Over = Over * factor };
    }
}
