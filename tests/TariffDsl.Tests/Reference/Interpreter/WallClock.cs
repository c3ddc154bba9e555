using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>The hours and intervals of each day in a pack's zone.</summary>
internal sealed class WallClock(Pack pack)
{
    // No clock in the generated zones moves by less.
    private const int LeastChange = 30;

    private static readonly Comparer<Slot> ByStart = Comparer<Slot>.Create((a, b) => a.Start.CompareTo(b.Start));

    private readonly Dictionary<LocalDate, List<Slot>> _hours = [];
    private readonly Dictionary<LocalDate, List<Slot>> _intervals = [];

    public List<Slot> StepsOf(Step step, LocalDate day)
    {
        var known = step == Step.Hour ? _hours : _intervals;
        if (!known.TryGetValue(day, out var steps))
        {
            known[day] = steps = step == Step.Hour ? HoursOf(day) : [.. Cut(day, pack.IntervalMinutes!.Value)];
        }

        return steps;
    }

    /// <summary>The hour or interval that holds the start of a time.</summary>
    public Slot Holding(Step step, Slot time)
    {
        var steps = StepsOf(step, time.First);
        return steps[time.Clock is null ? 0 : PlaceOf(time, steps)];
    }

    public Slot Neighbour(Slot time, int direction)
    {
        var steps = StepsOf(time.Step, time.First);
        var place = PlaceOf(time, steps) + direction;
        if (place < 0)
        {
            return StepsOf(time.Step, time.First.PlusDays(-1))[^1];
        }

        return place < steps.Count ? steps[place] : StepsOf(time.Step, time.First.PlusDays(1))[0];
    }

    /// <summary>An hour or an interval, in parts of so many minutes.</summary>
    public IEnumerable<Slot> Cut(Slot time, int minutes) => Cut(time.Start, time.Minutes, minutes);

    public int MinutesOf(Slot time) =>
        time.Clock is null ? (int)(StartOf(time.Last.PlusDays(1)) - StartOf(time.First)).TotalMinutes : time.Minutes;

    private static int PlaceOf(Slot time, List<Slot> steps)
    {
        var found = steps.BinarySearch(time, ByStart);
        return found >= 0 ? found : ~found - 1;
    }

    private Instant StartOf(LocalDate day) => pack.Zone.AtStartOfDay(day).ToInstant();

    private IEnumerable<Slot> Cut(LocalDate day, int minutes) => Cut(StartOf(day), MinutesOf(Slot.DayOf(day)), minutes);

    private IEnumerable<Slot> Cut(Instant start, int length, int minutes) =>
        Enumerable
            .Range(0, length / minutes)
            .Select(part => (start + Duration.FromMinutes(part * minutes)).InZone(pack.Zone).ToOffsetDateTime())
            .Select(clock => Slot.At(Step.Interval, clock, minutes));

    // An hour starts when the clock shows a whole hour, or jumps into the middle of another.
    private List<Slot> HoursOf(LocalDate day)
    {
        var hours = new List<Slot>();
        foreach (var part in Cut(day, LeastChange))
        {
            var clock = part.Clock!.Value;
            if (clock.Minute == 0 || hours[^1].Clock!.Value.Hour != clock.Hour)
            {
                hours.Add(part with { Step = Step.Hour });
                continue;
            }

            hours[^1] = hours[^1] with { Minutes = hours[^1].Minutes + LeastChange };
        }

        return hours;
    }
}
