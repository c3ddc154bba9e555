using System.Globalization;
using NodaTime;
using TariffDsl.Time;

namespace TariffDsl.Rules;

/// <summary>Reads a holiday's rule, such as <c>July 4, moved to the nearest weekday</c>.</summary>
internal static class HolidayGrammar
{
    // Together they keep a holiday within a year of the date that its rule starts from.
    private const int MostSteps = 3;
    private const int MostDays = 99;

    /// <summary>Null, with a problem added, if it is no rule.</summary>
    public static HolidayRule? Read(YamlScalar source, List<Diagnostic> problems)
    {
        var words = WordsOf(source.Text);
        var dateWords = words.TakeWhile(word => word != "moved").ToArray();
        if (ReadDate(dateWords, steps: 0) is not { } date)
        {
            problems.Add(RowFormProblems.NotAHoliday(source));
            return null;
        }

        var ending = words[dateWords.Length..];
        var move = WeekendMove.All.FirstOrDefault(known => WordsOf(known.Text).SequenceEqual(ending));
        if (move is null && ending.Length > 0)
        {
            problems.Add(RowFormProblems.NotAMove(source));
            return null;
        }

        return new HolidayRule(date, move);
    }

    private static string[] WordsOf(string text) =>
        [
            .. text.ToLowerInvariant()
                .Split([' ', ',', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries)
                .Where(word => word != "the"),
        ];

    private static DateRule? ReadDate(string[] words, int steps) =>
        words switch
        {
            _ when steps > MostSteps => null,
            ["easter"] or ["easter", "sunday"] => new DateRule.Easter(IsOrthodox: false),
            ["orthodox", "easter"] or ["orthodox", "easter", "sunday"] => new DateRule.Easter(IsOrthodox: true),
            [var date] => Day.Parse(date) is { } day ? new DateRule.Once(day) : null,
            [_, _] => YearDay.Read(string.Join(' ', words)) is { } day ? new DateRule.Yearly(day) : null,
            [var place, var weekday, "of" or "in", var month] => ReadWeekdayOfMonth(place, weekday, month),
            _ => ReadStep(words, steps),
        };

    // So many days, or the nearest weekday, before or after another rule.
    private static DateRule? ReadStep(string[] words, int steps)
    {
        var at = Array.FindIndex(words, word => word is "before" or "after");
        if (at < 0 || ReadDate(words[(at + 1)..], steps + 1) is not { } from)
        {
            return null;
        }

        var isBefore = words[at] == "before";
        return words[..at] switch
        {
            ["day"] => ReadDaysFrom("1", isBefore, from),
            [var count, "day" or "days"] => ReadDaysFrom(count, isBefore, from),
            [var name] when WeekdayNamed(name) is { } day => new DateRule.WeekdayFrom(day, false, isBefore, from),
            [var name, "on", "or"] when WeekdayNamed(name) is { } day => new DateRule.WeekdayFrom(
                day,
                MayBeOn: true,
                isBefore,
                from
            ),
            _ => null,
        };
    }

    private static DateRule.DaysFrom? ReadDaysFrom(string count, bool isBefore, DateRule from)
    {
        var isNumber = int.TryParse(count, NumberStyles.None, CultureInfo.InvariantCulture, out var days);
        if (!isNumber || days is < 1 or > MostDays)
        {
            return null;
        }

        return new DateRule.DaysFrom(isBefore ? -days : days, from);
    }

    private static DateRule.WeekdayOfMonth? ReadWeekdayOfMonth(string placeName, string weekdayName, string monthName)
    {
        var place = Array.IndexOf(DateRule.WeekdayOfMonth.Places, placeName);
        if (place < 0 || WeekdayNamed(weekdayName) is not { } weekday)
        {
            return null;
        }

        return CycleNames.Months.Find(monthName) is { } month ? new(place, weekday, month + 1) : null;
    }

    private static IsoDayOfWeek? WeekdayNamed(string name) => (IsoDayOfWeek?)(CycleNames.Weekdays.Find(name) + 1);
}
