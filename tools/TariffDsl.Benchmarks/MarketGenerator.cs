using System.Globalization;
using System.Text;
using NodaTime;
using NodaTime.Text;

namespace TariffDsl.Benchmarks;

/// <summary>The size and layout of a made-up market.</summary>
/// <param name="Name">Its name, and its folder's.</param>
/// <param name="Period">The year 2012, or one month of it.</param>
/// <param name="Customers">How many customers there are.</param>
/// <param name="Meters">About how many combinations of customer and subzone have load.</param>
/// <param name="Traders">How many customers have hourly schedules and daily activity.</param>
/// <param name="ByCustomer">Whether hourly rows are sorted by customer rather than by hour.</param>
internal sealed record Market(
    string Name,
    string Period,
    int Customers = 450,
    int Meters = 2100,
    int Traders = 300,
    bool ByCustomer = false
);

/// <summary>Writes every Schedule 1 input for a made-up market. Each value is a hash of its place, so the layout does not change it.</summary>
internal sealed class MarketGenerator(Market market, string folder)
{
    private const int Subzones = 22;
    private const ulong Seed = 20121104;

    private static readonly string[] Districts =
    [
        "NMPC",
        "NYSEG",
        "RGE",
        "NYPA",
        "CentralHudson",
        "OR",
        "ConEd",
        "LIPA",
    ];
    private static readonly string[] Zones =
    [
        "WEST",
        "GENESE",
        "CENTRL",
        "NORTH",
        "MHK VL",
        "CAPITL",
        "HUD VL",
        "MILLWD",
        "DUNWOD",
        "N.Y.C.",
        "LONGIL",
    ];

    private readonly List<string> _hours = HoursOf(market.Period);

    public void Write()
    {
        var (days, months) = (
            _hours.Select(hour => hour[..10]).Distinct().ToList(),
            _hours.Select(hour => hour[..7]).Distinct().ToList()
        );
        var (subzones, traders) = (
            Enumerable.Range(0, Subzones).ToList(),
            Enumerable.Range(market.Customers - market.Traders, market.Traders).ToList()
        );
        var meters = Meters();
        Table(
            "subzones",
            "subzone,zone,district",
            subzones.Select(s => $"{Subzone(s)},{Zones[s / 2]},{Districts[s % Districts.Length]}")
        );
        Hourly(
            "withdrawals",
            "customer,subzone,hour,Load,StationPower",
            meters.ConvertAll(meter => $"{Customer(meter.Customer)},{Subzone(meter.Subzone)}"),
            (m, h) =>
                $"{Amount(1, m, h, 5 + (int)(Hash(2, m, 0) % 40), 3)},{Amount(3, m, h, 9, 3, Hash(4, m, 0) % 100 < 9 ? 100 : 0)}"
        );
        Hourly("schedules", "customer,hour,Injections,Exports,WheelsThrough", traders.ConvertAll(Customer), (c, h) =>
            $"{Amount(5, c, h, 200, 3)},{Amount(6, c, h, 40, 0, c % 2 == 0 ? 70 : 0)},{Amount(7, c, h, 50, 0, c % 6 == 0 ? 100 : 0)}"
        );
        Table(
            "hourly-costs",
            "hour,CustomerPayments,ISOPayments,NYCAReliabilityCosts,RemainingDAMAPCosts,ImportCurtGuarCosts",
            _hours.Select(
                (hour, h) =>
                    $"{hour},{Amount(8, 0, h, 600_000, 2)},{Amount(9, 0, h, 590_000, 2)},{Amount(10, 0, h, 9000, 2, 3)},{Amount(11, 0, h, 2500, 2, 70)},{Amount(12, 0, h, 1500, 2, 25)}"
            )
        );
        Table(
            "local-hourly-costs",
            "subzone,hour,LocalReliabilityCosts,LocalDAMAPCosts",
            Sparse(_hours, subzones, 13, 8, (hour, s, h) =>
                $"{Subzone(s)},{hour},{Amount(14, s, h, 5000, 2, 15)},{Amount(15, s, h, 1800, 2)}"
            )
        );
        Table(
            "local-daily-costs",
            "subzone,day,LocalBPCGCosts,LocalSCRBPCGCosts",
            Sparse(days, subzones, 16, 30, (day, s, d) =>
                $"{Subzone(s)},{day},{Amount(17, s, d, 50_000, 2)},{Amount(18, s, d, 4000, 2, 30)}"
            )
        );
        Table(
            "daily-costs",
            "day,LRRPaymentIR3,LRRPaymentIR5,NYCASCRBPCGCosts,RemainingBPCGCosts,DisputeResolutionCosts",
            days.Select(
                (day, d) =>
                    $"{day},{Amount(19, 0, d, 30_000, 2, 30)},{Amount(20, 0, d, 9000, 2, 30)},{Amount(21, 0, d, 8000, 2, 15)},{Amount(22, 0, d, 200_000, 2)},{Amount(23, 0, d, 50_000, 2, 10)}"
            )
        );
        Table(
            "activity",
            "customer,day,VTCleared,TCCSettled,DRInjections",
            Sparse(days, traders, 24, 100, (day, c, d) =>
                $"{Customer(c)},{day},{Amount(25, c, d, 600, 0)},{Amount(26, c, d, 3000, 0)},{Amount(27, c, d, 40, 3, 5)}"
            )
        );
        Table(
            "pass-through",
            "customer,day,BadDebtLoss,WorkingCapitalFund,DemandReductionCosts,ForecastLoadBPCG",
            Sparse(days, [.. Enumerable.Range(0, market.Customers)], 28, 1, (day, c, d) =>
                $"{Customer(c)},{day},{Amount(29, c, d, 900, 2)},{Amount(30, c, d, 900, 2)},{Amount(31, c, d, 900, 2)},{Amount(32, c, d, 900, 2)}"
            )
        );
        Table(
            "penalties",
            "penalty,day,PenaltyRevenue",
            days.Where(day => day[8..] is "13" or "26")
                .Select((day, d) => $"PEN-{day},{day},{Amount(33, 0, d, 50_000, 2)}")
        );
        Table(
            "monthly-costs",
            "month,ConEdFacilitiesBill,RGEFacilitiesBill,NercNpccCosts",
            months.Select(
                (month, m) =>
                    $"{month},{Amount(34, 0, m, 400_000, 2)},{Amount(35, 0, m, 20_000, 2)},{Amount(36, 0, m, 1_200_000, 2, month[5..] is "02" or "05" or "08" or "11" ? 100 : 0)}"
            )
        );
        Table(
            "true-up",
            "customer,month,TrueUpWithdrawalUnits",
            Sparse(months, [.. meters.Select(meter => meter.Customer).Distinct()], 37, 100, (month, c, m) =>
                $"{Customer(c)},{month},{Amount(38, c, m, 80_000, 3)}"
            )
        );
        Table(
            "budget",
            "year,ISOCosts,TotalEstWithdrawalUnits",
            ["2011,140200000,160600000", "2012,151300000,165400000"]
        );
        Table(
            "history",
            "month,VTRevenue,VTBillingUnits,TCCRevenue,TCCBillingUnits",
            Enumerable
                .Range(0, 72)
                .Select(m =>
                    $"{2007 + (m / 12)}-{(m % 12) + 1:00},{Amount(39, 0, m, 250_000, 2)},{Amount(40, 0, m, 3_000_000, 0)},{Amount(41, 0, m, 500_000, 2)},{Amount(42, 0, m, 20_000_000, 0)}"
                )
        );
    }

