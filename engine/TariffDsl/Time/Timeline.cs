using System.Runtime.CompilerServices;
using NodaTime;

namespace TariffDsl.Time;

/// <summary>
/// Time as seen from one billing period. It steps through slots of any grain, and answers at once for the
/// period's own hours and days, which is where nearly all of a run's work lies.
/// </summary>
/// <remarks>
/// With reading cycles, a day that none holds stands as a period of its own. No run of periods includes it.
/// </remarks>
internal sealed class Timeline
{
    private readonly BillingCycle _cycle;
    private readonly CycleCalendar? _readings;
    private readonly DayRange _run;
    private readonly PeriodSteps _hours;
    private readonly PeriodSteps? _intervals;

    // Null if the clocks shift by part of an hour within the period.
    private readonly int? _intervalsPerHour;
    private readonly Slot[] _first = new Slot[Grains.Count];
    private readonly Slot[] _last = new Slot[Grains.Count];

    // One party after another asks for the same.
    private Starts? _lastStarts;

    public Timeline(
        TariffCalendar calendar,
        BillingCycle cycle,
        DayRange run,
        DayRange period,
        CycleCalendar? readings = null
    )
    {
        _readings = readings;
        Calendar = calendar;
        Period = period;
        _cycle = cycle;
        _run = run;
        _hours = PeriodSteps.Of(calendar, Grain.Hour, period);
        _intervals = calendar.Intervals is null ? null : PeriodSteps.Of(calendar, Grain.Interval, period);
        _intervalsPerHour = _intervals?.EvenStepsIn(_hours);
        foreach (var grain in calendar.Indexes.All)
        {
            _first[(int)grain] = FirstIn(grain, period);
            _last[(int)grain] = LastIn(grain, period);
        }
    }

    public TariffCalendar Calendar { get; }

    public DayRange Period { get; }

    /// <summary>Null unless the billing periods are reading cycles.</summary>
    public CycleCalendar? Readings => _readings;

    public bool HasCycles => _readings is not null;

    /// <summary>Whether a slot stands for a reading cycle that is not listed.</summary>
    public bool IsNoCycle(Grain grain, Slot slot) =>
        grain == Grain.Period && _readings is not null && _readings.Holding(slot.AsPeriod.First) is null;

    /// <summary>The period's hours or intervals.</summary>
    public PeriodSteps StepsOf(Grain grain) => grain == Grain.Hour ? _hours : _intervals!;

    /// <summary>Cuts days into billing periods.</summary>
    public static List<BillingPeriod> BillingPeriods(TariffCalendar calendar, BillingCycle cycle, DayRange days)
    {
        var periods = new List<BillingPeriod>();
        for (var day = days.First; day <= days.Last; day = periods[^1].Last + 1)
        {
            periods.Add(new BillingPeriod(CycleHolding(calendar, cycle, day).Intersect(days)));
        }

        return periods;
    }

    /// <summary>The first slot of a grain that overlaps the period.</summary>
    public Slot First(Grain grain) => _first[(int)grain];

    public Slot Last(Grain grain) => _last[(int)grain];

    public Slot FirstIn(Grain grain, DayRange days) =>
        grain switch
        {
            <= Grain.Hour => StepsOf(grain).FirstOf(days.First),
            Grain.Period => SlotOfPeriod(PeriodHolding(days.First)),
            _ => Calendar.Holding(grain, days.First),
        };

    public Slot LastIn(Grain grain, DayRange days) =>
        grain <= Grain.Hour ? StepsOf(grain).FirstOf(days.Last + 1) - 1 : FirstIn(grain, DayRange.Of(days.Last));

    /// <summary>The slots of a grain that overlap some days, in order.</summary>
    public IEnumerable<Slot> SlotsIn(Grain grain, DayRange days) =>
        Between(grain, FirstIn(grain, days), LastIn(grain, days));

    public IEnumerable<Slot> Between(Grain grain, Slot first, Slot last)
    {
        for (var slot = ListedFrom(grain, first); slot <= last; slot = Next(grain, slot))
        {
            yield return slot;
        }
    }

    /// <summary>Where a run of steps starts, if it starts with a slot. Only listed cycles are part of a run.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Slot FirstInside(Grain inner, Grain outer, Slot slot)
    {
        if (_readings is null)
        {
            return StartOf(inner, outer, slot);
        }

        if (outer == Grain.Period && slot.AsPeriod.First < _readings.Start)
        {
            _readings.WasReadBeforeStart = true;
        }

        return ListedFrom(inner, StartOf(inner, outer, ListedFrom(outer, slot)));
    }

    /// <summary>The first step of a finer grain in a slot.</summary>
    public Slot StartOf(Grain inner, Grain outer, Slot slot)
    {
        if (inner == outer)
        {
            return slot;
        }

        return outer == Grain.Hour ? FirstIntervalOf(slot) : FirstIn(inner, DaysOf(outer, slot));
    }

