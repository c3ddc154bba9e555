namespace TariffDsl.Data.Files.GreenButton;

/// <summary>What the numbers of ESPI's lists stand for.</summary>
internal static class EspiCodes
{
    /// <summary>The units in which energy, gas and water are sold.</summary>
    public static string? UsageUnit(int uom) =>
        uom switch
        {
            31 => "J",
            42 or 166 or 167 => "m3",
            72 => "Wh",
            119 or 120 => "ft3",
            128 => "gal",
            130 => "impgal",
            132 => "Btu",
            134 => "L",
            169 => "therm",
            _ => null,
        };

    public static string? OtherUnit(int uom) =>
        uom switch
        {
            5 => "A",
            29 => "V",
            38 => "W",
            61 => "VA",
            63 => "VAr",
            71 => "VAh",
            73 => "VArh",
            _ => null,
        };

    public static bool IsPower(int uom) => OtherUnit(uom) is "W" or "VA" or "VAr";

    /// <summary>Whether an accumulationBehaviour is 'deltaData', or is not stated.</summary>
    public static bool IsPerInterval(int accumulation) => accumulation is 0 or 4;

    public static string? Extreme(int dataQualifier) =>
        dataQualifier switch
        {
            8 => "maximum",
            9 => "minimum",
            _ => null,
        };

    /// <summary>Null for a quality that says the reading was measured, or says nothing.</summary>
    public static string? Doubt(int quality) =>
        quality switch
        {
            7 => "edited by hand",
            8 or 9 => "estimated",
            10 => "questionable",
            11 => "derived",
            12 => "forecast",
            13 => "of mixed quality",
            15 => "adjusted for weather",
            _ => null,
        };

    /// <summary>The letters for an ISO 4217 number; for one that is not known, words that no unit converts from.</summary>
    public static string Currency(int number) =>
        number switch
        {
            36 => "AUD",
            124 => "CAD",
            156 => "CNY",
            208 => "DKK",
            356 => "INR",
            392 => "JPY",
            410 => "KRW",
            484 => "MXN",
            554 => "NZD",
            578 => "NOK",
            643 => "RUB",
            752 => "SEK",
            756 => "CHF",
            826 => "GBP",
            840 => "USD",
            978 => "EUR",
            _ => $"currency {number}",
        };
}
