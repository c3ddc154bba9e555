using NodaTime;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

public class VersionChangeTests
{
    private const string RateChange = "- effective: 2030-06-16\n  parameters: { Rate: 0.3 }";

    [Theory]
    [InlineData("Charge[c,P]: Use[c,P] * Rate")]
    [InlineData("Charge[c,h]: Use[c,h] * Rate")]
    [InlineData("Charge[c,P]: sum(Use[c,h] * Rate for h in P where hour_of_day(h) < 24)")]
    [InlineData("Charge[c,P]: round(Use[c,P] * Rate, 2)")]
    [InlineData("Charge[c,P]: if month_of_year(P) == 6 and first_day(M) > 2030-01-01 then Use[c,P] * Rate else 0")]
    public void Each_side_of_a_change_is_billed_at_its_own_rate(string formula)
    {
        var tariff = Tariff(formula);

        tariff.Bill("2030-06").ShouldBe(["06-01..06-15 A 20.00", "06-16..06-30 A 300.00"]);
        tariff
            .Settle("2030-06")
            .Lines.Select(line => line.Version)
            .ShouldBe([new LocalDate(2020, 1, 1), new LocalDate(2030, 6, 16)]);
    }

    [Fact]
    public void A_charge_by_the_day_is_shared_between_the_sides() =>
        Tariff("Charge[c,P]: days(P) * Rate * 10 kWh/day")
            .Bill("2030-06")
            .ShouldBe(["06-01..06-15 A 30.00", "06-16..06-30 A 45.00"]);

    [Fact]
    public void A_monthly_amount_can_read_each_hours_own_rate() =>
        Tariff("Charge[c,M]: sum(Use[c,h] * Rate[h] for h in M)").Bill("2030-06").ShouldBe(["06-01..06-30 A 320.00"]);

    [Theory]
    [InlineData("Charge[c,P]: Rate * 10 kWh", "TD0421")]
    [InlineData("Charge[c,P]: Rate * Use[c,P] + 5 EUR", "TD0421")]
    [InlineData("Charge[c,P]: Rate * max(Use[c,P] - 50, 0)", "TD0421")]
    [InlineData("Charge[c,P]: Rate * max(Use[c,P] - 1050, 0)", "TD0421")]
    [InlineData("Charge[c,P]: Rate * max(Use[c,h] for h in P)", "TD0421")]
    [InlineData("Charge[c,h]: Rate * 10 kWh / hours(P)", "TD0421")]
    [InlineData("Charge[c,d]: if d == first_day(P) then Rate * 10 kWh else 0", "TD0421")]
    [InlineData("Charge[c,P]: sum(Use[c,d] * Rate for d in P where d < last_day(P))", "TD0421")]
    [InlineData("Charge[c,P]: if day_of_month(first_day(P)) == 1 then Use[c,P] * Rate else 0", "TD0421")]
    [InlineData("Charge[c,P]: if P < 2030-06-10 then Use[c,P] * Rate else 0", "TD0421")]
    [InlineData("Charge[c,P]: Use[c,P] * Rate[last_day(P)]", "TD0421")]
    [InlineData("Charge[c,P]: Use[c,P] * avg(Rate[d] for d in last_day(P) - 3 .. last_day(P))", "TD0421")]
    [InlineData("Part[c,h]: Rate * 10 kWh / hours(P)\n  Charge[c,d]: sum(Part[c,h] for h in d)", "TD0421")]
    [InlineData("Part[c,h]: Use[c,h] * Rate / hours(P)\n  Charge[c,d]: Part[c,d]", "TD0421")]
    [InlineData("Charge[c,P]: round(Use[c,P] * 0.444, -1) * Rate", "TD0421")]
    [InlineData("Charge[c,M]: Rate * Use[c,M]", "TD0405")]
    public void What_cannot_be_split_stops_the_run(string formula, string code)
    {
        var problem = MadeUp.Refusal(() => Tariff(formula).Settle("2030-06"));

        problem.Code.ShouldBe(code);
        problem.Message.ShouldContain("2030-06-16");
    }

