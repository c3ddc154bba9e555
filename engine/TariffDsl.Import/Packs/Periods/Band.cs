using TariffDsl.Import.Urdb;

namespace TariffDsl.Import.Packs.Periods;

/// <summary>The times that share a set of prices: a season, or a time-of-use band.</summary>
/// <param name="Period">Its number in the schedule.</param>
/// <param name="Tiers">Its tiers; all but the last have a bound.</param>
/// <param name="Months">The months in which it has any hours.</param>
internal sealed record Band(int Period, IReadOnlyList<Tier> Tiers, MonthSet Months)
{
    public string Name { get; init; } = "";

    public bool IsFree => Tiers.All(tier => tier.Rate == 0 && tier.Adjustment == 0);
}
