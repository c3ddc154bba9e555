using NodaTime;

namespace TariffDsl;

/// <summary>Which tariffs to compare, and over what time.</summary>
/// <param name="Period"><c>2030</c>, <c>2030-Q4</c>, <c>2030-11</c> or <c>2030-11-03..2030-11-09</c>.</param>
public sealed record TariffComparisonOptions(string Period)
{
    /// <summary>How the period is cut into billing periods.</summary>
    public BillingCycle Billing { get; init; }

    /// <summary>A file of each party's reading cycles, which take the place of <see cref="Billing"/>.</summary>
    public string? CyclesPath { get; init; }

    /// <summary>A date whose versions apply throughout, instead of those of each value's own time.</summary>
    public LocalDate? AsOf { get; init; }

    /// <summary>The time zone of URDB records, which state none. A pack keeps its own.</summary>
    public string? TimeZone { get; init; }

    /// <summary>Only the tariffs whose utility's name holds one of these texts, in any case. If empty, all.</summary>
    public IReadOnlyList<string> Utilities { get; init; } = [];

    /// <summary>Only the tariffs of one of these sectors, in any case. If empty, all.</summary>
    public IReadOnlyList<string> Sectors { get; init; } = [];

    /// <summary>Only the tariffs that have started by this date, and are not known to have ended before it.</summary>
    public LocalDate? InForce { get; init; }

    /// <summary>Lets packs' C# functions run. If it is null, a tariff that needs one is not settled.</summary>
    public FunctionCompiler? Functions { get; init; }

    /// <summary>Told, from any thread, what fraction of the tariffs is done.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the comparison with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
