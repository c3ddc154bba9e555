namespace TariffDsl.Time;

/// <summary>
/// One of a pack's intervals, as a count of them from the start of the year 1, so a clock change leaves no gap.
/// </summary>
internal readonly record struct Interval(int Number)
{
    public static Interval operator +(Interval interval, int steps) => new(interval.Number + steps);

    public static Interval operator -(Interval interval, int steps) => new(interval.Number - steps);

    public static int operator -(Interval later, Interval earlier) => later.Number - earlier.Number;
}

/// <summary>A pack's step of time below the hour, and the letter that stands for it in formulas.</summary>
internal sealed record IntervalSize(int Minutes, string Index)
{
    public static IReadOnlyList<int> AllowedMinutes { get; } = [5, 10, 15, 20, 30];
}
