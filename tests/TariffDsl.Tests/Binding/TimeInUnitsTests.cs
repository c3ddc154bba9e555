using TariffDsl.Binding;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Binding;

/// <summary>Each case is one billed formula in a made-up pack.</summary>
public class TimeInUnitsTests
{
    private const string Section = """
        section: "1"
        title: Service
        inputs:
          Use[c,h]: { unit: kWh }
          Load[c,h]: { unit: kW }
          Peak[c,d]: { unit: kW }
          Demand[c,M]: { unit: kW }
          Added[c,d]: { unit: kW, kind: flow }
          Meters[c,M]: { unit: count }
          Connected[c,M]: { unit: days }
          Occupied[c,d]: { unit: count }
          IsSystemPeak[h]: { unit: ratio }
          Balance[c,M]: { unit: EUR, kind: level }
          Interest[M]: { unit: 1/year }
          Rent[c,M]: { unit: EUR/year }
        versions:
          - effective: 2030-01-01
            parameters:
              Yearly: 120 EUR/year
              Monthly: 30 EUR/month
              Weekly: 7 EUR/week
              Daily: 1 EUR/day
              Hourly: 0.1 EUR/hour
              Price: 0.2 EUR/kWh
              PerKw: 10 EUR/kW
              PerKwDay: 1 EUR/kW-day
              PerKwMonth: 10 EUR/kW-month
              PerKwYear: 120 EUR/kW-year
              MonthsInYear: 12
            formulas:
        """;

    [Theory]
    [InlineData("P", "Daily * days(P)")]
    [InlineData("P", "Monthly")]
    [InlineData("P", "Monthly * days(P) / days(M) + Daily * days(P) + Use[c,P] * Price")]
    [InlineData("P", "Monthly * days(P) / 30")]
    [InlineData("P", "Monthly * days(P) / 30 days")]
    [InlineData("P", "Monthly * 12 / 365 * days(P)")]
    [InlineData("P", "Yearly * days(P) / 365")]
    [InlineData("P", "Yearly * hours(P) / hours(Y)")]
    [InlineData("P", "Daily * hours(P) / 24")]
    [InlineData("P", "Daily * (last_day(P) - first_day(P) + 1)")]
    [InlineData("P", "Daily * count(day_of_week(d) <= 5 for d in P)")]
    [InlineData("P", "sum(Monthly / days(M) for d in P)")]
    [InlineData("P", "min(Use[c,P], 10 kWh/day * days(P)) * Price")]
    [InlineData("P", "max(Peak[c,d] for d in P) * PerKwMonth")]
    [InlineData("M", "Yearly / 12 months")]
    [InlineData("M", "Yearly / MonthsInYear")]
    [InlineData("M", "Yearly * 1 year / 12 month")]
    [InlineData("M", "Daily * 30 day")]
    [InlineData("M", "Daily * Connected[c,M] + Daily * Occupied[c,M]")]
    [InlineData("M", "Monthly * Connected[c,M] / days(M)")]
    [InlineData("M", "Monthly * Meters[c,M] + 5 EUR")]
    [InlineData("M", "5 EUR * days(M) + 2 EUR * Connected[c,M]")]
    [InlineData("M", "Balance[c,M] * Interest[M] * days(M) / 360")]
    [InlineData("M", "Balance[c,M] * (pow(1 + Interest[M] / 12, 2) - 1)")]
    [InlineData("M", "if month_of_year(M) == 1 then Yearly else 0")]
    [InlineData("M", "if month_of_year(M) != 1 then 0 EUR else Yearly")]
    [InlineData("M", "if month_of_year(M) == 1 then Yearly + Monthly else Monthly")]
    [InlineData("M", "if month_of_year(M) >= 9 then Yearly / 4 else 0")]
    [InlineData("M", "max(Use[c,M] - 500 kWh/month, 0) * Price")]
    [InlineData("M", "if Use[c,M] / days(M) > 10 kWh/day then Monthly else 0")]
    [InlineData("M", "if Use[c,Y-1] > 6000 kWh/year then Monthly else 0")]
    [InlineData("M", "max(Use[c,M] * Price, Monthly)")]
    [InlineData("M", "min(Use[c,M] * Price, Yearly - sum(Use[c,m] * Price for m in month(Y, 1) .. M-1))")]
    [InlineData("M", "Yearly * Use[c,M] / Use[c,Y]")]
    [InlineData("M", "Yearly / 5000 kWh * Use[c,M]")]
    [InlineData("M", "max(Demand[c,m] for m in M-11 .. M) * PerKwYear / 12")]
    [InlineData("M", "sum(Demand[o,M] for o in customer) * PerKwMonth")]
    [InlineData("M", "Peak[c,M] * PerKwDay")]
    [InlineData("M", "sum(Peak[c,d] for d in M) / days(M) * PerKwMonth")]
    [InlineData("M", "sum(Demand[c,m] for m in M-4 .. M) / 5 * PerKwMonth")]
    [InlineData("M", "sum(Load[c,h] * IsSystemPeak[h] for h in M) * PerKwMonth")]
    [InlineData("M", "Added[c,M] * PerKw")]
    [InlineData("M", "Load[c,M] * 1 kWh/kW * Price")]
    [InlineData("M", "Load[c,M] * 1 hour * Price")]
    [InlineData("M", "sum(Load[c,h] * 1 hour for h in M) * Price")]
    [InlineData("M", "max(Use[c,h] for h in M) * 1 kW/kWh * PerKwMonth")]
    [InlineData("M", "max(max(Use[c,h] for h in M) / 1 hour - 10 kW, 0) * PerKwMonth")]
    [InlineData("M", "Use[c,M] / hours(M) * PerKwMonth")]
    [InlineData("M", "Use[c,M] / hours(M) * 1 kW/kWh * PerKw + Demand[c,M] * hours(M) * Price")]
    [InlineData("M", "min(Use[c,M], Demand[c,M] * 200 hours) * Price + Monthly")]
    [InlineData("M", "if Use[c,M] / Demand[c,M] > 200 hours then Monthly else 0")]
    [InlineData("M", "if Use[c,M] / (Demand[c,M] * hours(M)) > 0.5 then Monthly else 0")]
    [InlineData("M", "Use[c,M] * 50 EUR/MWh / 1000 kWh/MWh")]
    [InlineData("h", "Load[c,h] * PerKw + Hourly")]
    [InlineData("Y", "Yearly + sum(Monthly for m in Y)")]
    public void A_sound_rule_is_quiet(string index, string formula) =>
        Analyze(index, formula).Require().Traps!.All.ShouldBeEmpty();

