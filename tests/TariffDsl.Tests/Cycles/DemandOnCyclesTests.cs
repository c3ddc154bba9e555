using NodaTime;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Cycles;

// The tariff and its readings are made up. The expected bills are worked out here, with the system's own clock rules.
public sealed class DemandOnCyclesTests : IDisposable
{
    private const string Manifest = """
        format: 1
        strict: true
        name: Made-up
        time_zone: America/New_York
        currency: USD
        party: account
        interval: { minutes: 15, index: i }
        dimensions:
          account: { index: a }
        """;

    private const string Section = """
        section: "1"
        title: Service
        inputs:
          Use[a,i]: { unit: kWh }
        versions:
          - effective: 2029-01-01
            parameters:
              EnergyRate: 0.1037 USD/kWh
              DemandRate: 11.13 USD/kW
            formulas:
              Energy[a,P]: Use[a,P] * EnergyRate
              Peak[a,P]: max(Use[a,i] for i in P) / 15 minutes
              Demand[a,P]: max(Peak[a,P], 97% * max(Peak[a,p] for p in P-3 .. P-1)) * DemandRate
            lines:
              - { charge: Energy, item: energy }
              - { charge: Demand, item: demand, on_change: prorate }
          - effective: 2030-11-01
            parameters:
              EnergyRate: 0.1219 USD/kWh
              DemandRate: 12.71 USD/kW
        """;

    private static readonly TimeZoneInfo Zone = TimeZoneInfo.FindSystemTimeZoneById("America/New_York");
    private static readonly DateTime Amended = new(2030, 11, 1);

    private static readonly Account[] Accounts =
    [
        new("Ash", new DateTime(2030, 1, 10), MonthsApart: 1, Seed: 3),
        new("Birch", new DateTime(2030, 1, 4), MonthsApart: 2, Seed: 5),
        new("Cedar", new DateTime(2030, 1, 10), MonthsApart: 1, Seed: 7),
        new("Elm", new DateTime(2030, 2, 27), MonthsApart: 1, Seed: 11),
    ];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_year_of_bills_matches_a_separate_calculation_in_one_run_or_in_twelve()
    {
        _folder.Write("pack.yaml", Manifest);
        _folder.Write("1.yaml", Section);
        var pack = RulePack.Load(_folder.Root);
        var data = DataFor(pack);
        var cycles = new ReadingCycles(Accounts.SelectMany(CyclesOf));
        var expected = Accounts.SelectMany(BillsOf).ToList();

        var year = Rows("2030");
        var months = Enumerable.Range(1, 12).SelectMany(month => Rows($"2030-{month:00}"));

        expected.Count.ShouldBeGreaterThan(70);
        year.ShouldBe(expected, ignoreOrder: true);
        months.ShouldBe(expected, ignoreOrder: true);

        IEnumerable<Row> Rows(string period) =>
            pack.Settle(data, new RunOptions(period) { Cycles = cycles }).Lines.Select(RowOf).ToList();
    }

    private static Row RowOf(StatementLine line) =>
        new(line.Party, line.Start.ToDateTimeUnspecified(), line.End.ToDateTimeUnspecified(), line.Item, line.Amount);

    private static PeriodData DataFor(RulePack pack)
    {
        var builder = pack.NewData();
        foreach (var account in Accounts)
        {
            foreach (var start in QuarterHours(account.Opened, new DateTime(2030, 12, 31)))
            {
                var time = FormattableString.Invariant($"{TimeZoneInfo.ConvertTime(start, Zone):yyyy-MM-ddTHH:mmzzz}");
                builder.Add("Use", time, account.UseAt(start), account.Name);
            }
        }

        return builder.Build();
    }

    private static IEnumerable<ReadingCycle> CyclesOf(Account account) =>
        account.Cycles.Select(cycle => new ReadingCycle(
            account.Name,
            LocalDate.FromDateTime(cycle.First),
            LocalDate.FromDateTime(cycle.Last)
        ));

    private static IEnumerable<Row> BillsOf(Account account)
    {
        var peaks = new List<decimal>();
        foreach (var (first, last) in account.Cycles)
        {
            var peak = QuarterHours(first, last).Max(account.UseAt) * 4;
            var demand = Math.Max(peak, 0.97m * peaks.TakeLast(3).DefaultIfEmpty().Max());
            peaks.Add(peak);

            var days = (last - first).Days + 1;
            var oldDays = Math.Clamp((Amended - first).Days, 0, days);
            var charge = demand * ((11.13m * oldDays) + (12.71m * (days - oldDays))) / days;
            yield return new Row(account.Name, first, last, "demand", Cents(charge));

            if (oldDays > 0)
            {
                yield return EnergyRow(account, first, first.AddDays(oldDays - 1), 0.1037m);
            }

            if (oldDays < days)
            {
                yield return EnergyRow(account, first.AddDays(oldDays), last, 0.1219m);
            }
        }
    }

    private static Row EnergyRow(Account account, DateTime first, DateTime last, decimal rate) =>
        new(account.Name, first, last, "energy", Cents(QuarterHours(first, last).Sum(account.UseAt) * rate));

    private static decimal Cents(decimal amount) => Math.Round(amount, 2, MidpointRounding.AwayFromZero);

    private static IEnumerable<DateTimeOffset> QuarterHours(DateTime firstDay, DateTime lastDay)
    {
        var end = TimeZoneInfo.ConvertTimeToUtc(lastDay.AddDays(1), Zone);
        for (var start = TimeZoneInfo.ConvertTimeToUtc(firstDay, Zone); start < end; start = start.AddMinutes(15))
        {
            yield return start;
        }
    }

    private sealed record Row(string Party, DateTime First, DateTime Last, string Item, decimal Amount);

    private sealed record Cycle(DateTime First, DateTime Last);

    private sealed record Account(string Name, DateTime Opened, int MonthsApart, int Seed)
    {
        // The second 01:15 of the autumn change, and the quarter hour after the spring one.
        private static readonly DateTimeOffset Repeated = new(2030, 11, 3, 6, 15, 0, TimeSpan.Zero);
        private static readonly DateTimeOffset AfterSkipped = new(2030, 3, 10, 7, 0, 0, TimeSpan.Zero);

        public IEnumerable<Cycle> Cycles =>
            Enumerable
                .Range(0, 12)
                .Select(number => new Cycle(Reading(number), Reading(number + 1).AddDays(-1)))
                .Where(cycle => cycle.Last.Year == 2030);

        public decimal UseAt(DateTimeOffset start)
        {
            var number = start.ToUnixTimeSeconds() / 900;
            var spike = start == Repeated || start == AfterSkipped ? 9 + Seed : 0;
            return spike + (number * number * Seed % 7919 / 1000m);
        }

        private DateTime Reading(int number) => Opened.AddMonths(number * MonthsApart);
    }
}
