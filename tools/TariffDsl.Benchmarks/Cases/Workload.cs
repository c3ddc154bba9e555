namespace TariffDsl.Benchmarks;

/// <summary>Made-up data, and how the tool and DuckDB each settle it.</summary>
/// <param name="Stem">Its name, apart from the order of its rows.</param>
/// <param name="UsualOrder">The order that its name need not mention.</param>
internal abstract record Workload(string Stem, RowOrder UsualOrder)
{
    public RowOrder Order { get; init; } = UsualOrder;

    /// <summary>Its name, and its folder's.</summary>
    public string Name => Order == UsualOrder ? Stem : Stem + Workloads.SuffixOf(Order);

    /// <summary>What <c>tariff run</c> needs, besides the data and the format.</summary>
    public abstract string[] RunOptions(string sharedFolder);

    public abstract string SqlFile(string sharedFolder);

    public abstract void Write(string folder);
}
