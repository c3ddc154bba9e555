using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

/// <summary>Rows for other periods never decide this one's outcome. All data is made up.</summary>
public class OtherPeriodsTests
{
    private const string Inputs = "Use[c,d]: { unit: kWh, missing: zero }\nPeak[c,M]: { unit: kW, kind: level }";

    [Theory]
    [InlineData("Charge[c,P]: 30 EUR", "30.00")]
    [InlineData("Charge[c,P]: Peak[c,M] * 2 EUR/kW", "10.00")]
    [InlineData("Charge[c,P]: 90 EUR / count(1 for c)", "90.00")]
    [InlineData("Charge[c,P]: 1 EUR/kWh * avg(Use[c,P] for c)", "100.00")]
    public void A_customer_who_joins_in_July_is_not_there_in_June(string formula, string amount)
    {
        var tariff = WithJune(formula).With("Use", "2030-07-01", 7, "B").With("Peak", "2030-07", 1, "B");

        tariff.Bill("2030-06").ShouldBe([$"06-01..06-30 A {amount}"]);
        tariff
            .Bill("2030-06..2030-07")
            .ShouldBe([.. tariff.Bill("2030-06"), .. tariff.Bill("2030-07")], ignoreOrder: true);
        Notice(tariff.Settle("2030-06"), "TD0441").Message.ShouldEndWith("customer B");
    }

    [Fact]
    public void A_value_in_July_does_not_wake_a_customer_with_only_zeros_in_June()
    {
        var tariff = WithJune("Charge[c,P]: 1 EUR/kWh * avg(Use[c,d] for d in P where Use[c,d] > 0)")
            .With("Use", "2030-06-01", 0, "B")
            .With("Use", "2030-07-01", 1, "B");

        tariff.Bill("2030-06").ShouldBe(["06-01..06-30 A 100.00"]);
    }

    [Fact]
    public void A_row_of_zero_or_a_fact_with_no_time_makes_a_customer_pay_a_fee()
    {
        var tariff = WithJune("Charge[c,P]: 30 EUR")
            .With("Use", "2030-06-30", 0, "B")
            .With("Use", "2030-07-01", 1, "C")
            .WithAttribute("customer", "C", "class", "home");

        tariff.Settle("2030-06").Lines.Select(line => line.Party).ShouldBe(["A", "B", "C"]);
    }

    [Fact]
    public void An_attribute_in_a_dated_row_does_not_make_a_customer_exist_at_other_times()
    {
        using var folder = new TempFolder();
        folder.Write("rules/pack.yaml", Packs.Manifest);
        folder.Write("rules/1.yaml", FeeSection);
        folder.Write(
            "data/use.csv",
            "customer,class,day,Use\nA,home,2030-06-01,1\nB,home,2030-07-01,1\nC,home,2030-07-01,1"
        );
        folder.Write("data/customers.csv", "customer\nC");

        var result = Tool.Run(
            "run",
            folder.PathOf("data"),
            "--rules",
            folder.PathOf("rules"),
            "--period",
            "2030-06",
            "--format",
            "csv"
        );

        result.Lines.Skip(1).Select(row => row.Split(',')[2]).ShouldBe(["A", "C"]);
    }

    [Theory]
    [InlineData("Use[c,M-1]", "2030-05-31")]
    [InlineData("Use[c,M-Lag]", "2030-04-01")]
    [InlineData("sum(Use[c,m] for m in month(Y-1, 7) .. M)", "2029-07-01")]
    [InlineData("Use[c,Y]", "2030-12-31")]
    [InlineData("Use[c,first_day(M) - 1]", "2030-05-31")]
    [InlineData("Use[c,last_day(Q) + 1]", "2030-07-01")]
    public void A_row_that_a_formula_reads_is_billed_whenever_it_is(string quantity, string day)
    {
        var tariff = Tariff($"Charge[c,M]: 1 EUR/kWh * {quantity}")
            .With("Use", day, 7, "B")
            .With("Use", "2035-01-01", 1, "C");

        tariff.Bill("2030-06").ShouldBe(["06-01..06-30 B 7.00"]);
    }

    [Fact]
    public void Last_months_count_is_the_same_whoever_reads_it()
    {
        var tariff = WithJune("Customers[M]: count(1 for c)\n  Charge[c,M]: 90 EUR / Customers[M-1]")
            .With("Use", "2030-07-01", 1, "A")
            .With("Use", "2030-07-01", 1, "B");

        tariff.Value("Customers", "2030-06").ShouldBe(1);
        tariff.Bill("2030-07").ShouldBe(["07-01..07-31 A 90.00", "07-01..07-31 B 90.00"]);
    }

    [Fact]
    public void A_gap_in_a_customers_rows_is_a_warning()
    {
        var tariff = WithJune("Charge[c,P]: 30 EUR")
            .With("Use", "2030-05-31", 1, "B")
            .With("Use", "2030-07-01", 1, "B");

        Notice(tariff.Settle("2030-06"), "TD0442").Severity.ShouldBe(Severity.Warning);
    }

    [Fact]
    public void Required_data_that_nobody_has_for_the_period_is_still_asked_for() =>
        MadeUp.Refusal(() => WithJune("Charge[c,P]: Peak[c,M] * 2 EUR/kW").Settle("2031-01")).Code.ShouldBe("TD0401");

    [Fact]
    public void A_monthly_line_outside_a_short_period_is_noted_with_when_it_is_billed()
    {
        var tariff = WithJune("Charge[c,M]: 30 EUR");

        Notice(tariff.Settle("2030-06-01..2030-06-10"), "TD0443").Remedy!.ShouldContain("2030-06-30");
        Notice(tariff.Settle("2030-06-11..2030-06-30"), "TD0444").Message.ShouldContain("2030-06-11");
        tariff.Settle("2030-06").Notices.ShouldBeEmpty();
    }

