namespace TariffDsl.Benchmarks;

/// <summary>Writes every Schedule 1 input for a made-up market.</summary>
internal sealed class MarketGenerator(Market market, string folder)
{
    private const int SubzoneCount = 22;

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

    private readonly MarketTimes _times = new(market.Period);
    private readonly MarketFiles _files = new(folder, market.Order);

    private IEnumerable<int> Traders => Enumerable.Range(market.Customers - market.Traders, market.Traders);

    public void Write()
    {
        var meters = Meters();
        WriteSubzones();
        WriteWithdrawals(meters);
        WriteSchedules();
        WriteHourlyCosts();
        WriteLocalCosts();
        WriteDailyCosts();
        WriteActivity();
        WritePassThrough();
        WritePenalties();
        WriteMonthlyCosts();
        WriteTrueUp(meters);
        WriteBudget();
        WriteHistory();
    }

    private static string CustomerName(int customer) => $"C{customer + 1:000}";

    private static string ZoneOf(int subzone) => Zones[subzone / 2];

    private static string DistrictOf(int subzone) => Districts[subzone % Districts.Length];

    private static string SubzoneName(int subzone) => $"{DistrictOf(subzone)} {ZoneOf(subzone)}";

    private static List<Subject> Customers(IEnumerable<int> numbers, Column[] columns) =>
        [.. numbers.Select(customer => new Subject(customer, CustomerName(customer), columns))];

    private static List<Subject> Subzones(Column[] columns) =>
        [.. Enumerable.Range(0, SubzoneCount).Select(subzone => new Subject(subzone, SubzoneName(subzone), columns))];

    private static Subject Withdrawals(Meter meter, int number)
    {
        var peakLoad = 5 + (int)(Chance.Bits(Series.MeterSize, number) % 40);
        var hasStationPower = Chance.Hits(Chance.Bits(Series.HasStationPower, number), percent: 9);
        Column[] columns =
        [
            new(Series.Load, Most: peakLoad, Places: 3),
            new Column(Series.StationPower, Most: 9, Places: 3).OnlyIf(hasStationPower),
        ];
        return new Subject(number, $"{CustomerName(meter.Customer)},{SubzoneName(meter.Subzone)}", columns);
    }

    private static Subject Schedules(int customer, int trader)
    {
        Column[] columns =
        [
            new(Series.Injections, Most: 200, Places: 3),
            new Column(Series.Exports, Most: 40, Places: 0, Percent: 70).OnlyIf(trader % 2 == 0),
            new Column(Series.WheelsThrough, Most: 50, Places: 0).OnlyIf(trader % 6 == 0),
        ];
        return new Subject(trader, CustomerName(customer), columns);
    }

    private static Column[] MonthlyCosts(string month)
    {
        var hasQuarterlyBill = month[^2..] is "02" or "05" or "08" or "11";
        return
        [
            new(Series.ConEdFacilitiesBill, Most: 400_000),
            new(Series.RGEFacilitiesBill, Most: 20_000),
            new Column(Series.NercNpccCosts, Most: 1_200_000).OnlyIf(hasQuarterlyBill),
        ];
    }

    private List<Meter> Meters() =>
        [
            .. Enumerable
                .Range(0, market.Meters)
                .Select(NthMeter)
                .OrderBy(meter => meter.Customer)
                .ThenBy(meter => meter.Subzone),
        ];

    // Customers take turns, each moving on to another subzone from one of its own.
    private Meter NthMeter(int number)
    {
        var customer = number % market.Customers;
        var turn = number / market.Customers;
        var subzone = (Chance.Bits(Series.MeterSubzone, customer) + (ulong)(turn * 3)) % SubzoneCount;
        return new Meter(customer, (int)subzone);
    }

    private void WriteSubzones()
    {
        var rows = Enumerable
            .Range(0, SubzoneCount)
            .Select(subzone => $"{SubzoneName(subzone)},{ZoneOf(subzone)},{DistrictOf(subzone)}");
        _files.Write("subzones", "subzone,zone,district", rows);
    }

    private void WriteWithdrawals(List<Meter> meters)
    {
        var subjects = meters.Select(Withdrawals).ToList();
        _files.WriteDense("withdrawals", "customer,subzone,hour", subjects, _times.Hours);
    }

    private void WriteSchedules()
    {
        var traders = Traders.Select(Schedules).ToList();
        _files.WriteDense("schedules", "customer,hour", traders, _times.Hours);
    }

