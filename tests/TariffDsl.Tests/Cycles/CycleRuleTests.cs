using TariffDsl.Tests.Support;
using static TariffDsl.Tests.Cycles.CycleRuns;

namespace TariffDsl.Tests.Cycles;

// All figures are made up, and the expected ones are worked out by hand.
public sealed class CycleRuleTests
{
    private const string Inputs = """
        Use[c,d]: { unit: kWh, missing: zero }
        Read[c,P]: { unit: kWh }
        Price[M]: { unit: EUR/kWh }
        Cost[d]: { unit: EUR, missing: zero }
        """;

    private static readonly string[] Calendar =
    [
        "Ash 2030-04-10 2030-05-09",
        "Ash 2030-05-10 2030-06-09",
        "Birch 2030-04-20 2030-06-19",
    ];

    [Theory]
    [InlineData("Use[c,P] * Price[month(last_day(P))]", "90.00", "24.00")]
    [InlineData("sum(Use[c,d] * Price[month(d)] for d in P)", "80.00", "19.00")]
    [InlineData("1 EUR * days(Y)", "365.00", "365.00")]
    [InlineData("if days(P) > 45 then 2 EUR else 1 EUR", "1.00", "2.00")]
    [InlineData("1 EUR * count(1 for p in P-11 .. P)", "2.00", "1.00")]
    [InlineData("1 EUR * count(1 for d in P-11 .. P)", "61.00", "61.00")]
    [InlineData("1 EUR + max(Use[c,p] for p in P-11 .. P-1) * 1 EUR/kWh", "8.00", "1.00")]
    [InlineData("1 EUR + Use[c,P-1] * 1 EUR/kWh", "8.00", "1.00")]
    [InlineData("Bill[c,P-1] + 5 EUR", "10.00", "5.00")]
    public void Each_party_has_its_own_period(string formula, string ash, string birch) =>
        Billing(formula)
            .Bill(Over("2030-06", Calendar))
            .ShouldBe([$"04-20..06-19 Birch {birch}", $"05-10..06-09 Ash {ash}"]);

    [Theory]
    [InlineData("Use[c,P] * Price[M]", "TD0475")]
    [InlineData("Use[c,P] * Price[P]", "TD0475")]
    [InlineData("1 EUR * days(P) / days(M)", "TD0475")]
    [InlineData("if month_of_year(P) == 6 then 1 EUR else 0", "TD0475")]
    [InlineData("Read[c,month(last_day(P))] * 1 EUR/kWh", "TD0475")]
    [InlineData("1 EUR * Use[c,P] / sum(Use[other,P] for other in customer)", "TD0474")]
    [InlineData("1 EUR * Use[c,P] / sum(Use[other,d] for other in customer, d in P)", "TD0474")]
    [InlineData("1 EUR/kWh * Use[\"Ash\",P]", "TD0474")]
    [InlineData("1 EUR / count(1 for other in customer)", "TD0474")]
    [InlineData("1 EUR * days(P-1)", "TD0476")]
    [InlineData("1 EUR/kWh * Read[c,P+1]", "TD0476")]
    public void A_rule_that_cycles_do_not_fit_is_refused(string formula, string code) =>
        MadeUp.Refusal(() => Billing(formula).Settle(Over("2030-06", Calendar))).Code.ShouldBe(code);

    [Fact]
    public void A_refusal_has_the_place_the_cycle_and_what_to_write()
    {
        var refusal = MadeUp.Refusal(() => Billing("Use[c,P] * Price[M]").Settle(Over("2030-06", Calendar)));

        refusal.Location!.LineText![(refusal.Location.Column - 1)..].ShouldStartWith("M]");
        refusal.Message.ShouldContain("2030-05-10..2030-06-09 of customer Ash");
        refusal.Remedy!.ShouldContain("month(last_day(P))");
    }

    [Fact]
    public void A_cycle_within_a_month_has_that_month() =>
        Billing("Use[c,P] * Price[M]")
            .Bill(Over("2030-06", "Ash 2030-05-10 2030-05-31", "Ash 2030-06-01 2030-06-09"))
            .ShouldBe(["06-01..06-09 Ash 60.00"]);

    [Fact]
    public void A_daily_formula_reads_each_days_own_month() =>
        Tariff("Bill[c,d]: Use[c,d] * Price[M]")
            .Bill(Over("2030-06", Calendar))
            .ShouldBe(["04-20..06-19 Birch 19.00", "05-10..06-09 Ash 80.00"]);

    [Fact]
    public void A_monthly_line_is_billed_once_in_the_cycle_that_holds_the_last_day()
    {
        var tariff = Tariff("Bill[c,M]: 1 EUR * month_of_year(M)");

        tariff.Bill(Over("2030-05", Calendar)).ShouldBe(["04-10..05-09 Ash 4.00"]);
        tariff.Bill(Over("2030-06", Calendar)).ShouldBe(["04-20..06-19 Birch 9.00", "05-10..06-09 Ash 5.00"]);
    }

    [Fact]
    public void A_cost_shared_by_the_day_is_shared_among_the_parties_of_all_calendars()
    {
        var tariff = Tariff("Total[d]: sum(Use[c,d] for c)\n  Bill[c,d]: Cost[d] * Use[c,d] / Total[d]", "Cost[d]")
            .With("Cost", "2030-05-15", 30);

        tariff.Bill(Over("2030-06", Calendar)).ShouldBe(["04-20..06-19 Birch 10.00", "05-10..06-09 Ash 20.00"]);
        tariff.With("Cost", "2030-05-16", 1);
        Should.Throw<TariffException>(() => tariff.Settle(Over("2030-06", Calendar))).Message.ShouldContain("05-16");
    }

