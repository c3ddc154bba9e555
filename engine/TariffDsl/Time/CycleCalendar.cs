namespace TariffDsl.Time;

/// <summary>The reading cycles that some parties share: at least one, in order, and never overlapping.</summary>
internal sealed class CycleCalendar(IReadOnlyList<DayRange> cycles)
{
    private readonly Day[] _ends = [.. cycles.Select(cycle => cycle.Last)];

    public Day Start => cycles[0].First;

    public Day End => cycles[^1].Last;

    /// <summary>Whether a formula has asked for a cycle before the first. It is only ever set.</summary>
    public bool WasReadBeforeStart { get; set; }

    /// <summary>Null if the day is before the first cycle, after the last, or in a gap.</summary>
    public DayRange? Holding(Day day) => NextFrom(day) is { } cycle && cycle.Contains(day) ? cycle : null;

    /// <summary>The cycle that holds a day, or else the first after it.</summary>
    public DayRange? NextFrom(Day day)
    {
        var place = CountEndingBefore(day);
        return place < cycles.Count ? cycles[place] : null;
    }

    /// <summary>The cycle that holds a day, or else the last before it.</summary>
    public DayRange? PreviousFrom(Day day)
    {
        var place = CountEndingBefore(day);
        return Holding(day) ?? (place > 0 ? cycles[place - 1] : null);
    }

    public IEnumerable<DayRange> Overlapping(DayRange days) =>
        cycles.Skip(CountEndingBefore(days.First)).TakeWhile(cycle => cycle.First <= days.Last);

    /// <summary>The day itself, unless it is in a gap: then the nearest day of a cycle, later or earlier.</summary>
    public Day PastGap(Day day, bool forwards)
    {
        if (PreviousFrom(day) is not { } before || NextFrom(day) is not { } after || before == after)
        {
            return day;
        }

        return forwards ? after.First : before.Last;
    }

    private int CountEndingBefore(Day day)
    {
        var place = Array.BinarySearch(_ends, day);
        return place < 0 ? ~place : place;
    }
}
