using TariffDsl.Diagnostics;
using TariffDsl.Time;

namespace TariffDsl.Evaluation;

/// <summary>One reading cycle, with its row if it came from a file.</summary>
internal sealed record ListedCycle(string Party, DayRange Days, SourceLocation? At)
{
    private const int MostErrors = 50;

    public static ListedCycle Of(ReadingCycle cycle, SourceLocation? at) =>
        new(cycle.Party, new DayRange(Day.Of(cycle.Start), Day.Of(cycle.End)), at);

    /// <exception cref="TariffException">A cycle cannot be one, or two of one party's overlap.</exception>
    public static void RequireSound(IReadOnlyList<ListedCycle> cycles)
    {
        var faults = cycles.Select(cycle => cycle.Fault()).OfType<Diagnostic>();
        var overlaps = cycles.Where(cycle => cycle.Fault() is null).GroupBy(cycle => cycle.Party).SelectMany(Overlaps);
        var errors = faults.Concat(overlaps).OrderBy(error => error.Location?.Line).Take(MostErrors).ToList();
        if (errors.Count > 0)
        {
            throw new TariffException(errors);
        }
    }

    private static IEnumerable<Diagnostic> Overlaps(IEnumerable<ListedCycle> ofOneParty)
    {
        ListedCycle? latest = null;
        foreach (var cycle in ofOneParty.OrderBy(cycle => cycle.Days.First))
        {
            if (latest is not null && latest.Days.Overlaps(cycle.Days))
            {
                yield return CycleProblems.Overlap(latest, cycle);
            }

            if (latest is null || cycle.Days.Last > latest.Days.Last)
            {
                latest = cycle;
            }
        }
    }

    private Diagnostic? Fault()
    {
        if (Days.IsEmpty)
        {
            return CycleProblems.NotACycle(this, "ends before it starts");
        }

        if (!TimeWindows.HasStart(Days) || !TimeWindows.HasEnd(Days))
        {
            return CycleProblems.NotACycle(this, $"is not within {Limits.FirstYear + 2} to {Limits.LastYear - 2}");
        }

        return Days.Count > BillingPeriod.MostDays ? CycleProblems.NotACycle(this, "is longer than a year") : null;
    }
}
