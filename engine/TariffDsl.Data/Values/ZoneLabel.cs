using NodaTime;

namespace TariffDsl.Data.Values;

/// <summary>Reads an offset, UTC, an abbreviation of the home zone, or a name such as America/Chicago.</summary>
internal static class ZoneLabel
{
    /// <summary>The zone that a label stands for; null if it is not known.</summary>
    public static DateTimeZone? Read(string label, DateTimeZone home, LocalDate date)
    {
        var name = label.Trim('(', ')').ToUpperInvariant().Replace('\u2212', '-');
        if (OffsetNamed(name) is { } offset)
        {
            return DateTimeZone.ForOffset(offset);
        }

        if (Abbreviated(name, home, date.Year) is { } zone)
        {
            return zone;
        }

        if (NamesBothSeasons(name, home, date))
        {
            return home;
        }

        return label.Contains('/') ? DateTimeZoneProviders.Tzdb.GetZoneOrNull(label) : null;
    }

    /// <summary>Whether two zones are fixed offsets, and not the same one.</summary>
    public static bool AreOtherOffsets(DateTimeZone one, DateTimeZone other) =>
        IsFixed(one) && IsFixed(other) && one.MinOffset != other.MinOffset;

    private static bool IsFixed(DateTimeZone zone) => zone.MinOffset == zone.MaxOffset;

    private static Offset? OffsetNamed(string name)
    {
        var startsWithUtc =
            name.StartsWith("UTC", StringComparison.Ordinal) || name.StartsWith("GMT", StringComparison.Ordinal);
        var shift = startsWithUtc ? name[3..].Trim() : name;
        return name == "Z" || shift.Length == 0 ? Offset.Zero : ClockText.OffsetOf(shift);
    }

    private static DateTimeZone? Abbreviated(string name, DateTimeZone home, int year)
    {
        var start = Instant.FromUtc(year, 1, 1, 0, 0);
        var end = Instant.FromUtc(year + 1, 1, 1, 0, 0);
        foreach (var interval in home.GetZoneIntervals(start, end))
        {
            if (interval.Name == name)
            {
                return DateTimeZone.ForOffset(interval.WallOffset);
            }

            // ET and EPT are the prevailing time of a zone that has EST.
            if (interval.Name is [var region, 'S', 'T'] && (name == $"{region}T" || name == $"{region}PT"))
            {
                return home;
            }
        }

        return null;
    }

    // CET/CEST is the prevailing time of a zone that has both.
    private static bool NamesBothSeasons(string name, DateTimeZone home, LocalDate date) =>
        name.Split('/') is [{ Length: > 0 } winter, { Length: > 0 } summer]
        && Read(winter, home, date) is not null
        && Read(summer, home, date) is not null;
}