    private void WriteHourlyCosts()
    {
        Column[] columns =
        [
            new(Series.CustomerPayments, Most: 600_000),
            new(Series.ISOPayments, Most: 590_000),
            new(Series.NYCAReliabilityCosts, Most: 9000, Percent: 3),
            new(Series.RemainingDAMAPCosts, Most: 2500, Percent: 70),
            new(Series.ImportCurtGuarCosts, Most: 1500, Percent: 25),
        ];
        _files.WriteMarketWide("hourly-costs", "hour", _times.Hours, columns);
    }

    private void WriteLocalCosts()
    {
        var hourly = Subzones([
            new(Series.LocalReliabilityCosts, Most: 5000, Percent: 15),
            new(Series.LocalDAMAPCosts, Most: 1800),
        ]);
        _files.WriteSparse(
            "local-hourly-costs",
            "subzone,hour",
            hourly,
            _times.Hours,
            Series.LocalHourlyRows,
            percent: 8
        );

        var daily = Subzones([
            new(Series.LocalBPCGCosts, Most: 50_000),
            new(Series.LocalSCRBPCGCosts, Most: 4000, Percent: 30),
        ]);
        _files.WriteSparse("local-daily-costs", "subzone,day", daily, _times.Days, Series.LocalDailyRows, percent: 30);
    }

    private void WriteDailyCosts()
    {
        Column[] columns =
        [
            new(Series.LRRPaymentIR3, Most: 30_000, Percent: 30),
            new(Series.LRRPaymentIR5, Most: 9000, Percent: 30),
            new(Series.NYCASCRBPCGCosts, Most: 8000, Percent: 15),
            new(Series.RemainingBPCGCosts, Most: 200_000),
            new(Series.DisputeResolutionCosts, Most: 50_000, Percent: 10),
        ];
        _files.WriteMarketWide("daily-costs", "day", _times.Days, columns);
    }

    private void WriteActivity()
    {
        Column[] columns =
        [
            new(Series.VTCleared, Most: 600, Places: 0),
            new(Series.TCCSettled, Most: 3000, Places: 0),
            new(Series.DRInjections, Most: 40, Places: 3, Percent: 5),
        ];
        var traders = Customers(Traders, columns);
        _files.WriteSparse("activity", "customer,day", traders, _times.Days, Series.ActivityRows, percent: 100);
    }

    private void WritePassThrough()
    {
        Column[] columns =
        [
            new(Series.BadDebtLoss, Most: 900),
            new(Series.WorkingCapitalFund, Most: 900),
            new(Series.DemandReductionCosts, Most: 900),
            new(Series.ForecastLoadBPCG, Most: 900),
        ];
        var customers = Customers(Enumerable.Range(0, market.Customers), columns);
        _files.WriteSparse("pass-through", "customer,day", customers, _times.Days, Series.PassThroughRows, percent: 1);
    }

    private void WritePenalties()
    {
        var days = _times.Days.Where(day => day[^2..] is "13" or "26");
        var keys = days.Select(day => $"PEN-{day},{day}").ToList();
        _files.WriteMarketWide("penalties", "penalty,day", keys, [new(Series.PenaltyRevenue, Most: 50_000)]);
    }

    private void WriteMonthlyCosts() => _files.WriteMarketWide("monthly-costs", "month", _times.Months, MonthlyCosts);

    private void WriteTrueUp(List<Meter> meters)
    {
        var withLoad = meters.Select(meter => meter.Customer).Distinct();
        var customers = Customers(withLoad, [new(Series.TrueUpWithdrawalUnits, Most: 80_000, Places: 3)]);
        _files.WriteSparse("true-up", "customer,month", customers, _times.Months, Series.TrueUpRows, percent: 100);
    }

    private void WriteBudget()
    {
        string[] rows = ["2011,140200000,160600000", "2012,151300000,165400000"];
        _files.Write("budget", "year,ISOCosts,TotalEstWithdrawalUnits", rows);
    }

    private void WriteHistory()
    {
        Column[] columns =
        [
            new(Series.VTRevenue, Most: 250_000),
            new(Series.VTBillingUnits, Most: 3_000_000, Places: 0),
            new(Series.TCCRevenue, Most: 500_000),
            new(Series.TCCBillingUnits, Most: 20_000_000, Places: 0),
        ];
        var months =
            from year in Enumerable.Range(2007, count: 6)
            from month in Enumerable.Range(1, count: 12)
            select $"{year}-{month:00}";
        _files.WriteMarketWide("history", "month", [.. months], columns);
    }

    private readonly record struct Meter(int Customer, int Subzone);
}
