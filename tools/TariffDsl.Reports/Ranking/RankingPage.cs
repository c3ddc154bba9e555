using TariffDsl.Reports.Html;

namespace TariffDsl.Reports.Ranking;

/// <summary>
/// A comparison of tariffs as a page. Its markup has only the top of each list, for a reader without JavaScript; the
/// script draws the rest from <see cref="RankingData"/>, a few rows at a time.
/// </summary>
internal static class RankingPage
{
    private const int MostInMarkup = 25;

    public static void Write(TariffComparison comparison, TextWriter output)
    {
        var settled = comparison.Settled();
        var unsettled = comparison.Unsettled();
        var currencies = settled.GroupBy(tariff => tariff.Currency).ToList();
        var top = currencies.SelectMany(currency => currency.Take(MostInMarkup)).ToList();
        var model = new
        {
            comparison.Options.Period,
            Tally = comparison.Tally(),
            Conditions = comparison.Options.Conditions().ToList(),
            Cheapest = currencies.SelectMany(CheapestWithinLimits).Select(View).ToList(),
            Top = top.ConvertAll(View),
            MoreRanked = CountOrNothing(settled.Count - top.Count),
            UnsettledCount = CountOrNothing(unsettled.Count),
            Unsettled = unsettled.Take(MostInMarkup).Select(View).ToList(),
            MoreUnsettled = CountOrNothing(unsettled.Count - MostInMarkup),
            Notices = comparison.Notices.Select(StatementPage.View).ToList(),
            Data = Page.Json(new RankingData(comparison)),
        };
        Page.Write(output, "ranking", $"Tariffs compared for {model.Period}", model, "pager", "charts", "tariffs");
    }

    private static IEnumerable<ComparedTariff> CheapestWithinLimits(IEnumerable<ComparedTariff> ranked) =>
        ranked.Where(RankingFacts.IsWithinLimits).Take(1);

    private static string? CountOrNothing(int count) => count > 0 ? RankingFacts.Grouped(count) : null;

    private static object View(ComparedTariff tariff) =>
        new
        {
            tariff.Id,
            tariff.Rank,
            Name = tariff.Name ?? tariff.Id,
            tariff.Utility,
            Total = tariff.Total is { } total ? tariff.Unit().Grouped(total) : null,
            tariff.Currency,
            IsOutsideLimits = !tariff.IsWithinLimits(),
            Reasons = tariff.Problems.Select(RankingFacts.Reason).ToList(),
        };
}
