using NodaTime;
using NodaTime.Text;
using TariffDsl.Diagnostics;

namespace TariffDsl.Time;

/// <summary>A date, as a count of days from Monday 0001-01-01, so that tables can be indexed by it.</summary>
internal readonly record struct Day(int Number) : IComparable<Day>
{
    private static readonly LocalDate Origin = new(1, 1, 1);

    /// <summary>The first day that the engine handles.</summary>
    public static Day Earliest { get; } = Of(Limits.FirstYear, 1, 1);

    /// <summary>The last day that the engine handles.</summary>
    public static Day Latest { get; } = Of(Limits.LastYear, 12, 31);

    public LocalDate Date => Origin.PlusDays(Number);

    public static Day operator +(Day day, int days) => new(day.Number + days);

    public static Day operator -(Day day, int days) => new(day.Number - days);

    public static int operator -(Day later, Day earlier) => later.Number - earlier.Number;

    public static Day operator ++(Day day) => day + 1;

    public static bool operator <(Day left, Day right) => left.Number < right.Number;

    public static bool operator <=(Day left, Day right) => left.Number <= right.Number;

    public static bool operator >(Day left, Day right) => left.Number > right.Number;

    public static bool operator >=(Day left, Day right) => left.Number >= right.Number;

    public static Day Of(LocalDate date) => new(Period.DaysBetween(Origin, date));

    public static Day Of(int year, int month, int dayOfMonth) => Of(new LocalDate(year, month, dayOfMonth));

    /// <summary>Reads <c>yyyy-MM-dd</c>; null if it is no date, or not in the years that the engine handles.</summary>
    public static Day? Parse(string text)
    {
        var parsed = LocalDatePattern.Iso.Parse(text);
        var isHandled = parsed.Success && parsed.Value.Year is >= Limits.FirstYear and <= Limits.LastYear;
        return isHandled ? Of(parsed.Value) : null;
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
}
