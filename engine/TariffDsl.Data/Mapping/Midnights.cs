using NodaTime;
using TariffDsl.Data.Sources;

namespace TariffDsl.Data.Mapping;

/// <summary>
/// Learns from a table's hours ending, as they first appear, which date it puts on the hour that ends at 00:00.
/// </summary>
internal sealed class Midnights
{
    /// <summary>Fewer hours than this could lead up to a midnight by chance, in a shuffled table.</summary>
    private const int ConvincingRun = 3;

    private const int LastHour = 23;

    private readonly List<LocalDateTime> _ends = [];
    private readonly HashSet<LocalDateTime> _seen = [];
    private bool _hasHadMidnight;

    /// <summary>What the first midnight showed, by following a run of its day's other hours.</summary>
    public MidnightDate? Shown { get; private set; }

    public void Add(LocalDate date, int hour)
    {
        var end = date.At(new LocalTime(hour, 0));
        if (Shown is not null || !_seen.Add(end))
        {
            return;
        }

        if (hour == 0 && !_hasHadMidnight && RunsUpToMidnight())
        {
            Shown = Period.DaysBetween(_ends[^1].Date, date) switch
            {
                0 => MidnightDate.SameDate,
                1 => MidnightDate.NextDate,
                _ => null,
            };
        }

        _hasHadMidnight |= hour == 0;
        _ends.Add(end);
    }

    /// <summary>What all the hours show; null if either date would fit them.</summary>
    public MidnightDate? Conclude()
    {
        if (Shown is not null || _ends.TrueForAll(end => end.Hour == 0))
        {
            return Shown;
        }

        var fitsNextDate = IsSorted(_ends);
        var fitsSameDate = IsSorted(_ends.ConvertAll(end => end.Hour == 0 ? end.PlusDays(1) : end));
        if (fitsSameDate && !fitsNextDate)
        {
            return MidnightDate.SameDate;
        }

        // Dates that each have 00:00 to 23:00 are whole days that were sorted, or hours that were cut off at midnight.
        var first = _ends.Min();
        var last = _ends.Max();
        var lastDateHasOnlyMidnight = last.Hour == 0 && first.Hour != 0;
        var couldBeWholeDays = first.Hour == 0 && last.Hour == LastHour;
        var fitsOnlyNextDate = fitsNextDate && !fitsSameDate && !couldBeWholeDays;
        return lastDateHasOnlyMidnight || fitsOnlyNextDate ? MidnightDate.NextDate : null;
    }

    private bool RunsUpToMidnight() => _ends.Count >= ConvincingRun && _ends[^1].Hour == LastHour && IsSorted(_ends);

    private static bool IsSorted(List<LocalDateTime> ends) =>
        ends.SequenceEqual(ends.Order()) || ends.SequenceEqual(ends.OrderDescending());
}
