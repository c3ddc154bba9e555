namespace TariffDsl.Binding;

/// <summary>The measures in which gas, heat and water are sold, where two differ by a power of ten.</summary>
internal static class TradeMeasures
{
    /// <summary>Null unless both are such measures, of one family.</summary>
    public static int? ExponentBetween(string from, string to) =>
        Read(from) is { } one && Read(to) is { } other && one.Root == other.Root ? one.Exponent - other.Exponent : null;

    // MBtu and Mgal are left out: their M is a thousand to some and a million to others.
    private static UnitName? Read(string measure) =>
        measure.Trim().ToUpperInvariant() switch
        {
            "FT3" or "FT³" or "CF" => new("ft3", 0),
            "CCF" or "HCF" => new("ft3", 2),
            "MCF" => new("ft3", 3),
            "BTU" => new("Btu", 0),
            "THERM" or "THERMS" => new("Btu", 5),
            "MMBTU" or "DTH" => new("Btu", 6),
            "L" or "LITRE" or "LITRES" or "LITER" or "LITERS" => new("L", 0),
            "M3" or "M³" or "KL" => new("L", 3),
            "GAL" or "GALLON" or "GALLONS" => new("gal", 0),
            "KGAL" => new("gal", 3),
            _ => null,
        };
}
