using System.Globalization;
using TariffDsl.Diagnostics;

namespace TariffDsl.Time;

/// <summary>
/// Reads and writes runs of days: <c>2012</c>, <c>2012-Q4</c>, <c>2012-11</c>, <c>2012-11-03</c>, or two of those
/// around <c>..</c>.
/// </summary>
internal static class PeriodText
{
    private const int MonthsInQuarter = 3;

    public static DayRange? Parse(string text)
    {
        var ends = text.Trim().Split("..", StringSplitOptions.TrimEntries);
        if (ends.Length > 2 || ParseOne(ends[0]) is not { } first || ParseOne(ends[^1]) is not { } last)
        {
            return null;
        }

        var days = new DayRange(first.First, last.Last);
        return days.IsEmpty ? null : days;
    }

    /// <summary>The shortest text that <see cref="Parse"/> reads back as the same days.</summary>
    public static string Format(DayRange days)
    {
        var date = days.First.Date;
        string[] forms =
        [
            $"{date.Year}",
            $"{date.Year}-Q{(date.Month + 2) / 3}",
            $"{date.Year}-{date.Month:00}",
            days.First.ToString(),
        ];
        return forms.FirstOrDefault(form => ParseOne(form) == days) ?? days.ToString();
    }

    private static DayRange? ParseOne(string text)
    {
        if (text.Length == "yyyy-MM-dd".Length)
        {
            return Day.Parse(text) is { } day ? DayRange.Of(day) : null;
        }

        if (text.Length != "yyyy".Length && text.Length != "yyyy-MM".Length)
        {
            return null;
        }

        var year = NumberIn(text[..4], Limits.FirstYear, Limits.LastYear);
        return year is null ? null : PartOfYear(year.Value, text[4..]);
    }

    private static DayRange? PartOfYear(int year, string part) =>
        part switch
        {
            "" => Months(year, first: 1, Slots.MonthsInYear),
            ['-', 'Q' or 'q', .. var digit] when NumberIn(digit, 1, 4) is { } quarter => Quarter(year, quarter),
            ['-', .. var digits] when NumberIn(digits, 1, 12) is { } month => Months(year, month, count: 1),
            _ => null,
        };

    private static DayRange Quarter(int year, int quarter) =>
        Months(year, first: ((quarter - 1) * MonthsInQuarter) + 1, MonthsInQuarter);

    private static DayRange Months(int year, int first, int count) =>
        Slots.DaysOfMonths(Slots.OfMonth(year, first), count);

    private static int? NumberIn(string text, int least, int most)
    {
        var isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        var isInRange = number >= least && number <= most;
        return isNumber && isInRange ? number : null;
    }
}
