using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>The hours, days, billing periods, months and years of one run.</summary>
internal sealed class Almanac(Pack pack, BillingCycle billing, IReadOnlyList<LocalDate> cuts)
{
    private readonly Dictionary<LocalDate, List<Slot>> _hours = [];

    public Almanac(Pack pack, Run run)
        : this(pack, run.Billing, [run.First, run.Last.PlusDays(1)]) { }

    /// <summary>
    /// An almanac in which some days, such as one side of a change, are a billing period of their own.
    /// </summary>
    public Almanac CutAround(Slot days) => new(pack, billing, [.. cuts, days.First, days.Last.PlusDays(1)]);

    /// <summary>The slot of a step that holds the start of a time.</summary>
    public Slot Holding(Step step, Slot time) =>
        step switch
        {
            Step.Hour => time.Step == Step.Hour ? time : HoursOf(time.First)[0],
            Step.Day => Slot.DayOf(time.First),
            Step.Period => PeriodHolding(time.First),
            Step.Month => Slot.MonthOf(time.First),
            Step.Year => new Slot(step, new LocalDate(time.First.Year, 1, 1), new LocalDate(time.First.Year, 12, 31)),
            _ => throw new ArgumentOutOfRangeException(nameof(step)),
        };

    /// <summary>The slots of a step that have any part in a time, in order.</summary>
    public IEnumerable<Slot> Within(Step step, Slot time)
    {
        if (time.Step == Step.Hour)
        {
            return [Holding(step, time)];
        }

        return step == Step.Hour
            ? time.Days.SelectMany(HoursOf)
            : time.Days.Select(day => Holding(step, Slot.DayOf(day))).Distinct();
    }

    public Slot Shift(Slot time, int steps)
    {
        if (time.Clock is { } clock)
        {
            return HourAt(clock.ToInstant() + Duration.FromHours(steps));
        }

        for (var i = 0; i < Math.Abs(steps); i++)
        {
            var neighbour = steps < 0 ? time.First.PlusDays(-1) : time.Last.PlusDays(1);
            time = Holding(time.Step, Slot.DayOf(neighbour));
        }

        return time;
    }

    /// <summary>From one slot to another, with both; none if the last comes before the first.</summary>
    public IEnumerable<Slot> Range(Slot first, Slot last)
    {
        for (var time = first; StartOf(time) <= StartOf(last); time = Shift(time, 1))
        {
            yield return time;
        }
    }

    private Instant StartOf(Slot time) => time.Clock?.ToInstant() ?? pack.Zone.AtStartOfDay(time.First).ToInstant();

    private Slot HourAt(Instant start)
    {
        var clock = start.InZone(pack.Zone).ToOffsetDateTime();
        return new Slot(Step.Hour, clock.Date, clock.Date, clock);
    }

    private List<Slot> HoursOf(LocalDate day)
    {
        if (!_hours.TryGetValue(day, out var hours))
        {
            _hours[day] = hours = [];
            for (var hour = HourAt(StartOf(Slot.DayOf(day))); hour.First == day; hour = Shift(hour, 1))
            {
                hours.Add(hour);
            }
        }

        return hours;
    }

    private Slot PeriodHolding(LocalDate day)
    {
        var first = day;
        while (!StartsPeriod(first))
        {
            first = first.PlusDays(-1);
        }

        var last = day;
        while (!StartsPeriod(last.PlusDays(1)))
        {
            last = last.PlusDays(1);
        }

        return new Slot(Step.Period, first, last);
    }

    private bool StartsPeriod(LocalDate day)
    {
        var startsWeek = billing == BillingCycle.Weekly && day.DayOfWeek == pack.WeekStarts;
        return day.Day == 1 || startsWeek || cuts.Contains(day);
    }
}
