using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

public class AllocationTests
{
    private const string Inputs = """
        Use[c,d]: { unit: kWh, missing: zero }
        Cost[d]: { unit: EUR, missing: zero }
        Rent[M]: { unit: EUR, missing: zero }
        """;

    [Fact]
    public void The_balance_shows_what_rounding_left()
    {
        var statement = Shared("Cost[d]", "Cost[d]")
            .With("Cost", "2030-01-05", 100)
            .With("Use", "2030-01-05", 1, "A")
            .With("Use", "2030-01-05", 1, "B")
            .With("Use", "2030-01-05", 1, "C")
            .Settle("2030-01");

        statement.Lines.Select(line => line.Amount).ShouldBe([33.33m, 33.33m, 33.33m]);
        statement
            .Balances.ShouldHaveSingleItem()
            .ShouldSatisfyAllConditions(
                balance => balance.Owed.ShouldBe(100),
                balance => balance.Residue.ShouldBe(-0.01m)
            );
    }

    [Fact]
    public void A_cost_on_a_day_with_no_units_stops_the_run() =>
        MadeUp
            .Refusal(() =>
                Shared("Cost[d]", "Cost")
                    .With("Cost", "2030-01-06", 100)
                    .With("Use", "2030-01-05", 1, "A")
                    .Settle("2030-01")
            )
            .Message.ShouldStartWith("a cost with no units to bear it: Cost[d] is 100 for day 2030-01-06");

    [Fact]
    public void A_cost_with_no_parties_at_all_stops_the_run() =>
        MadeUp
            .Refusal(() => Shared("Cost[d]", "Cost[d]").With("Cost", "2030-01-06", 100).Settle("2030-01"))
            .Code.ShouldBe("TD0422");

    [Fact]
    public void Errors_that_cancel_over_the_period_are_still_caught() =>
        MadeUp
            .Refusal(() =>
                Shared("0.5 * Cost[d]", "Cost[d]")
                    .With("Cost", "2030-01-05", 100)
                    .With("Cost", "2030-01-06", -100)
                    .With("Use", "2030-01-05", 1, "A")
                    .With("Use", "2030-01-06", 1, "A")
                    .Settle("2030-01")
            )
            .Message.ShouldStartWith("line 1 recovers 50 for day 2030-01-05");

    [Fact]
    public void An_exact_half_cent_rounds_up_however_it_was_shared_out()
    {
        var tariff = EveryDay(Shared("Rent[M] / days(M)", "Rent[M] / days(M)")).With("Rent", "2030-01", 50.005m);

        tariff.Bill("2030-01").ShouldBe(["01-01..01-31 A 50.01"]);
    }

    [Fact]
    public void A_months_cost_is_proved_across_its_weeks_but_not_from_one_of_them()
    {
        var tariff = EveryDay(Shared("Rent[M] / days(M)", "Rent[M]")).With("Rent", "2030-01", 310);

        tariff
            .Settle(new RunOptions("2030-01") { Billing = BillingCycle.Weekly })
            .Balances.ShouldHaveSingleItem()
            .Owed.ShouldBe(310);
        var week = tariff.Settle("2030-01-07..2030-01-13");
        week.Balances.ShouldHaveSingleItem().Owed.ShouldBeNull();
        week.Notices.ShouldContain(notice => notice.Code == "TD0436");
    }

    [Fact]
    public void A_party_can_settle_from_its_own_rows_and_the_posted_totals()
    {
        var statement = Shared("Cost[d]", "Cost[d]")
            .With("Cost", "2030-01-05", 100)
            .With("Use", "2030-01-05", 1, "A")
            .With("Total", "2030-01-05", 4)
            .Settle("2030-01");

        statement.Lines.ShouldHaveSingleItem().Amount.ShouldBe(25);
        statement
            .Notices.Select(notice => notice.Message)
            .ShouldContain(message => message.Contains("Total (1 value)"));
        statement
            .Notices.Select(notice => notice.Message)
            .ShouldContain(message => message.StartsWith("market-wide balances were not proved"));
    }

