using NodaTime;
using TariffDsl.Evaluation;

namespace TariffDsl;

/// <summary>The days of one of a party's bills, from one meter reading to the next.</summary>
/// <param name="Party">Whose it is.</param>
/// <param name="Start">Its first day.</param>
/// <param name="End">Its last day, which is included.</param>
public sealed record ReadingCycle(string Party, LocalDate Start, LocalDate End);

/// <summary>Each party's own billing periods. It never changes, so threads and runs can share it.</summary>
public sealed class ReadingCycles
{
    /// <summary>Takes cycles in any order.</summary>
    /// <exception cref="TariffException">
    /// A cycle ends before it starts, is longer than a year, or overlaps another of its party's.
    /// </exception>
    public ReadingCycles(IEnumerable<ReadingCycle> cycles)
        : this([.. cycles.Select(cycle => ListedCycle.Of(cycle, at: null))], path: null) { }

    internal ReadingCycles(List<ListedCycle> cycles, string? path)
    {
        ListedCycle.RequireSound(cycles);
        Listed = cycles;
        Path = path;
    }

    /// <summary>The file that they were read from; null if they were made in memory.</summary>
    public string? Path { get; }

    internal IReadOnlyList<ListedCycle> Listed { get; }

    /// <summary>The full names of the tables that they were read from, each with its sheet.</summary>
    internal IReadOnlyList<string> Tables { get; init; } = [];

    /// <summary>What reading the file had to say.</summary>
    internal IReadOnlyList<Diagnostic> Notices { get; init; } = [];
}