    [Theory]
    [InlineData("M", "Demand[c,M] * PerKwYear", "TD0220")]
    [InlineData("M", "Rent[c,M]", "TD0220")]
    [InlineData("M", "if month_of_year(M) >= 9 then Yearly else 0", "TD0220")]
    [InlineData("M", "if month_of_year(M) == 1 then 0 else Yearly", "TD0220")]
    [InlineData("M", "Yearly * Meters[c,M] + 5 EUR", "TD0220")]
    [InlineData("M", "Yearly * Use[c,Y] / sum(Use[o,Y] for o in customer)", "TD0220")]
    [InlineData("M", "Balance[c,M] * Interest[M]", "TD0220")]
    [InlineData("M", "max(Use[c,h] for h in M) / 1 hour * PerKwYear", "TD0220")]
    [InlineData("P", "Monthly * days(P)", "TD0221")]
    [InlineData("P", "Daily * hours(P)", "TD0221")]
    [InlineData("P", "Monthly * days(P) / days(Y)", "TD0221")]
    [InlineData("P", "Yearly / 12 * days(P)", "TD0221")]
    [InlineData("M", "sum(Monthly for d in M)", "TD0221")]
    [InlineData("M", "Yearly + Monthly", "TD0222")]
    [InlineData("M", "min(Use[c,M] * Price, Yearly)", "TD0222")]
    [InlineData("M", "if Meters[c,M] > 1 then Yearly else Monthly", "TD0222")]
    [InlineData("P", "max(Use[c,P] - 10 kWh/day, 0) * Price", "TD0222")]
    [InlineData("d", "if Use[c,d] > 500 kWh/month then Daily else 0", "TD0222")]
    [InlineData("M", "Peak[c,M] * PerKw", "TD0224")]
    [InlineData("M", "Peak[c,M] / 0.9 * PerKw", "TD0224")]
    [InlineData("M", "sum(Peak[c,d] for d in M) * PerKwMonth", "TD0224")]
    [InlineData("M", "max(Load[c,M] - 50 kW, 0) * PerKw", "TD0224")]
    [InlineData("M", "sum(max(Use[c,h] for h in d) / 1 hour for d in M) * PerKw", "TD0224")]
    [InlineData("M", "sum(Demand[c,m] for m in M-11 .. M) * PerKw", "TD0224")]
    [InlineData("M", "if Peak[c,M] > 100 kW then Monthly else 0", "TD0224")]
    public void A_trap_is_reported_once(string index, string formula, string code) =>
        Analyze(index, formula).Require().Traps!.All.Select(trap => trap.Warning.Code).ShouldBe([code]);

