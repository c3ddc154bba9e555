namespace TariffDsl.Import.Urdb;

/// <summary>What demand is measured in.</summary>
internal enum Power
{
    Kilowatts,
    KilovoltAmperes,
    Horsepower,
}

/// <summary>What scales a tier's bound or a demand rate: a measure of demand, the days of the bill, both or neither.</summary>
internal readonly record struct Scale(Power? Demand, bool Daily);

/// <summary>One tier of a period. The scale is that of an energy tier's bound.</summary>
internal sealed record Tier(decimal? Max, Scale Scale, decimal Rate, decimal Adjustment, decimal Sell)
{
    public decimal Price => Rate + Adjustment;
}

/// <summary>The tiers of each period, and the times at which each period holds.</summary>
/// <param name="Field">The record's name for the structure.</param>
/// <param name="Periods">Each period's tiers, lowest first.</param>
/// <param name="Schedule">When each period holds.</param>
internal sealed record RateStructure(string Field, IReadOnlyList<IReadOnlyList<Tier>> Periods, Schedule Schedule)
{
    public IEnumerable<Tier> Tiers => Periods.SelectMany(tiers => tiers);

    /// <summary>One rate for each month, from January.</summary>
    public static RateStructure Monthly(string name, IEnumerable<decimal> rates) =>
        new(
            name,
            [.. rates.Select(rate => new[] { new Tier(null, default, rate, 0, 0) })],
            Schedule.ByMonth([.. Enumerable.Range(0, MonthSet.InYear)])
        );
}

/// <summary>A charge on demand, and the unit that its rates and bounds are in.</summary>
internal sealed record DemandRates(RateStructure Structure, Power Power, bool Daily);

/// <summary>The time that a fixed or minimum charge is stated for.</summary>
internal enum ChargeTime
{
    Day,
    Month,
    Year,
}

/// <summary>An amount for each day, month or year.</summary>
internal sealed record TimedCharge(decimal Amount, ChargeTime Per);

/// <summary>A floor under demand: a share of the highest demand in some earlier months.</summary>
/// <param name="Share">The share, where 1 is the whole.</param>
/// <param name="Range">How many months it looks back; 0 if the record does not say.</param>
/// <param name="Months">The months of the year that it looks at; none if the record does not say.</param>
internal sealed record LookBack(decimal Share, int Range, MonthSet Months);

/// <summary>How a customer's own generation is paid for.</summary>
internal enum ExportRule
{
    Unstated,
    NetMetering,
    NetBillingInstantaneous,
    NetBillingHourly,
    BuyAllSellAll,
}

/// <summary>The range of demand or monthly energy that a tariff is offered for.</summary>
internal readonly record struct Limits(decimal? Least, decimal? Most);

/// <summary>A field that is kept as words.</summary>
internal sealed record Remark(string Field, string Text);
