using NodaTime.Text;

namespace TariffDsl.Tests.Cycles;

/// <summary>Runs with made-up reading cycles, each written as "party first last".</summary>
internal static class CycleRuns
{
    public static RunOptions Over(string period, params string[] cycles) =>
        new(period) { Cycles = new ReadingCycles(cycles.Select(Parse)) };

    public static ReadingCycle Parse(string cycle)
    {
        var parts = cycle.Split(' ');
        var dates = LocalDatePattern.Iso;
        return new ReadingCycle(parts[0], dates.Parse(parts[1]).Value, dates.Parse(parts[2]).Value);
    }
}
