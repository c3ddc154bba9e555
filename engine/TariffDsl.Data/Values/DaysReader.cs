using NodaTime;
using TariffDsl.Time;

namespace TariffDsl.Data.Values;

/// <summary>Reads a cell of a day, week, period, month, quarter or year column as the days that it covers.</summary>
internal sealed class DaysReader(DateText dates, TariffCalendar calendar)
{
    private const int LongestMonth = 31;

    private static readonly string[] RangeMarks = ["..", " to ", " - ", "\u2013"];

    /// <param name="grain">The column's grain.</param>
    /// <param name="text">The cell.</param>
    /// <param name="within">What coarser columns have given, which lets a bare number be a month or a day.</param>
    public DayRange? Read(Grain grain, string text, DayRange within)
    {
        int? year = within == DayRange.Always ? null : within.First.Date.Year;
        return grain switch
        {
            Grain.Year => DateText.Months(DateText.Whole(text), 1, 12) ?? StepAt(grain, text),
            Grain.Quarter => Quarter(text, year) ?? StepAt(grain, text),
            Grain.Month => Month(text, year) ?? StepAt(grain, text),
            Grain.Week => Week(text),
            Grain.Period => Range(text),
            _ => DayOfMonth(text, within) ?? OneDay(text),
        };
    }

    public Refusal WhyNot(Grain grain, string text) =>
        dates.Date(text, out var rest) switch
        {
            null when dates.FitsOtherOrder(text) => CellProblems.OtherDateOrder(text),
            not null when ClockText.Parse(rest) is { IsMidnight: false } => CellProblems.HourInDayColumn(text, grain),
            { } date when grain >= Grain.Month && rest.Length == 0 => CellProblems.DayInLongerColumn(text, date, grain),
            _ => CellProblems.NotATime(text, grain),
        };

    private static DayRange? Quarter(string text, int? year) =>
        DateText.Quarter(text) ?? DateText.QuarterOf(year, DateText.Whole(text.TrimStart('Q', 'q')));

    private static DayRange? Month(string text, int? year) =>
        DateText.Month(text) ?? DateText.Months(year, DateText.MonthIn(text), 1);

    private static DayRange? DayOfMonth(string text, DayRange month)
    {
        if (month.Count > LongestMonth)
        {
            return null;
        }

        var start = month.First.Date;
        var date = DateText.DateOf(start.Year, start.Month, DateText.Whole(text));
        return date is null ? null : DayRange.Of(Day.Of(date.Value));
    }

    private DayRange? OneDay(string text) => dates.Day(text) is { } day ? DayRange.Of(day) : null;

    private DayRange? Week(string text)
    {
        if (dates.Day(text) is { } first)
        {
            return new DayRange(first, first + NodaConstants.DaysPerWeek - 1);
        }

        return Range(text) is { Count: <= NodaConstants.DaysPerWeek } week ? week : null;
    }

    /// <summary>A spreadsheet turns a month into the date of its first day; accountants write its last.</summary>
    private DayRange? StepAt(Grain grain, string text)
    {
        if (dates.Day(text) is not { } day)
        {
            return null;
        }

        var step = calendar.DaysAround(grain, day);
        return day == step.First || day == step.Last ? step : null;
    }

    private DayRange? Range(string text)
    {
        var ends = text.Split(RangeMarks, StringSplitOptions.TrimEntries);
        if (ends.Length > 2 || End(ends[0]) is not { } first || End(ends[^1]) is not { } last)
        {
            return null;
        }

        var days = new DayRange(first.First, last.Last);
        return days.IsEmpty ? null : days;
    }

    private DayRange? End(string text) => PeriodText.Parse(text) ?? OneDay(text) ?? MonthOrQuarter(text);

    private static DayRange? MonthOrQuarter(string text) => DateText.Month(text) ?? DateText.Quarter(text);
}
