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
    private const int LongestWhole = 12;

    private static readonly LocalDate SerialOrigin = new(1899, 12, 30);

    /// <summary>The first date that was read month first although it would be another date read day first.</summary>
    public string? FirstAssumed { get; private set; }

    /// <summary>Whether some date could only be read month first.</summary>
    public bool IsMonthFirstProved { get; private set; }

    /// <summary>A number with no sign and no fraction, such as <c>11</c> or <c>11.0</c>.</summary>
    public static int? Whole(string text)
    {
        if (text.Length > LongestWhole)
        {
            return null;
        }

        var isWhole = int.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number);
        return isWhole ? number : null;
    }

    /// <summary>A month's number, from its name in English or the first three or more letters of it.</summary>
    public static int? MonthNamed(string word) =>
        IndexOfName(CultureInfo.InvariantCulture.DateTimeFormat.MonthNames, word) + 1;

    public static LocalDate? DateOf(int? year, int? month, int? day) =>
        year is >= Limits.FirstYear and <= Limits.LastYear
        && month is >= 1 and <= 12
        && day >= 1
        && day <= DateTime.DaysInMonth(year.Value, month.Value)
            ? new LocalDate(year.Value, month.Value, day.Value)
            : null;

    /// <summary><c>2012-11</c>, <c>11/2012</c>, <c>201211</c>, <c>Nov-12</c> or <c>November 2012</c>.</summary>
    public static DayRange? Month(string text) =>
        DateWords.Take(text, 3, out var rest) switch
        {
            _ when rest.Length > 0 => null,
            [{ Length: 6 } both] when Whole(both) is { } number => Months(number / 100, number % 100, 1),
            [{ Length: 4 } y, var m] when Whole(y) is { } year => Months(year, MonthIn(m), 1),
            [{ Length: 4 } y, "M", var m] => Months(Whole(y), Whole(m), 1),
            [var m, var y] when MonthNamed(m) is { } month => Months(Year(y), month, 1),
            [var m, { Length: 4 } y] => Months(Whole(y), Whole(m), 1),
            _ => null,
        };

    /// <summary><c>2012-Q4</c> or <c>Q4 2012</c>.</summary>
    public static DayRange? Quarter(string text) =>
        DateWords.Take(text.ToUpperInvariant(), 3, out var rest) switch
        {
            _ when rest.Length > 0 => null,
            [{ Length: 4 } y, "Q", var q] => QuarterOf(Whole(y), Whole(q)),
            ["Q", var q, var y] => QuarterOf(Year(y), Whole(q)),
            [{ Length: 1 } q, "Q", var y] => QuarterOf(Year(y), Whole(q)),
            _ => null,
        };

    /// <summary>A month's number, from that number or from its name.</summary>
    public static int? MonthIn(string word) => Whole(word) ?? MonthNamed(word);

    public static DayRange? QuarterOf(int? year, int? quarter) => Months(year, (quarter * 3) - 2, 3);

    public static DayRange? Months(int? year, int? firstMonth, int count) =>
        DateOf(year, firstMonth, 1) is { } first
            ? Slots.DaysOfMonths(Slots.OfMonth(first.Year, first.Month), count)
            : null;

    /// <summary>The date that starts a text, and the time of day or whatever else follows it.</summary>
    public LocalDate? Date(string text, out string rest)
    {
        if (FromSerial(text) is { } moment)
        {
            rest = $"{moment.Hour}:{moment.Minute:00}";
            return moment.Date;
        }

        if (DateWords.Take(text, 1, out rest) is [var opening])
        {
            if (opening.Length == 8 && Whole(opening) is { } packed)
            {
                return DateOf(packed / 10_000, packed / 100 % 100, packed % 100);
            }

            text = IsWeekday(opening) ? rest : text;
        }

        return DateWords.Take(text, 3, out rest) switch
        {
            [{ Length: 4 } y, var m, var d] when Whole(y) is { } year => DateOf(year, MonthIn(m), Whole(d)),
            [var m, var d, var y] when MonthNamed(m) is { } month => DateOf(Year(y), month, Whole(d)),
            [var d, var m, var y] when MonthNamed(m) is { } month => DateOf(Year(y), month, Whole(d)),
            [var a, var b, var y] => Numeric(text[..^rest.Length], Whole(a), Whole(b), Year(y)),
            _ => null,
        };
    }

    /// <summary>A date that has no time of day, or midnight.</summary>
    public Day? Day(string text) =>
        Date(text, out var rest) is { } date && (rest.Length == 0 || ClockText.Parse(rest) is { IsMidnight: true })
            ? Time.Day.Of(date)
            : null;

    /// <summary>Whether a text that is no date would be one with its day and month the other way round.</summary>
    public bool FitsOtherOrder(string text) =>
        new[] { DateOrder.DayFirst, DateOrder.MonthFirst }.Any(order =>
            order != stated && new DateText(order).Date(text, out _) is not null
        );

    /// <summary>Reads a spreadsheet's day number, whose fraction is the time of day.</summary>
    private static LocalDateTime? FromSerial(string text)
    {
        if (text is not ({ Length: 5 } or [_, _, _, _, _, '.' or ',', ..]))
        {
            return null;
        }

        var plain = text.Replace(',', '.');
        var isNumber = decimal.TryParse(
            plain,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var serial
        );
        if (!isNumber || serial is < FirstSerial or > LastSerial)
        {
            return null;
        }

        // A day number with five decimals is within a second of the time that it stands for.
        return SerialOrigin.AtMidnight().PlusMinutes((long)Math.Round(serial * NodaConstants.MinutesPerDay));
    }

    private static bool IsWeekday(string word) =>
        IndexOfName(CultureInfo.InvariantCulture.DateTimeFormat.DayNames, word) is not null;

    private static int? IndexOfName(string[] names, string word)
    {
        if (word.Length < 3)
        {
            return null;
        }

        var index = Array.FindIndex(names, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : index;
    }

    private static int? Year(string word) =>
        word.Length switch
        {
            4 => Whole(word),
            2 => FirstShortYear + ((Whole(word) + 100 - (FirstShortYear % 100)) % 100),
            _ => null,
        };

    // Dates with dots are day first wherever they are used.
    private LocalDate? Numeric(string text, int? first, int? second, int? year)
    {
        var usual = text.Contains('.') ? DateOrder.DayFirst : DateOrder.MonthFirst;
        if ((stated ?? usual) == DateOrder.DayFirst)
        {
            return DateOf(year, second, first);
        }

        IsMonthFirstProved |= second > 12;
        var readsBothWays = first != second && first <= 12 && second <= 12;
        if (stated is null && readsBothWays)
        {
            FirstAssumed ??= text;
        }

        return DateOf(year, first, second);
    }
}