    private static List<string> HoursOf(string period)
    {
        var zone = DateTimeZoneProviders.Tzdb["America/New_York"];
        var first = LocalDatePattern.Iso.Parse(period.Length == 4 ? period + "-01-01" : period + "-01").Value;
        var (start, end) = (zone.AtStartOfDay(first), zone.AtStartOfDay(first.PlusMonths(period.Length == 4 ? 12 : 1)));
        return
        [
            .. Enumerable
                .Range(0, (int)(end - start).TotalHours)
                .Select(hour => start.PlusHours(hour).ToString("uuuu-MM-dd'T'HH:mmo<m>", CultureInfo.InvariantCulture)),
        ];
    }

    private static string Customer(int number) => $"C{number + 1:000}";

    private static string Subzone(int number) => $"{Districts[number % Districts.Length]} {Zones[number / 2]}";

    // SplitMix64's finalizer.
    private static ulong Hash(int column, int member, int time)
    {
        var bits = Seed + ((((ulong)column << 48) | ((ulong)member << 24) | (uint)time) * 0x9E3779B97F4A7C15);
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A number between half of <paramref name="most"/> and all of it, or 0 for all but <paramref name="percent"/> of places.</summary>
    private static string Amount(int column, int member, int time, int most, int places, int percent = 100)
    {
        var (bits, steps) = (Hash(column, member, time), (ulong)most * (ulong)Math.Pow(10, places));
        var digits = (steps / 2) + ((bits >> 8) % (steps / 2));
        return (int)(bits % 100) >= percent
            ? "0"
            : new decimal((int)digits, (int)(digits >> 32), 0, false, (byte)places).ToString(
                CultureInfo.InvariantCulture
            );
    }

    private static IEnumerable<string> Sparse(
        List<string> times,
        List<int> members,
        int column,
        int percent,
        Func<string, int, int, string> row
    ) =>
        times.SelectMany(
            (time, t) =>
                members
                    .Where(member => (int)(Hash(column, member, t) % 100) < percent)
                    .Select(member => row(time, member, t))
        );

    // Customers take turns, each moving on to another subzone from one of its own.
    private List<(int Customer, int Subzone)> Meters() =>
        [
            .. Enumerable
                .Range(0, market.Meters)
                .Select(m =>
                    (
                        Customer: m % market.Customers,
                        Subzone: (int)(
                            (Hash(0, m % market.Customers, 0) + (ulong)(m / market.Customers * 3)) % Subzones
                        )
                    )
                )
                .Order(),
        ];

    private void Hourly(string name, string header, List<string> keys, Func<int, int, string> values) =>
        Table(
            name,
            header,
            market.ByCustomer
                ? keys.SelectMany((key, k) => _hours.Select((hour, h) => $"{key},{hour},{values(k, h)}"))
                : _hours.SelectMany((hour, h) => keys.Select((key, k) => $"{key},{hour},{values(k, h)}"))
        );

    private void Table(string name, string header, IEnumerable<string> rows)
    {
        using var writer = new StreamWriter(
            Path.Combine(folder, name + ".csv"),
            append: false,
            new UTF8Encoding(false),
            1 << 20
        )
        {
            NewLine = "\n",
        };
        foreach (var row in rows.Prepend(header))
        {
            writer.WriteLine(row);
        }
    }
}