    /// <summary>How many finer steps of a run of slots come before each of them, and how many there are in all.</summary>
    public ReadOnlySpan<int> StartsWithin(Grain inner, Grain outer, SlotRange slots)
    {
        if (_lastStarts is { } known && known.Inner == inner && known.Outer == outer && known.Slots == slots)
        {
            return known.Counts;
        }

        var first = StartOf(inner, outer, slots.First);
        var counts = new int[slots.Count + 1];
        for (var i = 1; i < counts.Length; i++)
        {
            counts[i] = StartOf(inner, outer, slots.First + i) - first;
        }

        _lastStarts = new Starts(inner, outer, slots, counts);
        return counts;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Slot LastInside(Grain inner, Grain outer, Slot slot)
    {
        if (IsNoCycle(outer, slot) && _readings!.PreviousFrom(slot.AsPeriod.First) is { } before)
        {
            slot = SlotOfPeriod(PeriodHolding(before.Last));
        }

        if (inner == outer)
        {
            return slot;
        }

        return outer == Grain.Hour ? FirstInside(inner, outer, slot + 1) - 1 : LastIn(inner, DaysOf(outer, slot));
    }

    public Slot Next(Grain grain, Slot slot) =>
        grain == Grain.Period ? ListedFrom(grain, SlotOfPeriod(PeriodHolding(slot.AsPeriod.Last + 1))) : slot + 1;

    /// <summary>A slot some steps later or earlier; null if that leaves the years that the engine handles.</summary>
    public Slot? Shift(Grain grain, Slot slot, int steps)
    {
        if (grain != Grain.Period)
        {
            return Calendar.Handles(grain, slot, steps) ? slot + steps : null;
        }

        var days = slot.AsPeriod.Days;
        for (; steps != 0 && DayRange.Always.Contains(days); steps -= Math.Sign(steps))
        {
            var next = steps > 0 ? days.Last + 1 : days.First - 1;
            days = PeriodHolding(_readings?.PastGap(next, forwards: steps > 0) ?? next);
        }

        return DayRange.Always.Contains(days) ? SlotOfPeriod(days) : null;
    }

    /// <summary>The slot of a coarser grain that holds a slot.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Slot Enclosing(Grain inner, Grain outer, Slot slot)
    {
        if (inner == Grain.Interval && outer == Grain.Hour)
        {
            return HourOf(slot);
        }

        var days = DaysOf(inner, slot);
        var holdsPeriod = outer >= Grain.Period && _first[(int)outer] == _last[(int)outer];
        return holdsPeriod && Period.Contains(days.First) ? _first[(int)outer] : FirstIn(outer, days);
    }

    public DayRange DaysOf(Grain grain, Slot slot) =>
        grain <= Grain.Hour ? DayRange.Of(StepsOf(grain).DayOf(slot)) : Calendar.DaysOf(grain, slot);

    /// <summary>What the local clock shows when a slot starts.</summary>
    public LocalTime ClockAt(Grain grain, Slot slot) =>
        grain <= Grain.Hour ? StepsOf(grain).ClockAt(slot) : Calendar.StartOf(grain, slot).TimeOfDay;

    public Hour FirstHourOf(Day day) => _hours.FirstOf(day).AsHour;

    /// <summary>The billing period, or the side of a change, that holds a day.</summary>
    /// <remarks>
    /// A run's ends cut a cycle for every period alike, so that a cell has one value whoever reads it.
    /// </remarks>
    public DayRange PeriodHolding(Day day) =>
        Period.Contains(day) ? Period : CutAt(Period, BillingPeriodHolding(day), day);

    /// <summary>The whole billing period that holds a day, whatever changes within it.</summary>
    public DayRange BillingPeriodHolding(Day day) =>
        _readings is null
            ? CutAt(_run, CycleHolding(Calendar, _cycle, day), day)
            : _readings.Holding(day) ?? DayRange.Of(day);

    private Slot FirstIntervalOf(Slot hour) =>
        _intervalsPerHour is { } perHour && hour >= First(Grain.Hour) && hour <= Last(Grain.Hour)
            ? First(Grain.Interval) + ((hour - First(Grain.Hour)) * perHour)
            : Slot.Of(Calendar.FirstIntervalOf(hour.AsHour));

    private Slot HourOf(Slot interval) =>
        _intervalsPerHour is { } perHour && interval >= First(Grain.Interval) && interval <= Last(Grain.Interval)
            ? First(Grain.Hour) + ((interval - First(Grain.Interval)) / perHour)
            : Slot.Of(Calendar.HourOf(interval.AsInterval));

    // The slot itself, or the next listed cycle. Past the last there is only the end of time, which ends any run.
    private Slot ListedFrom(Grain grain, Slot slot)
    {
        if (!IsNoCycle(grain, slot))
        {
            return slot;
        }

        var next = _readings!.NextFrom(slot.AsPeriod.First);
        return SlotOfPeriod(PeriodHolding(next?.First ?? Day.Latest));
    }

    private static Slot SlotOfPeriod(DayRange days) => Slot.Of(new BillingPeriod(days));

    private static DayRange CycleHolding(TariffCalendar calendar, BillingCycle cycle, Day day)
    {
        var month = calendar.DaysAround(Grain.Month, day);
        return cycle == BillingCycle.Monthly ? month : month.Intersect(calendar.DaysAround(Grain.Week, day));
    }

    // The part of a cycle that is before a range, in it, or after it: whichever holds the day.
    private static DayRange CutAt(DayRange range, DayRange cycle, Day day)
    {
        if (day < range.First)
        {
            return cycle with { Last = Day.Earlier(cycle.Last, range.First - 1) };
        }

        if (day > range.Last)
        {
            return cycle with { First = Day.Later(cycle.First, range.Last + 1) };
        }

        return cycle.Intersect(range);
    }

    private sealed record Starts(Grain Inner, Grain Outer, SlotRange Slots, int[] Counts);
}
