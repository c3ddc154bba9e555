using System.Globalization;
using NodaTime;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Ranking;

/// <summary>A comparison of tariffs as tables for files.</summary>
internal static class RankingGrids
{
    /// <summary>A row for each bill. A tariff that was not settled has none.</summary>
    public static Grid Bills(TariffComparison comparison) =>
        new(["tariff", comparison.PartyName, "start", "end", "amount"], comparison.Tariffs.SelectMany(BillRows));

    public static Grid Ranking(TariffComparison comparison) =>
        new(
            [
                "rank",
                "tariff",
                "name",
                "utility",
                "sector",
                "effective",
                "known through",
                "currency",
                "total",
                "broken limits",
                "notes",
            ],
            comparison.Settled().Select(RankingRow)
        );

    public static Grid Charges(TariffComparison comparison) =>
        new(["tariff", "kind", "amount"], comparison.Tariffs.SelectMany(ChargeRows));

    public static Grid Unsettled(TariffComparison comparison) =>
        new(["tariff", "name", "utility", "reason", "remedy"], comparison.Unsettled().SelectMany(ProblemRows));

    public static GridCell Rank(ComparedTariff tariff) =>
        new(tariff.Rank?.ToString(CultureInfo.InvariantCulture) ?? "", tariff.Rank);

    private static IEnumerable<GridCell[]> BillRows(ComparedTariff tariff)
    {
        var unit = tariff.Unit();
        foreach (var bill in tariff.Bills)
        {
            var amount = GridCell.Money(bill.Amount, unit);
            yield return [tariff.Id, bill.Party, GridCell.Of(bill.Start), GridCell.Of(bill.End), amount];
        }
    }

    private static GridCell[] RankingRow(ComparedTariff tariff) =>
        [
            Rank(tariff),
            tariff.Id,
            tariff.Name ?? "",
            tariff.Utility ?? "",
            tariff.Sector ?? "",
            DateOrBlank(tariff.Effective),
            DateOrBlank(tariff.KnownThrough),
            tariff.Currency ?? "",
            GridCell.Money(tariff.Total, tariff.Unit()),
            string.Join("\n", tariff.BrokenLimits),
            string.Join("\n", tariff.Notes.Select(RankingFacts.Remark)),
        ];

    private static IEnumerable<GridCell[]> ChargeRows(ComparedTariff tariff)
    {
        var unit = tariff.Unit();
        foreach (var charge in tariff.Charges)
        {
            yield return [tariff.Id, charge.Kind, GridCell.Money(charge.Amount, unit)];
        }
    }

    private static IEnumerable<GridCell[]> ProblemRows(ComparedTariff tariff)
    {
        foreach (var problem in tariff.Problems)
        {
            var reason = RankingFacts.Reason(problem);
            yield return [tariff.Id, tariff.Name ?? "", tariff.Utility ?? "", reason, problem.Remedy ?? ""];
        }
    }

    private static GridCell DateOrBlank(LocalDate? date) => date is { } known ? GridCell.Of(known) : "";
}