    [Fact]
    public void A_cost_recovered_by_the_period_is_refused() =>
        MadeUp
            .Refusal(() => Tariff("Bill[c,P]: 1 EUR", "2 EUR").Settle(Over("2030-06", Calendar)))
            .Code.ShouldBe("TD0474");

    [Fact]
    public void A_required_value_before_the_first_cycle_is_not_taken_for_zero() =>
        MadeUp
            .Refusal(() => Billing("Read[c,P-1] * 1 EUR/kWh").Settle(Over("2030-05", Calendar)))
            .Message.ShouldContain("before the first of customer Ash");

    [Fact]
    public void Data_from_before_the_first_cycle_is_never_passed_over_in_silence()
    {
        var lastOnly = Over("2030-06", Calendar[1..]);
        var ratchet = Billing("max(Use[c,p] for p in P-11 .. P) * 1 EUR/kWh").Settle(lastOnly);

        var notices = ratchet.Notices.Where(notice => notice.Code == "TD0485").ToList();
        notices.Single(notice => notice.Severity == Severity.Warning).Message.ShouldEndWith("customer Ash");
        notices.Single(notice => notice.Severity == Severity.Note).Message.ShouldEndWith("customer Birch");
        MadeUp.Refusal(() => Billing("1 EUR + Use[c,P-1] * 1 EUR/kWh").Settle(lastOnly)).Code.ShouldBe("TD0476");
    }

    [Fact]
    public void A_lag_that_alone_makes_a_bill_still_finds_data_from_before_the_first_cycle() =>
        MadeUp
            .Refusal(() => Billing("Use[c,P-1] * 1 EUR/kWh").Settle(Over("2030-06", Calendar[1..])))
            .Code.ShouldBe("TD0476");

    [Fact]
    public void The_cycle_before_lies_across_a_gap_which_is_reported()
    {
        var run = Over("2030-06", "Ash 2030-04-10 2030-05-05", "Ash 2030-05-10 2030-06-09");
        var tariff = Billing("1 EUR * days(P-1) + 100 EUR * count(1 for p in P-5 .. P)");

        tariff.Bill(run).ShouldBe(["05-10..06-09 Ash 226.00"]);
        tariff.Settle(run).Notices.Single(one => one.Code == "TD0480").Message.ShouldContain("2030-05-06..2030-05-09");
    }

    [Theory]
    [InlineData("Elm 2030-05-10 2030-06-09", "TD0481", "Elm")]
    [InlineData("Elm 2030-05-10 2030-06-09", "TD0482", "Birch")]
    [InlineData("Birch 2030-05-10 2030-07-09", "TD0483", "Birch")]
    [InlineData("Birch 2030-04-10 2030-05-09", "TD0483", "Birch")]
    [InlineData("Birch 2030-06-20 2030-06-29", "TD0484", "Birch")]
    public void A_party_and_its_cycles_that_do_not_meet_are_reported(string cycle, string code, string party) =>
        Billing("1 EUR")
            .Settle(Over("2030-06", Calendar[1], cycle))
            .Notices.Single(notice => notice.Code == code)
            .Message.ShouldContain(party);

    [Theory]
    [InlineData("Ash 2030-05-09 2030-06-09", "TD0472")]
    [InlineData("Ash 2030-06-09 2030-05-10", "TD0471")]
    [InlineData("Ash 2030-05-10 2031-05-11", "TD0471")]
    public void What_cannot_be_a_cycle_is_refused(string cycle, string code) =>
        MadeUp.Refusal(() => Over("2030-06", Calendar[0], cycle)).Code.ShouldBe(code);

    [Fact]
    public void A_cycle_may_last_a_leap_year() =>
        Billing("1 EUR/day * days(P)")
            .Bill(Over("2032", "Ash 2031-06-10 2032-06-09"))
            .ShouldBe(["06-10..06-09 Ash 366.00"]);

    [Fact]
    public void Weeks_and_cycles_do_not_go_together() =>
        MadeUp
            .Refusal(() => Billing("1 EUR").Settle(Over("2030-06", Calendar) with { Billing = BillingCycle.Weekly }))
            .Code.ShouldBe("TD0473");

    [Fact]
    public void Values_are_listed_by_party_and_then_cycle()
    {
        var tariff = Billing("1 EUR/day * days(P)");

        var rows = tariff.Pack.Evaluate("Bill", tariff.Data, Over("2030-Q2", Calendar)).Rows;

        rows.Select(row => $"{row.Indexes[0]} {row.Indexes[1]} {row.Text}")
            .ShouldBe([
                "Ash 2030-04-10..2030-05-09 30",
                "Ash 2030-05-10..2030-06-09 31",
                "Birch 2030-04-20..2030-06-19 61",
            ]);
    }

    private static MadeUp Billing(string formula) => Tariff($"Bill[c,P]: {formula}");

    private static MadeUp Tariff(string formulas, string? recovers = null)
    {
        var proof = recovers is null ? "" : $"\n    recovers: {recovers}";
        return new MadeUp(Inputs, $"formulas:\n  {formulas}\nlines:\n  - charge: Bill{proof}")
            .With("Use", "2030-04-15", 7, "Ash")
            .With("Use", "2030-05-15", 10, "Ash")
            .With("Use", "2030-06-05", 20, "Ash")
            .With("Use", "2030-05-15", 5, "Birch")
            .With("Use", "2030-06-15", 3, "Birch")
            .With("Price", "2030-05", 2)
            .With("Price", "2030-06", 3);
    }
}
