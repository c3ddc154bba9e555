using System.Collections.Concurrent;
using TariffDsl.Binding;
using TariffDsl.Tables;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>A formula, and the days for which it is worked out.</summary>
internal sealed record FormulaDays(BoundFormula Formula, DayRange Days);

/// <summary>
/// Finds the days that a time index can stand for, without working anything out. Where it cannot tell, it gives more
/// days, never fewer. Safe on any thread.
/// </summary>
internal sealed class TimeWindows(DataTables data, RulesInForce rules, Timeline timeline)
{
    // Days this near the ends of the calendar stand for "no end", and are never stepped from.
    private const int Margin = 400;

    private readonly ConcurrentDictionary<BoundFormula, List<TimeLoop>> _loops = new();

    public static bool HasStart(DayRange days) => days.First > Day.Earliest + Margin;

    public static bool HasEnd(DayRange days) => days.Last < Day.Latest - Margin;

    public static DayRange Hull(DayRange one, DayRange other) =>
        new(Day.Earlier(one.First, other.First), Day.Later(one.Last, other.Last));

    /// <summary>The days of the whole steps of a grain that some days touch.</summary>
    public DayRange Widen(DayRange days, Grain? grain) =>
        grain is { } step && step > Grain.Day ? Shift(days, step, new StepRange(0, 0)) : days;

    /// <summary>The days for which a use reads its name.</summary>
    public DayRange ReadBy(BoundUse use, FormulaDays reader) => Widen(Of(use.Time, reader), use.Symbol.Grain);

    public StepRange? StepsOf(BoundBinary shift)
    {
        var steps = StepRange.Of(shift.Right, rules, data);
        return shift.Operator == Operator.Subtract ? steps?.Negated : steps;
    }

    /// <summary>The days that a time can stand for.</summary>
    public DayRange Of(BoundExpression time, FormulaDays reader) =>
        time switch
        {
            BoundVariable variable => OfVariable(variable.Variable, reader),
            BoundEnclosingTime enclosing => Widen(Of(enclosing.Inner, reader), time.Type.Grain),
            BoundBinary shift => OfShift(shift, reader),
            BoundIf choice => Hull(Of(choice.Then, reader), Of(choice.Else, reader)),
            BoundCall call => OfCall(call, reader),
            BoundDate date => DayRange.Of(date.Day),
            BoundReference when StepRange.Of(time, rules, data) is { } dates => OfDates(dates),
            _ => DayRange.Always,
        };

    private DayRange OfVariable(Variable variable, FormulaDays reader)
    {
        if (variable == reader.Formula.Time)
        {
            return reader.Days;
        }

        var loops = _loops.GetOrAdd(reader.Formula, LoopsIn);
        if (loops.Find(known => known.Variable == variable) is not { } loop)
        {
            return DayRange.Always;
        }

        var from = Of(loop.From, reader);
        var last = loop.To == loop.From ? from.Last : Of(loop.To, reader).Last;
        return new DayRange(Day.Earlier(from.First, last), last);
    }

    private static List<TimeLoop> LoopsIn(BoundFormula formula) =>
        [.. formula.Body.Descendants().OfType<BoundAggregate>().SelectMany(sum => sum.Times)];

    private DayRange OfShift(BoundBinary shift, FormulaDays reader)
    {
        if (StepsOf(shift) is not { } steps)
        {
            return DayRange.Always;
        }

        var from = Of(shift.Left, reader);
        var shifted = Shift(from, shift.Type.Grain, steps);
        if (shift.Type.Grain == Grain.Period && timeline.Readings is { } cycles)
        {
            // A cycle that is not listed could be any days at all, so rows there have to be noticed.
            var first = shifted.First < cycles.Start ? Day.Earliest : shifted.First;
            shifted = new DayRange(first, shifted.Last > cycles.End ? Day.Latest : shifted.Last);
        }

        // Each side of a change is a period of its own, so a step may end in the billing period that it began in.
        var mayStay =
            shift.Type.Grain == Grain.Period && rules.Changes.Any(day => day > from.First && day <= from.Last);
        return mayStay ? Hull(from, shifted) : shifted;
    }

    private DayRange OfCall(BoundCall call, FormulaDays reader)
    {
        if (call.Function == Builtin.Year)
        {
            return StepRange.Of(call.Arguments[0], rules, data) is { } years ? OfYears(years) : DayRange.Always;
        }

        var days = Of(call.Arguments[0], reader);
        return call.Function switch
        {
            Builtin.Min => call.Arguments.Select(time => Of(time, reader)).Aggregate(Earlier),
            Builtin.Max => call.Arguments.Select(time => Of(time, reader)).Aggregate(Later),
            Builtin.FirstDay or Builtin.LastDay => EndsOf(days, call),
            Builtin.Month or Builtin.Date => MonthsOf(days, StepRange.Of(call.Arguments[1], rules, data)),
            _ => DayRange.Always,
        };
    }

    private DayRange EndsOf(DayRange days, BoundCall call)
    {
        // A change can end a period on any of its days.
        var grain = call.Arguments[0].Type.Grain;
        if (grain == Grain.Period || !HasStart(days) || !HasEnd(days))
        {
            return days;
        }

        return call.Function == Builtin.FirstDay
            ? new DayRange(days.First, Widen(DayRange.Of(days.Last), grain).First)
            : new DayRange(Widen(DayRange.Of(days.First), grain).Last, days.Last);
    }

    private DayRange Shift(DayRange days, Grain grain, StepRange steps)
    {
        var first = HasStart(days) ? Stepped(days.First, grain, steps.Least)?.First : null;
        var last = HasEnd(days) ? Stepped(days.Last, grain, steps.Most)?.Last : null;
        return new DayRange(first ?? Day.Earliest, last ?? Day.Latest);
    }

    // The days that some steps lead to from any time of a day; null if they leave the calendar.
    private DayRange? Stepped(Day day, Grain grain, int steps)
    {
        var from = DayRange.Of(day);
        if (!HasStart(from) || !HasEnd(from))
        {
            return null;
        }

        var first = timeline.Shift(grain, timeline.FirstIn(grain, from), steps);
        var last = grain <= Grain.Hour ? timeline.Shift(grain, timeline.LastIn(grain, from), steps) : first;
        return first is null || last is null
            ? null
            : Hull(timeline.DaysOf(grain, first.Value), timeline.DaysOf(grain, last.Value));
    }

    private static DayRange OfDates(StepRange dates) => new(new Day(dates.Least), new Day(dates.Most));

    private static DayRange OfYears(StepRange years) =>
        IsHandled(years.Least) && IsHandled(years.Most)
            ? new DayRange(Day.Of(years.Least, 1, 1), Day.Of(years.Most, 12, 31))
            : DayRange.Always;

    private static bool IsHandled(int year) => TariffCalendar.IsInRange(Grain.Year, new Slot(year));

    private static DayRange MonthsOf(DayRange years, StepRange? months)
    {
        if (months is not { Least: >= 1, Most: <= 12 } || !HasStart(years) || !HasEnd(years))
        {
            return years;
        }

        var first = Slots.OfMonth(years.First.Date.Year, months.Least);
        var last = Slots.OfMonth(years.Last.Date.Year, months.Most);
        return Slots.DaysOfMonths(first, last - first + 1);
    }

    private static DayRange Earlier(DayRange one, DayRange other) =>
        new(Day.Earlier(one.First, other.First), Day.Earlier(one.Last, other.Last));

    private static DayRange Later(DayRange one, DayRange other) =>
        new(Day.Later(one.First, other.First), Day.Later(one.Last, other.Last));
}
