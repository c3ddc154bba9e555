using NodaTime;
using TariffDsl.Compilation;

namespace TariffDsl;

/// <summary>How a run's period is cut into billing periods. Either way, none crosses a month's end.</summary>
public enum BillingCycle
{
    /// <summary>At month ends only.</summary>
    Monthly,

    /// <summary>At month ends, and at the start of each of the pack's weeks.</summary>
    Weekly,
}

/// <summary>What to settle, evaluate or explain.</summary>
/// <param name="Period"><c>2030</c>, <c>2030-Q4</c>, <c>2030-11</c> or <c>2030-11-03..2030-11-09</c>.</param>
public sealed record RunOptions(string Period)
{
    /// <summary>How the period is cut into billing periods.</summary>
    public BillingCycle Billing { get; init; }

    /// <summary>
    /// Each party's own billing periods, in place of <see cref="Billing"/>. Those that end in the period are billed.
    /// </summary>
    public ReadingCycles? Cycles { get; init; }

    /// <summary>The sections to settle, each with those under it. If empty, every schedule that has data.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    /// <summary>
    /// The members to show, by dimension name. An explanation also takes times, by the name of their grain.
    /// </summary>
    public IReadOnlyDictionary<string, string> Where { get; init; } = new Dictionary<string, string>();

    /// <summary>A date whose versions apply throughout, instead of those of each value's own time.</summary>
    public LocalDate? AsOf { get; init; }

    /// <summary>
    /// Parameters to override, by <c>Name</c> or <c>Name[member]</c>. Values are written as in a rule file.
    /// </summary>
    public IReadOnlyDictionary<string, string> Set { get; init; } = new Dictionary<string, string>();

    /// <summary>Stops the run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Lets the pack's C# functions run. If it is null, a run that needs one is refused.</summary>
    public FunctionCompiler? Functions { get; init; }

    /// <summary>Told, from any thread, what fraction of the billing periods is done.</summary>
    public IProgress<double>? Progress { get; init; }

    internal Coverage? Coverage { get; init; }
}
