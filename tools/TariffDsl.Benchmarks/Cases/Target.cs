namespace TariffDsl.Benchmarks;

/// <summary>The most that one run may cost, as multiples of another's time and peak memory.</summary>
internal sealed record Target(double Time, double Memory)
{
    /// <summary>For ten times the accounts, with rows sorted by account.</summary>
    public static Target TenfoldGrowth { get; } = new(Time: 11, Memory: 1.5);

    /// <summary>The target beside DuckDB, for the cases that have one.</summary>
    public static Target? BesideDuckDb(Workload workload) =>
        workload.Name switch
        {
            "retail200" or "retail2000" or "quarter" or "quotients" => new Target(Time: 1, Memory: 1),
            "month" => new Target(Time: 0.5, Memory: 0.4),
            "year" => new Target(Time: 0.25, Memory: 0.25),
            _ => null,
        };
}
