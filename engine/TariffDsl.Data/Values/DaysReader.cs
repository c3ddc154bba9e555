using NodaTime;
using TariffDsl.Time;

namespace TariffDsl.Data.Values;

/// <summary>Reads a cell of a day, week, period, month, quarter or year column as the days that it covers.</summary>
internal sealed class DaysReader(DateText dates, TariffCalendar calendar)
{
    private static readonly string[] RangeMarks = ["..", " to ", " - ", "\u2013"];

    /// <param name="grain">The column's grain.</param>
    /// <param name="text">The cell.</param>
    /// <param name="within">What coarser columns have given, which lets a bare number be a month or a day.</param>
    public DayRange? Read(Grain grain, string text, DayRange within)
    {
        var start = within == DayRange.Always ? default(LocalDate?) : within.First.Date;
        return grain switch
        {
            Grain.Year => DateText.Months(DateText.Whole(text), 1, 12) ?? StepAt(grain, text),
            Grain.Quarter => DateText.Quarter(text)
                ?? DateText.Months(start?.Year, (DateText.Whole(text.TrimStart('Q', 'q')) * 3) - 2, 3)
                ?? StepAt(grain, text),
            Grain.Month => DateText.Month(text)
                ?? DateText.Months(start?.Year, DateText.Whole(text) ?? DateText.MonthNamed(text), 1)
                ?? StepAt(grain, text),
            Grain.Week => dates.Day(text) is { } first ? new DayRange(first, first + 6)
            : Range(text) is { Count: <= 7 } week ? week
            : null,
            Grain.Period => Range(text),
            _ => (
                within.Count <= 31 && DateText.DateOf(start?.Year, start?.Month, DateText.Whole(text)) is { } date
                    ? Day.Of(date)
                    : dates.Day(text)
            )
                is { } day
                ? new DayRange(day, day)
                : null,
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

    /// <summary>A spreadsheet turns a month into the date of its first day; accountants write its last.</summary>
    private DayRange? StepAt(Grain grain, string text) =>
        dates.Day(text) is { } day
        && calendar.DaysOf(grain, calendar.Holding(grain, day)) is var step
        && (day == step.First || day == step.Last)
            ? step
            : null;

    private DayRange? Range(string text)
    {
        var ends = text.Split(RangeMarks, StringSplitOptions.TrimEntries);
        return ends.Length <= 2 && End(ends[0]) is { } first && End(ends[^1]) is { } last && first.First <= last.Last
            ? new DayRange(first.First, last.Last)
            : null;
    }

    private DayRange? End(string text) =>
        PeriodText.Parse(text)
        ?? (dates.Day(text) is { } day ? new DayRange(day, day) : DateText.Month(text) ?? DateText.Quarter(text));
}
