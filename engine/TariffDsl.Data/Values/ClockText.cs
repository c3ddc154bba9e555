using System.Globalization;
using NodaTime;

namespace TariffDsl.Data.Values;

/// <summary>Which of the two hours with one name a row is.</summary>
internal enum Occurrence
{
    First,
    Unknown,
    Second,
}

/// <summary>A time of day as written: <c>13:00</c>, <c>1:00:00 PM EST</c>, <c>T01:00-05:00</c>, <c>HE 14</c>, or a bare number.</summary>
/// <param name="Hour">0 to 25, since hours may be counted by their ends.</param>
/// <param name="Minute">The minutes past it.</param>
/// <param name="HasSeconds">Whether it is some seconds past the minute.</param>
/// <param name="IsBare">Whether it is only a number, which does not say if it is an hour's start or its end.</param>
/// <param name="Zone">Whatever follows it.</param>
internal readonly record struct ClockText(int Hour, int Minute, bool HasSeconds, bool IsBare, string Zone)
{
    private const int LongestDay = 25;

    /// <summary>Some markets star the second of two hours with one number.</summary>
    public Occurrence Occurrence { get; init; } = Occurrence.Unknown;

    public bool IsMidnight => this is { Hour: 0, Minute: 0, HasSeconds: false };

    public static ClockText? Parse(string text)
    {
        var rest = text.AsSpan().Trim().TrimStart("Tt,_").TrimStart();
        rest =
            rest.StartsWith("HE", StringComparison.OrdinalIgnoreCase)
            || rest.StartsWith("HB", StringComparison.OrdinalIgnoreCase)
                ? rest[2..].TrimStart()
                : rest;
        var digits = Digits(ref rest);
        var (hour, minute, seconds) = digits.Length switch
        {
            1 or 2 => (Number(digits), rest is [':', ..] ? Part(ref rest) : 0, rest is [':', ..] ? Part(ref rest) : 0),
            4 or 6 => (Number(digits[..2]), Number(digits[2..4]), Number(digits[4..])),
            _ => (-1, 0, 0),
        };
        var isBare = digits.Length <= 2 && !text.Contains(':');
        if (rest is ['.' or ',', ..])
        {
            rest = rest[1..];
            seconds += Digits(ref rest).ContainsAnyExcept('0') ? 1 : 0;
        }

        var zone = rest.Trim().ToString();
        var half = zone.Split(default(char[]), 2, StringSplitOptions.TrimEntries);
        if (half[0].ToUpperInvariant() is "AM" or "PM" or "A.M." or "P.M.")
        {
            (hour, zone, isBare) = (
                hour is >= 1 and <= 12 ? (hour % 12) + (half[0][0] is 'p' or 'P' ? 12 : 0) : -1,
                half.Length > 1 ? half[1] : "",
                false
            );
        }

        var occurrence = zone switch
        {
            "*" or "X" or "x" or "B" or "b" => Occurrence.Second,
            "A" or "a" => Occurrence.First,
            _ => Occurrence.Unknown,
        };
        return hour is >= 0 and <= LongestDay && minute is >= 0 and < 60 && seconds >= 0
            ? new ClockText(hour, minute, seconds > 0, isBare, occurrence == Occurrence.Unknown ? zone : "")
            {
                Occurrence = occurrence,
            }
            : null;
    }

    /// <summary>The zone that a label stands for: an offset, UTC, one of the home zone's abbreviations, or a name such as America/Chicago.</summary>
    public static DateTimeZone? ZoneOf(string label, DateTimeZone home, LocalDate date)
    {
        var name = label.Trim('(', ')').ToUpperInvariant().Replace('\u2212', '-');
        var shift =
            name is "Z" ? ""
            : name.StartsWith("UTC", StringComparison.Ordinal) || name.StartsWith("GMT", StringComparison.Ordinal)
                ? name[3..].Trim()
            : name;
        if (shift.Length == 0 || OffsetOf(shift) is not null)
        {
            return DateTimeZone.ForOffset(OffsetOf(shift) ?? Offset.Zero);
        }

        foreach (
            var interval in home.GetZoneIntervals(
                Instant.FromUtc(date.Year, 1, 1, 0, 0),
                Instant.FromUtc(date.Year + 1, 1, 1, 0, 0)
            )
        )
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

        // CET/CEST is the prevailing time of a zone that has both.
        if (
            name.Split('/') is [{ Length: > 0 } winter, { Length: > 0 } summer]
            && ZoneOf(winter, home, date) is not null
            && ZoneOf(summer, home, date) is not null
        )
        {
            return home;
        }

        return label.Contains('/') ? DateTimeZoneProviders.Tzdb.GetZoneOrNull(label) : null;
    }

    /// <summary>Whether two zones are fixed offsets, and not the same one.</summary>
    public static bool AreOtherOffsets(DateTimeZone one, DateTimeZone other) =>
        one.MinOffset == one.MaxOffset && other.MinOffset == other.MaxOffset && one.MinOffset != other.MinOffset;

    public static Offset? OffsetOf(string text)
    {
        var rest = text.AsSpan(text is ['+' or '-', ..] ? 1 : 0);
        var digits = Digits(ref rest);
        var (hours, minutes) = digits.Length switch
        {
            1 or 2 => (Number(digits), rest is [':', ..] ? Part(ref rest) : 0),
            3 or 4 => (Number(digits[..^2]), Number(digits[^2..])),
            _ => (-1, 0),
        };
        return rest.IsEmpty && hours is >= 0 and <= 14 && minutes is >= 0 and < 60
            ? Offset.FromSeconds((text[0] == '-' ? -60 : 60) * ((hours * 60) + minutes))
            : null;
    }

    private static ReadOnlySpan<char> Digits(scoped ref ReadOnlySpan<char> rest)
    {
        var digits = rest.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? rest[..end] : rest;
        rest = rest[digits.Length..];
        return digits;
    }

    /// <summary>The two digits after a colon; negative if they are not there.</summary>
    private static int Part(ref ReadOnlySpan<char> rest)
    {
        rest = rest[1..];
        return Digits(ref rest) is { Length: 2 } digits ? Number(digits) : -1;
    }

    private static int Number(ReadOnlySpan<char> digits) =>
        digits.IsEmpty ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);
}
