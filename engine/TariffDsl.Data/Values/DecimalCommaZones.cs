using NodaTime.TimeZones;

namespace TariffDsl.Data.Values;

/// <summary>Knows the time zones of the countries where <c>2,139</c> usually means a little over two.</summary>
internal static class DecimalCommaZones
{
    private const string Countries =
        "AD AL AM AO AR AT AZ BA BE BG BO BR BY CI CL CM CO CR CU CY CZ DE DK DZ EC EE ES FI FO FR GE GL GR HR HU ID "
        + "IS IT KG KZ LT LU LV MA MC MD ME MK MZ NL NO PL PT PY RO RS RU SE SI SK SM SN TN TR UA UY UZ VE VN ZA";

    public static bool Contains(string zone)
    {
        var source = TzdbDateTimeZoneSource.Default;
        var places = source.ZoneLocations ?? [];
        source.CanonicalIdMap.TryGetValue(zone, out var canonical);
        var place = places.FirstOrDefault(place => place.ZoneId == zone)
            ?? places.FirstOrDefault(place => place.ZoneId == canonical);
        return place is not null && Countries.Split(' ').Contains(place.CountryCode);
    }
}
