using TariffDsl.Evaluation;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

/// <summary>
/// A made-up fee with a tier, amended on 11 June: ten days under the old version and twenty under the new. The customer
/// uses 400 kWh before and 1,100 kWh after. For all 1,500 kWh the old version gives 30 + 100 + 100 = 230, and the new
/// one 45 + 100 + 200 = 345.
/// </summary>
public class OnChangeTests
{
    private const string Tiered = "Fee + min(Use[c,P], 1000) * Low + max(Use[c,P] - 1000, 0) * High";
    private const string Change = "- effective: 2030-06-11\n  parameters: { Fee: 45, High: 0.40 }";

    public static TheoryData<string, decimal> Ways =>
        new()
        {
            // 230 * 10 / 30 + 345 * 20 / 30 = 306.666...
            { "prorate", 306.67m },
            { "first_day", 230m },
            { "last_day", 345m },
        };

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_fee_with_a_tier_is_settled_as_its_line_says(string way, decimal amount)
    {
        var byPeriod = Tariff($"Charge[c,P]: {Tiered}", $"charge: Charge, on_change: {way}");
        var byMonth = Tariff($"Charge[c,M]: {Tiered.Replace(",P]", ",M]")}", $"charge: Charge, on_change: {way}");

        foreach (var tariff in new[] { byPeriod, byMonth })
        {
            tariff.Bill("2030-06").ShouldBe([$"06-01..06-30 A {amount:0.00}"]);
            Math.Round(tariff.Value("Charge", "2030-06")!.Value, 2).ShouldBe(amount);
        }
    }

    [Theory]
    [InlineData("prorate", "2020-01-01 2030-06-11")]
    [InlineData("first_day", "2020-01-01")]
    [InlineData("last_day", "2030-06-11")]
    public void An_explanation_shows_each_version_that_counts(string way, string versions)
    {
        var tariff = Tariff($"Charge[c,P]: {Tiered}", $"charge: Charge, on_change: {way}");

        foreach (var target in new[] { "1", "Charge" })
        {
            var explanation = tariff
                .Pack.Explain(target, tariff.Data, new RunOptions("2030-06"))
                .ShouldHaveSingleItem();

            explanation.Remark.ShouldNotBeNull().ShouldContain($"on_change: {way}");
            var fees = explanation.Parts.Select(share => share.Parts.Single().Parts.First(part => part.Name == "Fee"));
            string.Join(' ', fees.Select(fee => $"{fee.Rule!.Version:yyyy-MM-dd}")).ShouldBe(versions);
        }
    }

    [Fact]
    public void A_prorated_explanation_weighs_the_whole_by_days()
    {
        var tariff = Tariff($"Charge[c,P]: {Tiered}", "charge: Charge, on_change: prorate");

        var line = tariff.Pack.Explain("1", tariff.Data, new RunOptions("2030-06")).Single();

        line.Parts.Select(share => share.Working).ShouldBe(["230 * 10 days / 30 days", "345 * 20 days / 30 days"]);
    }

    [Theory]
    [InlineData("Charge[c,P]: " + Tiered)]
    [InlineData("Charge[c,P]: Use[c,P] * High * avg(Use[c,d] for d in P) / 1 kWh")]
    [InlineData("Charge[c,P]: if Use[c,P] / days(P) > 45 then Use[c,P] * High else 0")]
    [InlineData("Charge[c,P]: Use[c,P] * avg(High[d] for d in P)")]
    [InlineData("Charge[c,M]: Use[c,M] * High")]
    public void A_split_that_is_not_sound_is_refused_with_the_choices(string formula)
    {
        var tariff = Tariff(formula, "charge: Charge");

        var ofRun = MadeUp.Refusal(() => tariff.Settle("2030-06"));
        var ofValue = MadeUp.Refusal(() => tariff.Value("Charge", "2030-06"));

        ofRun.Remedy.ShouldNotBeNull().ShouldContain("on_change: prorate, first_day or last_day");
        ofValue.Message.ShouldBe(ofRun.Message);
    }

    [Fact]
    public void A_tier_that_the_figures_do_not_reach_is_split() =>
        Tariff("Charge[c,P]: min(Use[c,P], 5000) * High", "charge: Charge")
            .Bill("2030-06")
            .ShouldBe(["06-01..06-10 A 80.00", "06-11..06-30 A 440.00"]);

    [Fact]
    public void A_party_for_whom_nothing_changes_is_billed_whole()
    {
        const string Table = "- effective: 2030-06-11\n  parameters: { \"Rent[c]\": { B: 9 } }";
        var tariff = new MadeUp(
            "Use[c,d]: { unit: kWh, missing: zero }",
            "parameters:\n  Rent[c]: { A: 5 EUR, B: 7 EUR }\n"
                + "formulas:\n  Charge[c,P]: if Use[c,P] > 0 then Rent[c] else 0\nlines:\n  - { charge: Charge }",
            Table
        );

        tariff
            .With("Use", "2030-06-01", 1, "A")
            .With("Use", "2030-06-30", 1, "A")
            .Bill("2030-06")
            .ShouldBe(["06-01..06-30 A 5.00"]);
    }

    [Fact]
    public void A_supplied_level_is_not_billed_on_both_sides()
    {
        const string Formulas =
            "Held[c,P]: { formula: 'undefined(\"by contract\")', unit: kWh }\n  Charge[c,P]: Held[c,P] * High";

        var tariff = Tariff(Formulas, "charge: Charge").With("Held", "2030-06", 100, "A");

        MadeUp.Refusal(() => tariff.Settle("2030-06")).Code.ShouldBe("TD0421");
    }

    [Fact]
    public void A_cap_read_by_the_month_is_the_whole_months() =>
        Tariff(
                "Capped[c,P]: min(Use[c,P], 900)\n  Charge[c,P]: Capped[c,M] * High * days(P) / days(M)",
                "charge: Charge"
            )
            .Bill("2030-06")
            .ShouldBe(["06-01..06-10 A 60.00", "06-11..06-30 A 240.00"]);

    // Split, the energy comes to 400 * 0.20 + 1,100 * 0.40 = 520.
    [Theory]
    [InlineData("Charge[c,P]: Use[c,P] * High", "split", "M", "split", 26)]
    [InlineData("Charge[c,d]: Use[c,d] * High", "split", "M", "split", 26)]
    [InlineData("Charge[c,P]: Use[c,P] * High", "split", "P", "last_day", 26)]
    [InlineData("Charge[c,d]: Use[c,d] * High", "last_day", "M", "split", 30)]
    [InlineData("Charge[c,P]: " + Tiered, "first_day", "M", "split", 11.5)]
    [InlineData("Charge[c,P]: " + Tiered, "last_day", "P", "split", 17.25)]
    public void A_tax_is_on_what_the_statement_bills(string charge, string way, string time, string taxWay, decimal tax)
    {
        var tariff = Tariff(
            $"{charge}\n  Tax[c,{time}]: Charge[c,{time}] * 5%",
            $"charge: Charge, on_change: {way} }}\n  - {{ section: \"1.9\", charge: Tax, on_change: {taxWay}"
        );

        tariff.Settle("2030-06").Lines.Single(line => line.Section == "1.9").Amount.ShouldBe(tax);
        tariff.Value("Tax", "2030-06").ShouldBe(tax);
    }

    [Fact]
    public void A_minimum_bill_tops_up_the_sum_of_the_sides() =>
        Tariff(
                "Charge[c,P]: Use[c,P] * High\n  TopUp[c,P]: max(600 EUR - Charge[c,P], 0)",
                "charge: Charge }\n  - { section: \"1.9\", charge: TopUp"
            )
            .Bill("2030-06")
            .ShouldBe(["06-01..06-10 A 80.00", "06-11..06-30 A 440.00", "06-01..06-30 A 80.00"]);

    [Fact]
    public void A_later_month_reads_the_sum_of_the_sides() =>
        Tariff("Energy[c,P]: Use[c,P] * High\n  Charge[c,M]: Energy[c,M-1]", "charge: Charge")
            .Bill("2030-07")
            .ShouldBe(["07-01..07-31 A 520.00"]);

    [Theory]
    [InlineData("prorate", 20)]
    [InlineData("first_day", 0)]
    [InlineData("last_day", 30)]
    public void A_line_that_starts_inside_the_period_follows_its_way(string way, decimal amount)
    {
        var later =
            "- effective: 2030-06-11\n  formulas: { \"Rider[c,M]\": Fee }\n"
            + $"  lines:\n    - {{ section: \"1.9\", charge: Rider, on_change: {way} }}";

        var lines = Tariff("Charge[c,P]: Use[c,P] * Low", "charge: Charge", later).Settle("2030-06").Lines;

        lines.Where(line => line.Section == "1.9").Sum(line => line.Amount).ShouldBe(amount);
    }

    [Fact]
    public void An_amendment_can_state_the_way_for_its_own_period() =>
        Tariff(
                $"Charge[c,P]: {Tiered}",
                "charge: Charge",
                Change + "\n  lines:\n    - { charge: Charge, on_change: prorate }"
            )
            .Bill("2030-06")
            .ShouldBe(["06-01..06-30 A 306.67"]);

    [Fact]
    public void A_prorated_cost_is_proved_under_each_version()
    {
        const string Share = "All[P]: sum(Use[c,P] for c)\n  Charge[c,P]: Fee * Use[c,P] / All[P]";
        var tariff = Tariff(Share, "charge: Charge, recovers: Fee, on_change: prorate")
            .With("Use", "2030-06-05", 500, "B");

        var statement = tariff.Settle("2030-06");

        // 30 * 10 / 30 + 45 * 20 / 30 = 40, shared three to one.
        statement.Lines.Select(line => line.Amount).ShouldBe([30m, 10m]);
        statement.Balances.ShouldHaveSingleItem().Owed.ShouldBe(40m);
    }

    [Fact]
    public void A_shared_cost_that_balances_on_each_side_is_split()
    {
        const string Share = "All[P]: sum(Use[c,P] for c)\n  Charge[c,P]: Fee * days(P) * Use[c,P] / All[P]";
        var tariff = Tariff(Share, "charge: Charge, recovers: \"Fee * days(P)\"").With("Use", "2030-06-05", 400, "B");

        tariff.Bill("2030-06").ShouldBe(["06-01..06-10 A 150.00", "06-11..06-30 A 900.00", "06-01..06-10 B 150.00"]);
    }

    [Theory]
    [InlineData("Charge[c,P]: " + Tiered, "split", "will stop")]
    [InlineData("Charge[c,M]: Use[c,M] * High", "split", "will stop")]
    [InlineData("Price[M]: High\n  Charge[c,d]: Use[c,d] * Price[M]", "split", "will stop")]
    [InlineData("Charge[c,P]: Use[c,P] * avg(High[d] for d in P)", "split", "may stop")]
    [InlineData("Charge[c,P]: " + Tiered, "prorate", null)]
    [InlineData("Charge[c,P]: Use[c,P] * High", "split", null)]
    [InlineData("Charge[c,M]: sum(Use[c,d] * High[d] for d in M)", "split", null)]
    [InlineData("Energy[c,P]: Use[c,P] * High\n  Charge[c,M]: Energy[c,M]", "split", null)]
    public void A_check_foretells_which_lines_a_version_will_stop(string formulas, string way, string? forecast)
    {
        var warnings = AmendmentForecast.Of(Tariff(formulas, $"charge: Charge, on_change: {way}").Pack.Bound);

        warnings.Count.ShouldBe(forecast is null ? 0 : 1);
        warnings.ShouldAllBe(warning => warning.Message.Contains($"{forecast} line 1 "));
    }

    private static MadeUp Tariff(string formulas, string line, string later = Change) =>
        new MadeUp(
            "Use[c,d]: { unit: kWh, missing: zero }",
            "parameters:\n  Fee: 30 EUR\n  Low: 0.10 EUR/kWh\n  High: 0.20 EUR/kWh\n"
                + $"formulas:\n  {formulas}\nlines:\n  - {{ {line} }}",
            later
        )
            .With("Use", "2030-06-10", 400, "A")
            .With("Use", "2030-06-11", 1100, "A");
}