    [Fact]
    public void A_rate_is_quiet_at_its_own_grain_and_elsewhere_once_its_remedy_is_followed()
    {
        var ownIndexes = new Dictionary<string, string>
        {
            ["Hourly"] = "h",
            ["Daily"] = "d",
            ["Weekly"] = "w",
            ["Monthly"] = "PM",
            ["Yearly"] = "Y",
        };
        foreach (var (rate, own) in ownIndexes)
        {
            foreach (var index in "hdwPMQY".Select(letter => letter.ToString()))
            {
                var traps = Analyze(index, rate).Require().Traps!.All;
                traps.Count.ShouldBe(own.Contains(index) ? 0 : 1, $"{rate} at {index}");
                foreach (var trap in traps)
                {
                    var mended = $"{rate} {trap.Warning.Remedy!.Split("write ")[1].Replace(" after it", "")}";
                    Analyze(index, mended).Require().Traps!.All.ShouldBeEmpty(mended);
                }
            }
        }
    }

    [Fact]
    public void A_remedy_allows_for_the_conversion_already_written() =>
        Analyze("M", "Yearly / 365")
            .Require()
            .Traps!.All.Single()
            .Warning.Remedy!.ShouldContain("write * days(M) after");

    [Fact]
    public void A_version_may_not_change_the_time_of_a_name_in_silence()
    {
        var amended = $$"""
            {{Section}}
                  Fee[c,M]: Monthly
              - effective: 2031-01-01
                parameters:
                  Monthly: { value: 400, unit: EUR/year }
            """;

        Packs
            .Bind(amended)
            .Traps!.All.Single()
            .Warning.Message.ShouldStartWith("this is EUR/year, but 'Monthly' is also stated as EUR/month");
    }

    [Theory]
    [InlineData("{ formula: Yearly, unit: EUR/month }", 1)]
    [InlineData("{ formula: Yearly / 12, unit: EUR/month }", 0)]
    [InlineData("{ formula: 'max(Use[c,h] for h in M) / 1 hour', unit: kW }", 0)]
    [InlineData("{ formula: 'Peak[c,M]', output: true }", 1)]
    public void A_name_that_no_line_bills_is_checked_too(string declaration, int traps) =>
        Packs.Bind($"{Section}\n      Result[c,M]: {declaration}").Traps!.All.Count.ShouldBe(traps);

    [Theory]
    [InlineData("Result[c,M] * PerKw", "kW")]
    [InlineData("Result[c,M] * Price", "kWh")]
    public void Energy_over_hours_is_power_unless_the_pack_uses_it_as_energy(string use, string unit)
    {
        var pack = Packs.Bind(
            $"{Section}\n      Result[c,M]: Use[c,M] / hours(M)\n      Cost[c,M]: {{ formula: '{use}', unit: EUR }}"
        );

        pack.Find("Result")!.Unit.ToString().ShouldBe(unit);
    }

    [Theory]
    [InlineData("max(Use[c,h]) * Price", "write max(Use[c,h] for h in M)")]
    [InlineData("avg(Use[c,h] * 2) * Price", "write avg(Use[c,h] * 2 for h in M)")]
    [InlineData("Use[c,M] * 50 EUR/MWh", "write / 1000 kWh/MWh after")]
    [InlineData("Use[c,M] * 5 cents/kWh", "write / 100 cents/EUR after")]
    [InlineData("2 MW * PerKw", "write * 1000 kW/MW after")]
    [InlineData("Use[c,M] / days(M) * PerKw", "energy over time is power")]
    [InlineData("Demand[c,M] * Price", "power times time is energy")]
    public void A_refusal_says_what_to_write(string formula, string remedy) =>
        Analyze("M", formula).Errors.Single().Remedy.ShouldStartWith(remedy);

    private static PackAnalysis Analyze(string index, string formula) =>
        PackBinder.Analyze(
            Packs.Source($"{Section}\n      Charge[c,{index}]: {formula}\n    lines:\n      - charge: Charge")
        );
}
