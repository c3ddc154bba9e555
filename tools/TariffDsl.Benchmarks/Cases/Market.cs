namespace TariffDsl.Benchmarks;

/// <summary>A made-up ISO's market, settled under NYISO's Schedule 1.</summary>
/// <param name="Stem">Its name.</param>
/// <param name="Period">The year 2012, or one month of it.</param>
/// <param name="Customers">How many customers there are.</param>
/// <param name="Meters">About how many combinations of customer and subzone have load.</param>
/// <param name="Traders">How many customers have hourly schedules and daily activity.</param>
internal sealed record Market(string Stem, string Period, int Customers = 450, int Meters = 2100, int Traders = 300)
    : Workload(Stem, RowOrder.ByTime)
{
    public override string[] RunOptions(string sharedFolder) => ["--period", Period, "--only", "6.1"];

    public override string SqlFile(string sharedFolder) => Path.Combine(sharedFolder, "nyiso", "baseline.sql");

    public override void Write(string folder) => new MarketGenerator(this, folder).Write();
}
