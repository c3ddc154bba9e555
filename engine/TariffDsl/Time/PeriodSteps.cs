using NodaTime;

namespace TariffDsl.Time;

/// <summary>The hours or the intervals of one billing period, with the day of each, so that none is looked up twice.</summary>
internal sealed class PeriodSteps
{
    private const int RecentPlaces = 509;

    // A new period takes the place of an old one, so this never grows.
    private static readonly PeriodSteps?[] Recent = new PeriodSteps?[RecentPlaces];

    private readonly TariffCalendar _calendar;
    private readonly Grain _grain;
    private readonly Day _firstDay;
    private readonly Slot[] _dayStarts;
    private readonly Day[] _days;

    private PeriodSteps(TariffCalendar calendar, Grain grain, DayRange period)
    {
        _calendar = calendar;
        _grain = grain;
        _firstDay = period.First;
        _dayStarts = new Slot[period.Count + 1];
        for (var i = 0; i < _dayStarts.Length; i++)
        {
            _dayStarts[i] = calendar.Holding(grain, period.First + i);
        }

        _days = new Day[_dayStarts[^1] - _dayStarts[0]];
        for (var i = 0; i < period.Count; i++)
        {
            var stepsBefore = _dayStarts[i] - _dayStarts[0];
            var steps = _dayStarts[i + 1] - _dayStarts[i];
            Array.Fill(_days, period.First + i, stepsBefore, steps);
        }
    }

    /// <summary>The first step of each of the period's days, and of the day after it.</summary>
    public ReadOnlySpan<Slot> DayStarts => _dayStarts;

    private LocalTime[] Clock => field ??= ReadClock();

    /// <summary>Evaluators, and packs with the same clock, share the steps of a period. Safe on any thread.</summary>
    public static PeriodSteps Of(TariffCalendar calendar, Grain grain, DayRange period)
    {
        var number = (((period.First.Number * 31) + period.Count) * 2) + (int)grain;
        ref var place = ref Recent[(uint)number % RecentPlaces];
        var steps = Volatile.Read(ref place);
        if (steps?.AreOf(calendar, grain, period) != true)
        {
            steps = new PeriodSteps(calendar, grain, period);
            Volatile.Write(ref place, steps);
        }

        return steps;
    }

    /// <summary>How many of these intervals each of the period's hours has; null unless all are whole hours.</summary>
    public int? EvenStepsIn(PeriodSteps hours)
    {
        var perHour = NodaConstants.MinutesPerHour / _calendar.Intervals!.Minutes;
        for (var i = 1; i < _dayStarts.Length; i++)
        {
            if (_dayStarts[i] - _dayStarts[0] != (hours._dayStarts[i] - hours._dayStarts[0]) * perHour)
            {
                return null;
            }
        }

        return perHour;
    }

    public Slot FirstOf(Day day) =>
        (uint)(day - _firstDay) < (uint)_dayStarts.Length
            ? _dayStarts[day - _firstDay]
            : _calendar.Holding(_grain, day);

    public Day DayOf(Slot step)
    {
        var stepsBefore = step - _dayStarts[0];
        return (uint)stepsBefore < (uint)_days.Length ? _days[stepsBefore] : _calendar.DaysOf(_grain, step).First;
    }

    /// <summary>What the local clock shows when a step starts.</summary>
    public LocalTime ClockAt(Slot step)
    {
        var stepsBefore = step - _dayStarts[0];
        return (uint)stepsBefore < (uint)_days.Length ? Clock[stepsBefore] : _calendar.StartOf(_grain, step).TimeOfDay;
    }

    private LocalTime[] ReadClock()
    {
        var clock = new LocalTime[_days.Length];
        for (var i = 0; i < clock.Length; i++)
        {
            clock[i] = _calendar.StartOf(_grain, _dayStarts[0] + i).TimeOfDay;
        }

        return clock;
    }

    private bool AreOf(TariffCalendar calendar, Grain grain, DayRange period) =>
        _grain == grain
        && _firstDay == period.First
        && _dayStarts.Length == period.Count + 1
        && _calendar.Zone == calendar.Zone
        && _calendar.Intervals?.Minutes == calendar.Intervals?.Minutes;
}