    [Fact]
    public void A_total_posted_for_another_time_spares_no_proof() =>
        MadeUp
            .Refusal(() =>
                Shared("Cost[d]", "Cost[d]")
                    .With("Cost", "2030-01-06", 100)
                    .With("Use", "2030-01-05", 1, "A")
                    .With("Total", "2029-01-05", 4)
                    .Settle("2030-01")
            )
            .Code.ShouldBe("TD0422");

    [Fact]
    public void A_posted_total_spares_only_the_lines_that_read_it_unless_the_data_is_one_partys()
    {
        var tariff = new MadeUp(
            Inputs,
            """
            formulas:
              Total[d]: sum(Use[c,d] for c)
              MonthTotal[M]: sum(Use[c,M] for c)
              Charge[c,d]: Cost[d] * Use[c,d] / Total[d]
              RentShare[c,M]: Rent[M] * Use[c,M] / MonthTotal[M]
            lines:
              - { section: "1.1", charge: Charge, recovers: Cost }
              - { section: "1.2", charge: RentShare, recovers: Rent }
            """
        );
        tariff.With("Rent", "2030-01", 80).With("MonthTotal", "2030-01", 8);
        tariff.With("Cost", "2030-01-06", 100).With("Use", "2030-01-05", 1, "A");

        tariff.Bill("2030-01").ShouldBe(["01-01..01-31 A 10.00"]);
        MadeUp.Refusal(() => tariff.With("Use", "2030-01-05", 1, "B").Settle("2030-01")).Code.ShouldBe("TD0422");
        var statement = tariff.With("Use", "2030-01-06", 1, "B").Settle("2030-01");
        statement.Balances.Select(balance => balance.Owed).ShouldBe([100, null]);
        statement.Notices.Single(notice => notice.Code == "TD0436").Message.ShouldEndWith("were proved: 1.1");
    }

    [Fact]
    public void Totals_posted_for_only_some_days_are_warned_of()
    {
        var tariff = EveryDay(Shared("Cost[d]", "Cost[d]"))
            .With("Cost", "2030-01-05", 100)
            .With("Cost", "2030-01-06", 100)
            .With("Total", "2030-01-05", 4);

        tariff
            .Settle("2030-01")
            .Notices.ShouldContain(notice => notice.Code == "TD0435" && notice.Severity == Severity.Warning);
    }

    [Fact]
    public void A_monthly_amount_lands_in_the_period_that_ends_the_month()
    {
        var tariff = new MadeUp("Fee[c,M]: { unit: EUR }", "lines:\n  - { credit: Fee }").With(
            "Fee",
            "2030-01",
            9.995m,
            "A"
        );

        tariff
            .Bill(new RunOptions("2030-01-20..2030-02-10") { Billing = BillingCycle.Weekly })
            .ShouldBe(["01-28..01-31 A -10.00"]);
    }

    [Fact]
    public void A_failed_warning_names_its_members_and_joins_neighbouring_times()
    {
        var tariff = new MadeUp(
            Inputs,
            "formulas:\n  Charge[c,d]: Use[c,d] * 1 EUR/kWh\nlines:\n  - { charge: Charge }\n"
                + "checks:\n  Sign[c,d]:\n    require: Use[c,d] >= 0\n    severity: warning\n    message: negative"
        )
            .With("Use", "2030-01-05", -1, "A")
            .With("Use", "2030-01-06", -2, "A")
            .With("Use", "2030-02-09", -3, "B");

        tariff
            .Settle("2030-Q1")
            .Notices.Single(notice => notice.Code == "TD0430")
            .Message.ShouldBe("negative: customer A, day 2030-01-05 to 2030-01-06; customer B, day 2030-02-09");
    }

    private static MadeUp EveryDay(MadeUp tariff) =>
        Enumerable.Range(1, 31).Aggregate(tariff, (built, day) => built.With("Use", $"2030-01-{day:00}", 1, "A"));

    private static MadeUp Shared(string cost, string recovers) =>
        new(
            Inputs,
            $"""
            formulas:
              Total[d]: sum(Use[c,d] for c)
              Charge[c,d]: {cost} * Use[c,d] / Total[d]
            lines:
              - charge: Charge
                recovers: {recovers}
            """
        );
}
