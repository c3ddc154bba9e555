using System.Globalization;
using NodaTime;

namespace TariffDsl.Rules;

/// <summary>A date without a year, such as June 1. February 29 is one too. <c>Month</c> counts from 1.</summary>
internal readonly record struct YearDay(int Month, int DayOfMonth)
{
    public const int Count = 366;

    private const int LeapYear = 2000;

    /// <summary>Its place among the days of a leap year, from 0.</summary>
    public int Place => new LocalDate(LeapYear, Month, DayOfMonth).DayOfYear - 1;

    public static YearDay Of(LocalDate date) => new(date.Month, date.Day);

    public static YearDay At(int place) => Of(new LocalDate(LeapYear, 1, 1).PlusDays(place));

    /// <summary>Reads <c>June 1</c> or <c>1 June</c>; null if it is no such day.</summary>
    public static YearDay? Read(string text)
    {
        if (text.Split(' ', StringSplitOptions.RemoveEmptyEntries) is not [var first, var second])
        {
            return null;
        }

        return Read(first, second) ?? Read(second, first);
    }

    /// <summary>A day, a month, or a range of either with both ends; null if it is none of them.</summary>
    public static Stretch? ReadRange(string text)
    {
        var ends = CycleNames.EndsOf(text);
        if (ends.Length > 2 || DaysOf(ends[0]) is not { } from || DaysOf(ends[^1]) is not { } to)
        {
            return null;
        }

        return new Stretch(from.First, to.End);
    }

    public static string Describe(Stretch days) =>
        days.First == days.Last ? $"{At(days.First)}" : $"{At(days.First)} to {At(days.Last)}";

    /// <summary>Null for February 29 in a year that lacks it.</summary>
    public LocalDate? In(int year) =>
        DayOfMonth <= CalendarSystem.Iso.GetDaysInMonth(year, Month) ? new LocalDate(year, Month, DayOfMonth) : null;

    public override string ToString() => $"{CycleNames.Months.All[Month - 1]} {DayOfMonth}";

    private static YearDay? Read(string monthName, string number)
    {
        var isNumber = int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var day);
        if (!isNumber || CycleNames.Months.Find(monthName) + 1 is not { } month)
        {
            return null;
        }

        return day >= 1 && day <= LengthOf(month) ? new YearDay(month, day) : null;
    }

    private static Stretch? DaysOf(string text)
    {
        if (CycleNames.Months.Find(text) + 1 is { } month)
        {
            var first = new YearDay(month, 1).Place;
            return new Stretch(first, first + LengthOf(month));
        }

        return Read(text) is { } day ? new Stretch(day.Place, day.Place + 1) : null;
    }

    private static int LengthOf(int month) => CalendarSystem.Iso.GetDaysInMonth(LeapYear, month);
}
