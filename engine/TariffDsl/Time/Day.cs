using NodaTime;
using TariffDsl.Diagnostics;

namespace TariffDsl.Time;

/// <summary>A date, as a count of days from Monday 0001-01-01, so that tables can be indexed by it.</summary>
internal readonly record struct Day(int Number) : IComparable<Day>
{
    /// <summary>The first day that the engine handles.</summary>
    public static Day Earliest { get; } = Of(Limits.FirstYear, 1, 1);

    /// <summary>The last day that the engine handles.</summary>
    public static Day Latest { get; } = Of(Limits.LastYear, 12, 31);

    // The framework counts days from the same Monday, and far faster, but has no year before it.
    public LocalDate Date =>
        (uint)Number <= DateOnly.MaxValue.DayNumber
            ? LocalDate.FromDateOnly(DateOnly.FromDayNumber(Number))
            : Origin.PlusDays(Number);

    private static LocalDate Origin => new(1, 1, 1);

    public static Day operator +(Day day, int days) => new(day.Number + days);

    public static Day operator -(Day day, int days) => new(day.Number - days);

    public static int operator -(Day later, Day earlier) => later.Number - earlier.Number;

    public static Day operator ++(Day day) => day + 1;

    public static bool operator <(Day left, Day right) => left.Number < right.Number;

    public static bool operator <=(Day left, Day right) => left.Number <= right.Number;

    public static bool operator >(Day left, Day right) => left.Number > right.Number;

    public static bool operator >=(Day left, Day right) => left.Number >= right.Number;

    public static Day Of(LocalDate date) =>
        new(date.Year >= 1 ? date.ToDateOnly().DayNumber : Period.DaysBetween(Origin, date));

    public static Day Of(int year, int month, int dayOfMonth) =>
        year >= 1 ? new(new DateOnly(year, month, dayOfMonth).DayNumber) : Of(new LocalDate(year, month, dayOfMonth));

    /// <summary>Reads <c>yyyy-MM-dd</c>; null if it is no date, or not in the years that the engine handles.</summary>
    public static Day? Parse(string text)
    {
        // Setting up NodaTime's patterns would take longer than reading all of a pack's dates.
        if (text is not [_, _, _, _, '-', _, _, '-', _, _])
        {
            return null;
        }

        var year = NumberIn(text.AsSpan(0, 4));
        var month = NumberIn(text.AsSpan(5, 2));
        var day = NumberIn(text.AsSpan(8, 2));
        var isMonth = year is >= Limits.FirstYear and <= Limits.LastYear && month is >= 1 and <= Slots.MonthsInYear;
        return isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? Of(year, month, day) : null;
    }

    public static Day Earlier(Day left, Day right) => left <= right ? left : right;

    public static Day Later(Day left, Day right) => left >= right ? left : right;

    public int CompareTo(Day other) => Number.CompareTo(other.Number);

    /// <summary>The day as <c>yyyy-MM-dd</c>.</summary>
    public override string ToString()
    {
        var date = Date;
        return $"{date.Year:0000}-{date.Month:00}-{date.Day:00}";
    }

    /// <summary>Zero, which is no year, month or day, unless all are digits.</summary>
    private static int NumberIn(ReadOnlySpan<char> digits)
    {
        var number = 0;
        foreach (var digit in digits)
        {
            if (!char.IsAsciiDigit(digit))
            {
                return 0;
            }

            number = (number * 10) + (digit - '0');
        }

        return number;
    }
}
