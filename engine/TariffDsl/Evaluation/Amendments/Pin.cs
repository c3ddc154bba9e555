using TariffDsl.Binding;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>One day's rules, held over some days in order to work out one name. Other days keep their own.</summary>
/// <param name="Subject">The name. Any other billed name keeps the value that the statement gives it.</param>
/// <param name="Window">The days.</param>
/// <param name="Day">The day, among them, whose rules hold throughout.</param>
internal sealed record Pin(Symbol Subject, DayRange Window, Day Day)
{
    /// <summary>The days for which a rule is in force, once changes inside the window move to its ends.</summary>
    public DayRange Stretch(DayRange life)
    {
        if (life.Contains(Day))
        {
            return new DayRange(Day.Earlier(life.First, Window.First), Day.Later(life.Last, Window.Last));
        }

        return life.Last < Day
            ? new DayRange(life.First, Day.Earlier(life.Last, Window.First - 1))
            : new DayRange(Day.Later(life.First, Window.Last + 1), life.Last);
    }

    /// <summary>The days of change, once those inside the window move to its ends.</summary>
    public List<Day> Move(IEnumerable<Day> changes)
    {
        var outside = changes.Where(day => !Window.Contains(day));
        return [.. outside.Union([Window.First, Window.Last + 1]).Order()];
    }
}
