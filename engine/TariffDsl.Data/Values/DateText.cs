using System.Globalization;
using NodaTime;
using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Data.Values;

internal enum DateOrder
{
    MonthFirst,
    DayFirst,
}

/// <summary>Reads the dates, months, quarters and years of one table, as people and spreadsheets write them.</summary>
internal sealed class DateText(DateOrder? stated)
{
    // Spreadsheet day numbers for 1954 to 2118. Smaller numbers are more likely a year or a mistake.
    private const int FirstSerial = 20_000;
    private const int LastSerial = 80_000;
    private const int FirstShortYear = 1970;

    private static readonly LocalDate SerialOrigin = new(1899, 12, 30);

    /// <summary>The first date that was read month first although it would be another date read day first.</summary>
    public string? FirstAssumed { get; private set; }

    /// <summary>Whether some date could only be read month first.</summary>
    public bool IsMonthFirstProved { get; private set; }

    public static int? Whole(string text) =>
        text.Length <= 12
        && decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
        && number % 1 == 0
        && number <= int.MaxValue
            ? (int)number
            : null;

    /// <summary>A month's number, from its name in English or the first three or more letters of it.</summary>
    public static int? MonthNamed(string word) =>
        IndexOfName(CultureInfo.InvariantCulture.DateTimeFormat.MonthNames, word) is >= 0 and var index
            ? index + 1
            : null;

    public static LocalDate? DateOf(int? year, int? month, int? day) =>
        year is >= Limits.FirstYear and <= Limits.LastYear
        && month is >= 1 and <= 12
        && day >= 1
        && day <= DateTime.DaysInMonth(year.Value, month.Value)
            ? new LocalDate(year.Value, month.Value, day.Value)
            : null;

    /// <summary><c>2012-11</c>, <c>11/2012</c>, <c>201211</c>, <c>Nov-12</c> or <c>November 2012</c>.</summary>
    public static DayRange? Month(string text)
    {
        var (year, month) = Words(text, 3, out var rest) switch
        {
            [{ Length: 6 } both] when Whole(both) is { } number => (number / 100, number % 100),
            [{ Length: 4 } y, var m] when Whole(y) is { } number => (number, Whole(m) ?? MonthNamed(m)),
            [{ Length: 4 } y, "M", var m] => (Whole(y), Whole(m)),
            [var m, var y] when MonthNamed(m) is { } named => (Year(y), named),
            [var m, { Length: 4 } y] => (Whole(y), Whole(m)),
            _ => (default(int?), default(int?)),
        };
        return rest.Length == 0 ? Months(year, month, 1) : null;
    }

    /// <summary><c>2012-Q4</c> or <c>Q4 2012</c>.</summary>
    public static DayRange? Quarter(string text) =>
        Words(text.ToUpperInvariant(), 3, out var rest) switch
        {
            [{ Length: 4 } y, "Q", var q] when rest.Length == 0 => Months(Whole(y), (Whole(q) * 3) - 2, 3),
            ["Q", var q, var y] when rest.Length == 0 => Months(Year(y), (Whole(q) * 3) - 2, 3),
            [{ Length: 1 } q, "Q", var y] when rest.Length == 0 => Months(Year(y), (Whole(q) * 3) - 2, 3),
            _ => null,
        };

    public static DayRange? Months(int? year, int? firstMonth, int count) =>
        DateOf(year, firstMonth, 1) is { } first
            ? Slots.DaysOfMonths(Slots.OfMonth(first.Year, first.Month), count)
            : null;

    /// <summary>The date that starts a text, and the time of day or whatever else follows it.</summary>
    public LocalDate? Date(string text, out string rest)
    {
        if (
            text.Length >= 5
            && (text.Length == 5 || text[5] is '.' or ',')
            && decimal.TryParse(
                text.Replace(',', '.'),
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var serial
            )
            && serial is >= FirstSerial and <= LastSerial
        )
        {
            // A day number with five decimals is within a second of the time that it stands for.
            var moment = SerialOrigin.AtMidnight().PlusMinutes((long)Math.Round(serial * NodaConstants.MinutesPerDay));
            rest = $"{moment.Hour}:{moment.Minute:00}";
            return moment.Date;
        }

        if (Words(text, 1, out rest) is [var opening])
        {
            if (opening.Length == 8 && Whole(opening) is { } packed)
            {
                return DateOf(packed / 10_000, packed / 100 % 100, packed % 100);
            }

            text = IndexOfName(CultureInfo.InvariantCulture.DateTimeFormat.DayNames, opening) >= 0 ? rest : text;
        }

        return Words(text, 3, out rest) switch
        {
            [{ Length: 4 } y, var m, var d] when Whole(y) is { } year => DateOf(
                year,
                Whole(m) ?? MonthNamed(m),
                Whole(d)
            ),
            [var m, var d, var y] when MonthNamed(m) is { } month => DateOf(Year(y), month, Whole(d)),
            [var d, var m, var y] when MonthNamed(m) is { } month => DateOf(Year(y), month, Whole(d)),
            [var a, var b, var y] => Numeric(text[..^rest.Length], Whole(a), Whole(b), Year(y)),
            _ => null,
        };
    }

    /// <summary>The number of a date that has no time of day, or midnight.</summary>
    public Day? Day(string text) =>
        Date(text, out var rest) is { } date && (rest.Length == 0 || ClockText.Parse(rest) is { IsMidnight: true })
            ? Time.Day.Of(date)
            : null;

    /// <summary>Whether a text that is no date would be one with its day and month the other way round.</summary>
    public bool FitsOtherOrder(string text) =>
        new[] { DateOrder.DayFirst, DateOrder.MonthFirst }.Any(order =>
            order != stated && new DateText(order).Date(text, out _) is not null
        );

    private static int IndexOfName(string[] names, string word) =>
        word.Length < 3
            ? -1
            : Array.FindIndex(names, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));

    private static int? Year(string word) =>
        word.Length switch
        {
            4 => Whole(word),
            2 => FirstShortYear + ((Whole(word) + 100 - (FirstShortYear % 100)) % 100),
            _ => null,
        };

    /// <summary>Up to a number of runs of digits or of letters, without the punctuation between them.</summary>
    private static List<string> Words(string text, int most, out string rest)
    {
        var (words, at) = (new List<string>(most), 0);
        while (words.Count < most)
        {
            var start = at;
            while (
                start < text.Length
                && (text[start] is '-' or '/' or '.' or ',' or '\'' || char.IsWhiteSpace(text[start]))
                && (start > 0 || text[0] != '-')
            )
            {
                start++;
            }

            if (start == text.Length || !char.IsAsciiLetterOrDigit(text[start]))
            {
                break;
            }

            for (
                at = start + 1;
                at < text.Length
                    && char.IsAsciiLetterOrDigit(text[at])
                    && char.IsAsciiDigit(text[at]) == char.IsAsciiDigit(text[start]);

            )
            {
                at++;
            }

            if (text[start..at] is not ("st" or "nd" or "rd" or "th") and var word)
            {
                words.Add(word);
            }
        }

        rest = text[at..];
        return words;
    }

    // Dates with dots are day first wherever they are used.
    private LocalDate? Numeric(string text, int? first, int? second, int? year)
    {
        if ((stated ?? (text.Contains('.') ? DateOrder.DayFirst : DateOrder.MonthFirst)) == DateOrder.DayFirst)
        {
            return DateOf(year, second, first);
        }

        IsMonthFirstProved |= second > 12;
        FirstAssumed ??= stated is null && first != second && first <= 12 && second <= 12 ? text : null;
        return DateOf(year, first, second);
    }
}
