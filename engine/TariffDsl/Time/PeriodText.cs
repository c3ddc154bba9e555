using System.Globalization;
using TariffDsl.Diagnostics;

namespace TariffDsl.Time;

/// <summary>Reads and writes runs of days: <c>2012</c>, <c>2012-Q4</c>, <c>2012-11</c>, <c>2012-11-03</c>, or two of those around <c>..</c>.</summary>
internal static class PeriodText
{
    public static DayRange? Parse(string text)
    {
        var ends = text.Trim().Split("..", StringSplitOptions.TrimEntries);
        return
            ends.Length <= 2
            && ParseOne(ends[0]) is { } first
            && ParseOne(ends[^1]) is { } last
            && first.First <= last.Last
            ? new DayRange(first.First, last.Last)
            : null;
    }

    /// <summary>The shortest text that <see cref="Parse"/> reads back as the same days.</summary>
    public static string Format(DayRange days)
    {
        var date = Days.ToDate(days.First);
        string[] forms =
        [
            $"{date.Year}",
            $"{date.Year}-Q{(date.Month + 2) / 3}",
            $"{date.Year}-{date.Month:00}",
            Days.Format(date),
        ];
        return forms.FirstOrDefault(form => ParseOne(form) == days) ?? days.ToString();
    }

    private static DayRange? ParseOne(string text)
    {
        if (text.Length == 10)
        {
            return Day.Parse(text) is { } day ? new DayRange(day, day) : null;
        }

        if (
            text.Length is not (4 or 7)
            || Digits(text[..4]) is not (>= Limits.FirstYear and <= Limits.LastYear and var year)
        )
        {
            return null;
        }

        return text[4..] switch
        {
            "" => Slots.DaysOfMonths(Slots.OfMonth(year, 1), 12),
            ['-', 'Q' or 'q', >= '1' and <= '4' and var quarter] => Slots.DaysOfMonths(
                Slots.OfMonth(year, ((quarter - '1') * 3) + 1),
                3
            ),
            ['-', .. var month] when Digits(month) is >= 1 and <= 12 and var number => Slots.DaysOfMonths(
                Slots.OfMonth(year, number),
                1
            ),
            _ => null,
        };
    }

    private static int Digits(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;
}