    [Fact]
    public void History_that_the_data_does_not_hold_is_noted_for_each_customer()
    {
        var tariff = Tariff("Charge[c,M]: 1 EUR/kWh * max(Use[c,m] for m in M-3 .. M)")
            .With("Use", "2030-03-09", 1, "A")
            .With("Use", "2030-06-01", 1, "A")
            .With("Use", "2030-05-09", 1, "B");

        var note = Notice(tariff.Settle("2030-06"), "TD0445");

        note.Message.ShouldContain("Use for 2030-03-01..2030-04-30");
        note.Message.ShouldContain("customer B,");
    }

    [Theory]
    [InlineData("Charge[c,P]: 30 EUR", true)]
    [InlineData("Charge[c,P]: 1 EUR/kWh * max(Use[c,P] - 500 kWh, 0)", true)]
    [InlineData("Charge[c,P]: 1 EUR/kWh * max(Use[c,d] for d in P)", true)]
    [InlineData("Charge[c,P]: Peak[c,M] * 2 EUR/kW", true)]
    [InlineData("Charge[c,P]: 5 EUR + 1 EUR/kWh * Use[c,P-1]", true)]
    [InlineData("Charge[c,d]: if d == first_day(P) then 30 EUR else 0", true)]
    [InlineData("Charge[c,P]: if Use[c,P] > 50 kWh then Use[c,P] * 1 EUR/kWh else 0", true)]
    [InlineData("Charge[c,P]: 1 EUR/kWh * max(Use[c,d] for d in P) * days(P) / days(M)", false)]
    [InlineData("Charge[c,P]: sum(min(Use[c,d], 20 kWh) * 1 EUR/kWh for d in P)", false)]
    [InlineData("Charge[c,P]: 1 EUR/day * days(P)", false)]
    [InlineData("Charge[c,P]: 30 EUR * days(P) / days(M)", false)]
    [InlineData("Charge[c,P]: 1 EUR/kWh * max(Use[c,P] - 500 kWh * days(P) / days(M), 0)", false)]
    [InlineData("Charge[c,P]: 1 EUR/kWh * Use[c,P]", false)]
    [InlineData("Charge[c,P]: 1 EUR/kWh * Use[c,P-1]", false)]
    [InlineData("Charge[c,M]: 1 EUR/kWh * max(Use[c,M] - 50 kWh, 0)", false)]
    public void Weekly_billing_warns_only_of_what_each_week_would_bill_in_full(string formula, bool warns)
    {
        var statement = WithJune(formula).Settle(new RunOptions("2030-06") { Billing = BillingCycle.Weekly });

        statement.Notices.Any(notice => notice.Code == "TD0446").ShouldBe(warns);
    }

    [Theory]
    [InlineData("2030-06-10..2030-06-30", true)]
    [InlineData("2030-06-10..2030-07-31", false)]
    [InlineData("2030-06..2030-07", false)]
    public void A_lag_is_a_trap_if_a_later_run_will_read_a_cut_period_whole(string period, bool warns)
    {
        var statement = WithJune("Charge[c,P]: 1 EUR/kWh * Use[c,P-1]").Settle(period);

        statement.Notices.Any(notice => notice.Code == "TD0447").ShouldBe(warns);
    }

    [Theory]
    [InlineData("2030-06-01", false)]
    [InlineData("2030-03-01", true)]
    public void A_running_balance_needs_history_only_from_its_start(string start, bool isNoted)
    {
        var bank = $"Bank[c,M]: if M < {start} then 0 kWh else Bank[c,M-1] + Use[c,M]";
        var statement = WithJune($"{bank}\n  Charge[c,M]: Bank[c,M] * 1 EUR/kWh").Settle("2030-06");

        statement.Lines.ShouldHaveSingleItem().Amount.ShouldBe(100m);
        statement.Notices.Any(notice => notice.Code == "TD0445").ShouldBe(isNoted);
    }

    [Fact]
    public void A_strict_pack_refuses_a_fee_in_a_short_period()
    {
        using var folder = new TempFolder();
        folder.Write("rules/pack.yaml", Packs.Manifest + "\nstrict: true");
        folder.Write("rules/1.yaml", FeeSection);
        folder.Write("data/use.csv", "customer,day,Use\nA,2030-06-01,1");

        var result = Tool.Run(
            "run",
            folder.PathOf("data"),
            "--rules",
            folder.PathOf("rules"),
            "--period",
            "2030-06-01..2030-06-10"
        );

        result.Status.ShouldBe(2);
        result.Error.ShouldContain("error TD0446");
    }

    private static string FeeSection =>
        """
            section: "1"
            title: Fee
            inputs:
              Use[c,d]: { unit: kWh, missing: zero }
            versions:
              - effective: 2020-01-01
                formulas:
                  Charge[c,P]: 30 EUR + Use[c,P] * 1 EUR/kWh
                lines:
                  - { section: "1.1", charge: Charge }
            """;

    private static MadeUp Tariff(string formula) =>
        new(
            Inputs,
            $"parameters:\n  Lag: 2\nformulas:\n  {formula}\nlines:\n  - {{ section: \"1.1\", charge: Charge }}"
        );

    private static MadeUp WithJune(string formula) =>
        Tariff(formula).With("Use", "2030-06-05", 100, "A").With("Peak", "2030-06", 5, "A");

    private static Diagnostic Notice(Statement statement, string code) =>
        statement.Notices.Where(notice => notice.Code == code).ShouldHaveSingleItem();
}
