using System.Globalization;
using TariffDsl.Time;

namespace TariffDsl.Binding;

/// <summary>Works out what an editor must write to take a value from one unit to another.</summary>
internal static class UnitAdvice
{
    /// <summary>
    /// The factors to write, such as <c>/ 1000 kWh/MWh</c>; null if the units measure different things.
    /// </summary>
    public static string? Factors(Unit found, Unit wanted, string currency)
    {
        var excess = found / wanted;
        var unpaired = excess.Below.ToList();
        var factors = new List<string>();
        foreach (var word in excess.Above)
        {
            var root = UnitName.Read(word, currency).Root;
            if (unpaired.Find(other => UnitName.Read(other, currency).Root == root) is not { } partner)
            {
                return null;
            }

            unpaired.Remove(partner);
            factors.Add(Factor(word, partner, currency));
        }

        return unpaired.Count == 0 && factors.Count > 0 ? string.Join(' ', factors) : null;
    }

    /// <summary>How to get from energy to power or back; null if that is not what tells the units apart.</summary>
    public static string? Hours(Unit found, Unit wanted)
    {
        var excess = found / wanted;
        if (excess is not { Above: [var above], Below: [var below] })
        {
            return null;
        }

        if (UnitName.Read(above).IsEnergy && UnitName.Read(below).IsPower)
        {
            return "energy over time is power: write max(... for h in M) / 1 hour for a peak, "
                + "or / hours(M) for a month's average";
        }

        return UnitName.Read(above).IsPower && UnitName.Read(below).IsEnergy
            ? "power times time is energy: multiply the power by its hours, as in * 1 hour or * hours(M)"
            : null;
    }

    /// <summary>What turns so much per one length of time into so much per another, such as <c>/ 12</c>.</summary>
    public static string Factor(Grain from, Grain to) =>
        (from, to) switch
        {
            (Grain.Year, Grain.Month) => "/ 12",
            (Grain.Year, Grain.Quarter) => "/ 4",
            (Grain.Quarter, Grain.Month) => "/ 3",
            (Grain.Month, Grain.Year) => "* 12",
            (Grain.Quarter, Grain.Year) => "* 4",
            (Grain.Month, Grain.Quarter) => "* 3",
            (Grain.Week, Grain.Day) => "/ 7",
            (Grain.Day, Grain.Week) => "* 7",
            (Grain.Hour, Grain.Interval) => "* hours(i)",
            (_, Grain.Interval) => $"* hours(i) / hours({from.Letter()})",
            (Grain.Interval, _) => $"* hours({to.Letter()}) / hours(i)",
            (_, Grain.Hour) => $"/ hours({from.Letter()})",
            (Grain.Hour, _) => $"* hours({to.Letter()})",
            (_, Grain.Day) => $"/ days({from.Letter()})",
            (Grain.Day, _) => $"* days({to.Letter()})",
            (Grain.Week, _) => $"* days({to.Letter()}) / 7",
            (_, Grain.Week) => $"* sum(1 / days({from.Noun()}(d)) for d in w)",
            _ => $"* days({to.Letter()}) / days({from.Letter()})",
        };

    private static string Factor(string unwanted, string wanted, string currency)
    {
        var exponent = UnitName.Read(unwanted, currency).Exponent - UnitName.Read(wanted, currency).Exponent;
        var size = Math.Pow(10, Math.Abs(exponent)).ToString("0", CultureInfo.InvariantCulture);
        return exponent < 0 ? $"/ {size} {unwanted}/{wanted}" : $"* {size} {wanted}/{unwanted}";
    }
}
