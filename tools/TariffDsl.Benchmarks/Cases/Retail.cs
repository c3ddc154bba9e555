namespace TariffDsl.Benchmarks;

/// <summary>A year of readings for made-up accounts, whose bills do not depend on each other.</summary>
internal abstract record Retail(string Stem, int Accounts) : Workload(Stem, RowOrder.ByParty)
{
    /// <summary>The same tariff, with rows in their usual order, for another number of accounts.</summary>
    public abstract Retail WithAccounts(int accounts);

    public override string[] RunOptions(string sharedFolder) =>
        ["--rules", Path.Combine(TariffFolder(sharedFolder), "rules"), "--period", "2025"];

    public override string SqlFile(string sharedFolder) => Path.Combine(TariffFolder(sharedFolder), "baseline.sql");

    protected abstract string TariffFolder(string sharedFolder);
}

/// <summary>Hourly readings, billed for time of use, tiers, a demand ratchet and net metering.</summary>
internal sealed record HourlyRetail(int Accounts) : Retail($"retail{Accounts}", Accounts)
{
    public override Retail WithAccounts(int accounts) => new HourlyRetail(accounts);

    public override void Write(string folder) => new MeterGenerator(Accounts, Order, folder).WriteHours();

    protected override string TariffFolder(string sharedFolder) => Path.Combine(sharedFolder, "retail", "benchmark");
}

/// <summary>Quarter-hour readings, billed under the tariff in this project's <c>quarter-hours</c> folder.</summary>
internal sealed record QuarterHourRetail(int Accounts)
    : Retail(Accounts == UsualAccounts ? "quarter" : $"quarter{Accounts}", Accounts)
{
    public const int UsualAccounts = 100;

    public override Retail WithAccounts(int accounts) => new QuarterHourRetail(accounts);

    public override void Write(string folder) => new MeterGenerator(Accounts, Order, folder).WriteQuarterHours();

    protected override string TariffFolder(string sharedFolder) =>
        Path.Combine(Workspace.Root, "tools", "TariffDsl.Benchmarks", "quarter-hours");
}

/// <summary>The same readings, billed under a tariff that takes quotients and a root in every quarter hour.</summary>
internal sealed record QuotientRetail(int Accounts)
    : Retail(Accounts == QuarterHourRetail.UsualAccounts ? "quotients" : $"quotients{Accounts}", Accounts)
{
    public override Retail WithAccounts(int accounts) => new QuotientRetail(accounts);

    public override void Write(string folder) => new MeterGenerator(Accounts, Order, folder).WriteQuarterHours();

    protected override string TariffFolder(string sharedFolder) =>
        Path.Combine(Workspace.Root, "tools", "TariffDsl.Benchmarks", "quotients");
}