    [Fact]
    public void Only_the_lines_that_a_change_reaches_are_split()
    {
        var tariff = Tariff("Charge[c,P]: Use[c,P] * Rate\n  Fee[c,P]: 5 EUR", "  - { section: \"1.2\", charge: Fee }");

        tariff.Bill("2030-06").ShouldBe(["06-01..06-15 A 20.00", "06-16..06-30 A 300.00", "06-01..06-30 A 5.00"]);
    }

    [Fact]
    public void A_value_restated_unchanged_splits_nothing() =>
        Tariff(
                "Charge[c,P]: Rate * max(Use[c,P] - 100, 0)",
                later: "- effective: 2030-06-16\n  parameters: { Rate: 0.20 }"
            )
            .Bill("2030-06")
            .ShouldBe(["06-01..06-30 A 200.00"]);

    [Fact]
    public void An_as_of_date_or_a_setting_applies_to_the_whole_period()
    {
        var tariff = Tariff("Charge[c,P]: Use[c,P] * Rate");

        tariff.Bill(new RunOptions("2030-06") { AsOf = new LocalDate(2025, 1, 1) }).ShouldBe(["06-01..06-30 A 220.00"]);
        tariff
            .Bill(new RunOptions("2030-06") { Set = new Dictionary<string, string> { ["Rate"] = "1 EUR/kWh" } })
            .ShouldBe(["06-01..06-30 A 1100.00"]);
    }

    [Fact]
    public void A_line_that_ends_is_billed_up_to_its_end()
    {
        const string Fee = "  - { section: \"1.2\", charge: Fee }";
        const string Repeal = "- effective: 2030-06-16\n  repeal: [\"1\"]";

        Tariff("Charge[c,P]: Use[c,P] * Rate\n  Fee[c,P]: 0 EUR", Fee, Repeal)
            .Bill("2030-06")
            .ShouldBe(["06-01..06-15 A 20.00"]);
        MadeUp
            .Refusal(() => Tariff("Charge[c,M]: Use[c,M] * Rate\n  Fee[c,P]: 0 EUR", Fee, Repeal).Bill("2030-06"))
            .Code.ShouldBe("TD0421");
    }

    [Fact]
    public void Days_with_no_rules_are_refused() =>
        MadeUp
            .Refusal(() => Tariff("Charge[c,P]: Use[c,P] * Rate").Settle("2019-12-20..2020-01-10"))
            .Message.ShouldBe("no rules are in force from 2019-12-20 to 2019-12-31");

    [Fact]
    public void A_gap_between_versions_is_shown_with_both_its_sides()
    {
        const string Gap =
            "- effective: 2030-06-01\n  repeal: [\"1\"]\n- effective: 2030-08-01\n  lines:\n    - { charge: Charge }";

        MadeUp
            .Refusal(() => Tariff("Charge[c,P]: Use[c,P] * Rate", later: Gap).Settle("2030-06"))
            .Remedy.ShouldNotBeNull()
            .ShouldMatch("2020-01-01 to 2030-05-31, and .*2030-08-01");
    }

    [Fact]
    public void The_same_load_is_billed_80_20_in_December_2011_and_72_28_in_January_2012()
    {
        var market = MadeUp.Nyiso();
        foreach (var (year, hour) in new[] { ("2011", "2011-12-31T23:00"), ("2012", "2012-01-01T00:00") })
        {
            market
                .With("ISOCosts", year, 150_000_000)
                .With("TotalEstWithdrawalUnits", year, 150_000_000)
                .With("Load", hour, 1000, "Town", "x")
                .With("Injections", hour, 1000, "Plant");
        }

        market
            .Bill("2011-12..2012-01")
            .ShouldBe([
                "12-01..12-31 Plant 200.00",
                "12-01..12-31 Town 800.00",
                "01-01..01-31 Plant 280.00",
                "01-01..01-31 Town 720.00",
            ]);
    }

    // The two rows lie on either side of local midnight, and on the same day in UTC.
    private static MadeUp Tariff(string formulas, string moreLines = "", string later = RateChange) =>
        new MadeUp(
            "Use[c,h]: { unit: kWh, missing: zero }",
            $"parameters:\n  Rate: 0.2 EUR/kWh\nformulas:\n  {formulas}\nlines:\n  - {{ charge: Charge }}\n{moreLines}",
            later
        )
            .With("Use", "2030-06-15T23:00", 100, "A")
            .With("Use", "2030-06-16T00:00", 1000, "A");
}
