using System.Runtime.CompilerServices;

namespace TariffDsl.Time;

/// <summary>
/// Time as seen from one billing period. It steps through slots of any grain, and answers at once for the
/// period's own hours and days, which is where nearly all of a run's work lies.
/// </summary>
internal sealed class Timeline
{
    private readonly BillingCycle _cycle;
    private readonly DayRange _run;
    private readonly Hour[] _firstHours;
    private readonly Day[] _dayOfHour;
    private readonly Slot[] _first = new Slot[Grains.AllLetters.Count];
    private readonly Slot[] _last = new Slot[Grains.AllLetters.Count];

    public Timeline(TariffCalendar calendar, BillingCycle cycle, DayRange run, DayRange period)
    {
        Calendar = calendar;
        Period = period;
        _cycle = cycle;
        _run = run;
        _firstHours = new Hour[period.Count + 1];
        for (var i = 0; i < _firstHours.Length; i++)
        {
            _firstHours[i] = calendar.FirstHourOf(period.First + i);
        }

        _dayOfHour = new Day[_firstHours[^1] - _firstHours[0]];
        for (var i = 0; i < period.Count; i++)
        {
            var hoursBefore = _firstHours[i] - _firstHours[0];
            var hours = _firstHours[i + 1] - _firstHours[i];
            Array.Fill(_dayOfHour, period.First + i, hoursBefore, hours);
        }

        for (var grain = Grain.Hour; grain <= Grain.Year; grain++)
        {
            _first[(int)grain] = FirstIn(grain, period);
            _last[(int)grain] = LastIn(grain, period);
        }
    }

    public TariffCalendar Calendar { get; }

    public DayRange Period { get; }

    /// <summary>The first hour of each of the period's days, and of the day after it.</summary>
    public ReadOnlySpan<Hour> DayStarts => _firstHours;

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
            Grain.Hour => Slot.Of(FirstHourOf(days.First)),
            Grain.Period => SlotOfPeriod(PeriodHolding(days.First)),
            _ => Calendar.Holding(grain, days.First),
        };

    public Slot LastIn(Grain grain, DayRange days) =>
        grain == Grain.Hour ? Slot.Of(FirstHourOf(days.Last + 1) - 1) : FirstIn(grain, DayRange.Of(days.Last));

    /// <summary>The slots of a grain that overlap some days, in order.</summary>
    public IEnumerable<Slot> SlotsIn(Grain grain, DayRange days) =>
        Between(grain, FirstIn(grain, days), LastIn(grain, days));

    public IEnumerable<Slot> Between(Grain grain, Slot first, Slot last)
    {
        for (var slot = first; slot <= last; slot = Next(grain, slot))
        {
            yield return slot;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Slot FirstInside(Grain inner, Grain outer, Slot slot) =>
        inner == outer ? slot : FirstIn(inner, DaysOf(outer, slot));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Slot LastInside(Grain inner, Grain outer, Slot slot) =>
        inner == outer ? slot : LastIn(inner, DaysOf(outer, slot));

    public Slot Next(Grain grain, Slot slot) =>
        grain == Grain.Period ? SlotOfPeriod(PeriodHolding(slot.AsPeriod.Last + 1)) : slot + 1;

    /// <summary>A slot some steps later or earlier; null if that leaves the years that the engine handles.</summary>
    public Slot? Shift(Grain grain, Slot slot, int steps)
    {
        if (grain != Grain.Period)
        {
            return TariffCalendar.IsInRange(grain, slot, steps) ? slot + steps : null;
        }

        var days = slot.AsPeriod.Days;
        for (; steps != 0 && DayRange.Always.Contains(days); steps -= Math.Sign(steps))
        {
            days = PeriodHolding(steps > 0 ? days.Last + 1 : days.First - 1);
        }

        return DayRange.Always.Contains(days) ? SlotOfPeriod(days) : null;
    }

    /// <summary>The slot of a coarser grain that holds a slot.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Slot Enclosing(Grain inner, Grain outer, Slot slot)
    {
        var days = DaysOf(inner, slot);
        return outer >= Grain.Period && Period.Contains(days.First) ? _first[(int)outer] : FirstIn(outer, days);
    }

    public DayRange DaysOf(Grain grain, Slot slot)
    {
        var hoursBefore = slot.AsHour - _firstHours[0];
        if (grain == Grain.Hour && (uint)hoursBefore < (uint)_dayOfHour.Length)
        {
            return DayRange.Of(_dayOfHour[hoursBefore]);
        }

        return Calendar.DaysOf(grain, slot);
    }

    public Hour FirstHourOf(Day day) =>
        (uint)(day - Period.First) < (uint)_firstHours.Length
            ? _firstHours[day - Period.First]
            : Calendar.FirstHourOf(day);

    /// <summary>The billing period, or the side of a change, that holds a day.</summary>
    /// <remarks>
    /// A run's ends cut a cycle for every period alike, so that a cell has one value whoever reads it.
    /// </remarks>
    public DayRange PeriodHolding(Day day) =>
        Period.Contains(day) ? Period : CutAt(Period, BillingPeriodHolding(day), day);

    /// <summary>The whole billing period that holds a day, whatever changes within it.</summary>
    public DayRange BillingPeriodHolding(Day day) => CutAt(_run, CycleHolding(Calendar, _cycle, day), day);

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
}
