namespace TariffDsl.Rules;

/// <summary>What <c>pack.yaml</c> says of whose tariff it is and whom it suits. None of it changes a figure.</summary>
/// <param name="Utility">Who offers it.</param>
/// <param name="Sector">The kind of customer that it is for.</param>
/// <param name="AppliesTo">The sizes of customer that may take it.</param>
/// <param name="Notes">What every run tells its reader.</param>
internal sealed record PackFacts(string? Utility, string? Sector, ServiceLimits AppliesTo, IReadOnlyList<string> Notes);

/// <summary>The least and the most demand, and energy in a month, of a customer who may take a tariff.</summary>
internal sealed record ServiceLimits(
    ServiceLimit? MinDemand,
    ServiceLimit? MaxDemand,
    ServiceLimit? MinEnergy,
    ServiceLimit? MaxEnergy
)
{
    public static ServiceLimits None { get; } = new(null, null, null, null);
}

/// <summary>An amount with its unit, such as 50 kW.</summary>
internal sealed record ServiceLimit(decimal Amount, string Unit)
{
    private static readonly string[] MetricRoots = ["W", "Wh", "VA", "VAh"];

    /// <summary>The amount in another unit; null unless the two differ at most by a metric prefix.</summary>
    public decimal? In(string unit) => RootOf(Unit) == RootOf(unit) ? Amount * SizeOf(Unit) / SizeOf(unit) : null;

    public override string ToString() => FormattableString.Invariant($"{Amount:0.############################} {Unit}");

    private static string RootOf(string unit) => SizeOf(unit) == 1 ? unit : unit[1..];

    private static decimal SizeOf(string unit) =>
        (MetricRoots.Contains(unit[1..]) ? unit[0] : ' ') switch
        {
            'k' => 1e3m,
            'M' => 1e6m,
            'G' => 1e9m,
            _ => 1,
        };
}
