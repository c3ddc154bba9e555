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

/// <summary>
/// A time of day as written: <c>13:00</c>, <c>1:00:00 PM EST</c>, <c>T01:00-05:00</c>, <c>HE 14</c>, or a bare number.
/// </summary>
/// <param name="Hour">0 to 25, since hours may be counted by their ends.</param>
/// <param name="Minute">The minutes past it.</param>
/// <param name="Second">The seconds past that, with any fraction rounded up.</param>
/// <param name="IsBare">Whether it is only a number, which does not say if it is an hour's start or its end.</param>
/// <param name="Zone">Whatever follows it.</param>
internal readonly record struct ClockText(int Hour, int Minute, int Second, bool IsBare, string Zone)
{
    private const int LongestDay = 25;

    /// <summary>Stands for a number that is not written as it should be. It fails every check of a range.</summary>
    private const int Malformed = -1;

    /// <summary>Some markets star the second of two hours with one number.</summary>
    public Occurrence Occurrence { get; init; } = Occurrence.Unknown;

    public bool HasSeconds => Second > 0;

    public bool IsMidnight => this is { Hour: 0, Minute: 0, HasSeconds: false };

    public static ClockText? Parse(string text)
    {
        var rest = WithoutPrefix(text);
        var digits = Digits(ref rest);
        var (hour, minute, seconds) = digits.Length switch
        {
            1 or 2 => (Number(digits), AfterColon(ref rest), AfterColon(ref rest)),
            4 or 6 => (Number(digits[..2]), Number(digits[2..4]), Number(digits[4..])),
            _ => (Malformed, 0, 0),
        };
        var fraction = FractionRoundedUp(ref rest);

        var isBare = digits.Length <= 2 && !text.Contains(':');
        var suffix = rest.Trim().ToString();
        var words = suffix.Split(default(char[]), 2, StringSplitOptions.TrimEntries);
        if (words[0].ToUpperInvariant() is "AM" or "PM" or "A.M." or "P.M.")
        {
            hour = FromTwelveHourClock(hour, isAfternoon: words[0][0] is 'p' or 'P');
            suffix = words.Length > 1 ? words[1] : "";
            isBare = false;
        }

        if (hour is < 0 or > LongestDay || minute is < 0 or >= 60 || seconds is < 0 or >= 60)
        {
            return null;
        }

        var occurrence = OccurrenceMarkedBy(suffix);
        var zone = occurrence == Occurrence.Unknown ? suffix : "";
        return new ClockText(hour, minute, seconds + fraction, isBare, zone) { Occurrence = occurrence };
    }

    /// <summary>On a date, whose next midnight is 24:00.</summary>
    public LocalDateTime On(LocalDate date) =>
        date.AtMidnight().PlusHours(Hour).PlusMinutes(Minute).PlusSeconds(Second);

    public static Offset? OffsetOf(string text)
    {
        var rest = text.AsSpan(text is ['+' or '-', ..] ? 1 : 0);
        var digits = Digits(ref rest);
        var (hours, minutes) = digits.Length switch
        {
            1 or 2 => (Number(digits), AfterColon(ref rest)),
            3 or 4 => (Number(digits[..^2]), Number(digits[^2..])),
            _ => (Malformed, 0),
        };
        if (!rest.IsEmpty || hours is < 0 or > 14 || minutes is < 0 or >= 60)
        {
            return null;
        }

        var sign = text[0] == '-' ? -1 : 1;
        return Offset.FromHoursAndMinutes(sign * hours, sign * minutes);
    }

    private static ReadOnlySpan<char> WithoutPrefix(string text)
    {
        var rest = text.AsSpan().Trim().TrimStart("Tt,_").TrimStart();
        var namesSide =
            rest.StartsWith("HE", StringComparison.OrdinalIgnoreCase)
            || rest.StartsWith("HB", StringComparison.OrdinalIgnoreCase);
        return namesSide ? rest[2..].TrimStart() : rest;
    }

    private static int FromTwelveHourClock(int hour, bool isAfternoon)
    {
        if (hour is < 1 or > 12)
        {
            return Malformed;
        }

        return (hour % 12) + (isAfternoon ? 12 : 0);
    }

    private static Occurrence OccurrenceMarkedBy(string suffix) =>
        suffix switch
        {
            "*" or "X" or "x" or "B" or "b" => Occurrence.Second,
            "A" or "a" => Occurrence.First,
            _ => Occurrence.Unknown,
        };

    /// <summary>Takes a fraction of a second off the text.</summary>
    private static int FractionRoundedUp(ref ReadOnlySpan<char> rest)
    {
        if (rest is not ['.' or ',', ..])
        {
            return 0;
        }

        rest = rest[1..];
        return Digits(ref rest).ContainsAnyExcept('0') ? 1 : 0;
    }

    private static ReadOnlySpan<char> Digits(scoped ref ReadOnlySpan<char> rest)
    {
        var end = rest.IndexOfAnyExceptInRange('0', '9');
        var digits = end < 0 ? rest : rest[..end];
        rest = rest[digits.Length..];
        return digits;
    }

    /// <summary>Takes a colon and its two digits off the text; 0 if there is no colon.</summary>
    private static int AfterColon(ref ReadOnlySpan<char> rest)
    {
        if (rest is not [':', ..])
        {
            return 0;
        }

        rest = rest[1..];
        var digits = Digits(ref rest);
        return digits.Length == 2 ? Number(digits) : Malformed;
    }

    private static int Number(ReadOnlySpan<char> digits) =>
        digits.IsEmpty ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);
}
