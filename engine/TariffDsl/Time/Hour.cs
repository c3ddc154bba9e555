namespace TariffDsl.Time;

/// <summary>An hour, as a count of real hours from the start of the year 1, so a clock change leaves no gap.</summary>
internal readonly record struct Hour(int Number) : IComparable<Hour>
{
    /// <summary>No later than the first hour of <see cref="Day.Earliest"/>, in any zone.</summary>
    public static Hour Earliest { get; } = new((Day.Earliest.Number - 1) * NodaTime.NodaConstants.HoursPerDay);

    /// <summary>No earlier than the last hour of <see cref="Day.Latest"/>, in any zone.</summary>
    public static Hour Latest { get; } = new((Day.Latest.Number + 2) * NodaTime.NodaConstants.HoursPerDay);

    public static Hour operator +(Hour hour, int hours) => new(hour.Number + hours);

    public static Hour operator -(Hour hour, int hours) => new(hour.Number - hours);

    public static int operator -(Hour later, Hour earlier) => later.Number - earlier.Number;

    public static Hour operator ++(Hour hour) => hour + 1;

    public static bool operator <(Hour left, Hour right) => left.Number < right.Number;

    public static bool operator <=(Hour left, Hour right) => left.Number <= right.Number;

    public static bool operator >(Hour left, Hour right) => left.Number > right.Number;

    public static bool operator >=(Hour left, Hour right) => left.Number >= right.Number;

    public static Hour Earlier(Hour left, Hour right) => left <= right ? left : right;

    public static Hour Later(Hour left, Hour right) => left >= right ? left : right;

    public int CompareTo(Hour other) => Number.CompareTo(other.Number);
}
