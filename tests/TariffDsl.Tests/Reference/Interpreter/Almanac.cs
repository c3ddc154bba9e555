using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>The intervals, hours, days, billing periods, months and years of one run, or of one party in it.</summary>
internal sealed record Almanac(Pack Pack, Run Run)
{
    public WallClock Clock { get; } = new(Pack);

    /// <summary>One party's reading cycles, which take the place of the calendar's billing periods.</summary>
    private IReadOnlyList<Slot>? Cycles { get; init; }

    private IReadOnlyList<LocalDate> Cuts { get; init; } = [Run.First, Run.Last.PlusDays(1)];

    public Almanac Of(string party) =>
        this with
        {
            Cycles = [.. Run.Cycles.Where(cycle => cycle.Party == party).Select(cycle => cycle.Days)],
            Cuts = [],
        };

    /// <summary>
    /// An almanac in which some days, such as one side of a change, are a billing period of their own.
    /// </summary>
    public Almanac CutAround(Slot days) => this with { Cuts = [.. Cuts, days.First, days.Last.PlusDays(1)] };

    /// <summary>The slots of a step whose last day is among some days.</summary>
    public IEnumerable<Slot> EndingIn(Step step, Slot days) =>
        (step == Step.Period && Cycles is not null ? Cycles : Within(step, days)).Where(time => days.Holds(time.Last));

    /// <summary>The slot of a step that holds the start of a time.</summary>
    public Slot Holding(Step step, Slot time) =>
        step switch
        {
            Step.Interval or Step.Hour => time.Step == step ? time : Clock.Holding(step, time),
            Step.Day => Slot.DayOf(time.First),
            Step.Period => PeriodHolding(time.First),
            Step.Month => Slot.MonthOf(time.First),
            Step.Year => new Slot(step, new LocalDate(time.First.Year, 1, 1), new LocalDate(time.First.Year, 12, 31)),
            _ => throw new ArgumentOutOfRangeException(nameof(step)),
        };

    /// <summary>The slots of a step that have any part in a time, in order.</summary>
    public IEnumerable<Slot> Within(Step step, Slot time)
    {
        if (time.Clock is not null)
        {
            return step < time.Step ? IntervalsOf(time) : [Holding(step, time)];
        }

        return step < Step.Day
            ? time.Days.SelectMany(day => Clock.StepsOf(step, day))
            : time.Days.Select(day => Holding(step, Slot.DayOf(day))).Distinct();
    }

    public bool IsBeforeFirstCycle(Slot time) =>
        time.Step == Step.Period && Cycles is not null && time.Last < Cycles[0].First;

    public Slot Shift(Slot time, int steps)
    {
        for (var i = 0; i < Math.Abs(steps); i++)
        {
            time = Neighbour(time, Math.Sign(steps));
        }

        return time;
    }

    /// <summary>From one slot to another, with both; none if the last comes before the first.</summary>
    public IEnumerable<Slot> Range(Slot first, Slot last)
    {
        if (first.First > last.First || first.Start > last.Start)
        {
            yield break;
        }

        yield return first;
        while (first != last)
        {
            first = Shift(first, 1);
            yield return first;
        }
    }

    private List<Slot> IntervalsOf(Slot hour)
    {
        var intervals = Clock.StepsOf(Step.Interval, hour.First);
        var length = intervals[0].Minutes;
        var earlier = (int)(hour.Start - intervals[0].Start).TotalMinutes / length;
        return intervals.GetRange(earlier, hour.Minutes / length);
    }

    private Slot Neighbour(Slot time, int direction)
    {
        if (time.Clock is not null)
        {
            return Clock.Neighbour(time, direction);
        }

        var day = direction < 0 ? time.First.PlusDays(-1) : time.Last.PlusDays(1);
        if (time.Step == Step.Period && Cycles is not null)
        {
            return NeighbourAmongCycles(day, direction);
        }

        return Holding(time.Step, Slot.DayOf(day));
    }

    // A gap is stepped over. Before the first cycle, single days stand for the ones that are not listed.
    private Slot NeighbourAmongCycles(LocalDate day, int direction)
    {
        if (day < Cycles![0].First)
        {
            return new Slot(Step.Period, day, day);
        }

        var listed =
            direction < 0
                ? LocalDate.Min(day, Cycles.Last(cycle => cycle.First <= day).Last)
                : LocalDate.Max(day, Cycles.First(cycle => cycle.Last >= day).First);
        return PeriodHolding(listed);
    }

    private Slot PeriodHolding(LocalDate day)
    {
        var uncut = Cycles is null ? CalendarPeriodHolding(day) : CycleHolding(day);
        var first = Cuts.Where(cut => cut <= day).Append(uncut.First).Max();
        var last = Cuts.Where(cut => cut > day).Select(cut => cut.PlusDays(-1)).Append(uncut.Last).Min();
        return new Slot(Step.Period, first, last);
    }

    private Slot CycleHolding(LocalDate day) =>
        Cycles!.FirstOrDefault(cycle => cycle.Holds(day))
        ?? throw new RefusalException($"no cycle holds {Slot.Write(day)}");

    private Slot CalendarPeriodHolding(LocalDate day)
    {
        var month = Slot.MonthOf(day);
        if (Run.Billing != BillingCycle.Weekly)
        {
            return month;
        }

        var weekStart = day.With(DateAdjusters.PreviousOrSame(Pack.WeekStarts));
        return new Slot(
            Step.Period,
            LocalDate.Max(month.First, weekStart),
            LocalDate.Min(month.Last, weekStart.PlusDays(6))
        );
    }
}
