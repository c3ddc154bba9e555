using System.Text;
using NodaTime;
using TariffDsl.Reports;

namespace TariffDsl.Tests.Support;

/// <summary>Made-up results of comparing tariffs, for testing their reports.</summary>
internal static class MadeUpComparison
{
    public const string Markup = "</script><script>alert(1)</script><!--<img src=x onerror=alert(2)>{{ title }}";

    public static TariffComparison Of(params IEnumerable<ComparedTariff> tariffs) =>
        new(new TariffComparisonOptions("2030"), [.. tariffs]) { PartyName = "account" };

    /// <summary>
    /// Tariffs from 1 to a count. Tariff n bills n + 10.25 × m in month m, so 12 n + 799.50 in the year. Its utility is
    /// n's remainder by 100. Odd ones are commercial, every third is outside its limits, and every fifth has ended.
    /// </summary>
    public static IEnumerable<ComparedTariff> Many(int count) =>
        from n in Enumerable.Range(1, count)
        select Settled(n, [.. Enumerable.Range(1, 12).Select(month => n + (10.25m * month))]) with
        {
            Utility = $"Made-up Utility {n % 100}",
            Sector = n % 2 == 1 ? "Commercial" : "Industrial",
            KnownThrough = n % 5 == 0 ? new LocalDate(2029, 12, 31) : null,
            BrokenLimits = n % 3 == 0 ? ["The peak of 80 kW is above the limit of 50 kW"] : [],
        };

    /// <summary>A tariff with a bill for each month from January. 120 of its total is a fixed charge.</summary>
    public static ComparedTariff Settled(int rank, params decimal[] amounts)
    {
        var months = amounts.Select((amount, i) => new MonthAmount(new YearMonth(2030, i + 1), amount)).ToList();
        return new ComparedTariff($"t{rank}", new SourceLocation($"t{rank}.json"))
        {
            Name = $"Service {rank}",
            Utility = "Made-up Power",
            Effective = new LocalDate(2020, 1, 1),
            Currency = "USD",
            Rank = rank,
            Total = amounts.Sum(),
            Months = months,
            Bills = months.ConvertAll(BillOf),
            Charges = [new("Fixed charge", 120), new("Energy charge", amounts.Sum() - 120)],
        };
    }

    public static ComparedTariff Unsettled(string id, string reason) =>
        new(id, new SourceLocation($"{id}.json"))
        {
            Problems = [new Diagnostic(Severity.Error, "TD0820", reason, new($"{id}.json"), "mend the record")],
        };

    public static string Written(this TariffComparison comparison, ReportFormat format)
    {
        using var stream = new MemoryStream();
        Report.Write(comparison, format, stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static ComparedBill BillOf(MonthAmount month)
    {
        var days = month.Month.ToDateInterval();
        return new ComparedBill("Shop", days.Start, days.End, month.Amount);
    }
}
