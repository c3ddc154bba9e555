using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

/// <summary>Made-up costs, shared by use. Each expected amount is worked out in the test's comment.</summary>
public class ExactRoundingTests
{
    private const string Inputs = "Use[c,d]: { unit: kWh, missing: zero }\nCost[M]: { unit: EUR }";
    private const string ByMonth = "Share[c,M]: Cost[M] * Use[c,M] / Total[M]\n  Total[M]: sum(Use[c,M] for c)";
    private const string Exact = "recovers: \"Cost[M]\", rounding: exact";

    [Theory]
    [InlineData("charge", 100, "Z 33.34, a 33.33, b 33.33")]
    [InlineData("charge", 200, "Z 66.67, a 66.67, b 66.66")]
    [InlineData("credit", 100, "Z -33.34, a -33.33, b -33.33")]
    [InlineData("charge", -100, "Z -33.34, a -33.33, b -33.33")]
    [InlineData("credit", -100, "Z 33.34, a 33.33, b 33.33")]
    [InlineData("charge", 0.01, "Z 0.01")]
    [InlineData("charge", 100.005, "Z 33.34, a 33.34, b 33.33")]
    public void A_tie_goes_to_the_first_name_by_character_code(string kind, decimal cost, string rows)
    {
        var statement = Shared(kind, cost, ("b", 1), ("a", 1), ("Z", 1)).Settle("2030-06");

        RowsOf(statement).ShouldBe(rows);
    }

    [Fact]
    public void The_largest_remainder_comes_before_the_name()
    {
        // Sevenths of 100 are 14.2857, 28.5714 and 57.1428.
        RowsOf(Shared("charge", 100, ("C", 1), ("B", 2), ("A", 4)).Settle("2030-06"))
            .ShouldBe("A 57.14, B 28.57, C 14.29");
    }

    [Fact]
    public void Shares_of_both_signs_add_up()
    {
        // 66.666, 66.666 and -33.333 are cut down to 66.66, 66.66 and -33.34, with equal remainders and 0.02 left.
        RowsOf(Shared("charge", 100, ("A", 2), ("B", 2), ("C", -1)).Settle("2030-06"))
            .ShouldBe("A 66.67, B 66.67, C -33.34");
    }

    [Theory]
    [InlineData("A", "A 33.34")]
    [InlineData("C", "C 33.33")]
    public void Showing_one_party_changes_no_amount(string party, string row)
    {
        var options = new RunOptions("2030-06") { Where = new Dictionary<string, string> { ["customer"] = party } };

        RowsOf(Thirds().Settle(options)).ShouldBe(row);
    }

    [Theory]
    [InlineData("Cost[s,M]")]
    [InlineData("sum(Cost[s,M] for s)")]
    public void Items_add_up_to_their_costs(string recovers)
    {
        RowsOf(ByItem(recovers, 100, 100).Settle("2030-06"))
            .ShouldBe("A 33.34, A 33.34, B 33.33, B 33.33, C 33.33, C 33.33");
    }

    [Fact]
    public void An_item_with_a_cost_of_its_own_is_rounded_to_that_cost()
    {
        // Each item's 0.015 is 0.02, though together they are 0.03.
        ByItem("Cost[s,M]", 0.015m, 0.015m).Settle("2030-06").Lines.Sum(line => line.Amount).ShouldBe(0.04m);
        ByItem("sum(Cost[s,M] for s)", 0.015m, 0.015m).Settle("2030-06").Lines.Sum(line => line.Amount).ShouldBe(0.03m);
    }

    [Fact]
    public void The_sides_of_an_amendment_add_up_to_the_periods_cost()
    {
        // The sides cost 10 * 1.0005 = 10.005 and 20 * 2.00025 = 40.005, which together are 50.01.
        var tariff = new MadeUp(
            "Part[c]: { unit: ratio }",
            """
            parameters: { Daily: 1.0005 EUR }
            formulas:
              Cost[d]: Daily
              Share[c,d]: Cost[d] * Part[c]
            lines: [{ charge: Share, recovers: Cost, rounding: exact }]
            """,
            "- effective: 2030-06-11\n  parameters: { Daily: 2.00025 }"
        );

        tariff.With("Part", null, 0.5m, "A").With("Part", null, 0.5m, "B");

        tariff
            .Bill("2030-06")
            .ShouldBe(["06-01..06-10 A 5.01", "06-11..06-30 A 20.00", "06-01..06-10 B 5.00", "06-11..06-30 B 20.00"]);
    }

    [Theory]
    [InlineData("Cost[M]")]
    [InlineData("Cost[M] / days(M)")]
    public void The_weeks_of_a_month_add_up_to_its_cost_and_each_is_the_same_alone(string recovers)
    {
        var tariff = new MadeUp(
            "Part[c]: { unit: ratio }\nCost[M]: { unit: EUR }",
            $$"""
            formulas:
              Share[c,d]: Cost[M] / days(M) * Part[c]
            lines: [{ charge: Share, recovers: "{{recovers}}", rounding: exact }]
            """
        );
        tariff.With("Part", null, 0.5m, "A").With("Part", null, 0.5m, "B").With("Cost", "2030-06", 100);

        var month = tariff.Settle(Weekly("2030-06"));

        // After 2, 9, 16, 23 and 30 days the cost so far is 6.67, 30.00, 53.33, 76.67 and 100.00.
        month
            .Lines.GroupBy(line => line.Start, line => line.Amount)
            .Select(week => week.Sum())
            .ShouldBe([6.67m, 23.33m, 23.33m, 23.34m, 23.33m]);
        RowsOf(tariff.Settle(Weekly("2030-06-17..2030-06-23"))).ShouldBe("A 11.67, B 11.67");

        static RunOptions Weekly(string period) => new(period) { Billing = BillingCycle.Weekly };
    }

    [Fact]
    public void An_explanation_shows_who_gets_the_cent_and_why()
    {
        var tariff = Thirds();

        var rows = tariff.Pack.Explain("1", tariff.Data, new RunOptions("2030-06"));

        rows[0].Working.ShouldNotBeNull().ShouldContain("cut to 33.33, plus 0.01 (rounding: exact;");
        rows[0].Working.ShouldNotBeNull().ShouldContain("3 rows must come to 100.00");
        rows[2].Working.ShouldNotBeNull().ShouldContain("cut to 33.33 (");
        rows[2].Working.ShouldNotBeNull().ShouldContain("number 3");
    }

    [Fact]
    public void One_partys_data_is_rounded_on_its_own_with_a_warning()
    {
        var statement = Shared("charge", 100, ("A", 1)).With("Total", "2030-06", 3).Settle("2030-06");

        RowsOf(statement).ShouldBe("A 33.33");
        statement.Notices.ShouldContain(notice => notice.Code == "TD0490");
    }

    [Fact]
    public void A_supplied_total_with_every_party_is_still_exact()
    {
        var statement = Thirds().With("Total", "2030-06", 3).Settle("2030-06");

        RowsOf(statement).ShouldBe("A 33.34, B 33.33, C 33.33");
        statement.Notices.ShouldNotContain(notice => notice.Code == "TD0490");
    }

    [Fact]
    public void Only_an_extract_that_would_give_another_amount_is_refused()
    {
        var tariff = Thirds();
        var june = new RunOptions("2030-06");

        Should.NotThrow(() => tariff.Pack.Extract("B", tariff.Data, june));
        MadeUp.Refusal(() => tariff.Pack.Extract("A", tariff.Data, june)).Code.ShouldBe("TD0493");
    }

    [Fact]
    public void It_needs_a_cost()
    {
        var rules = $"formulas:\n  {ByMonth}\nlines: [{{ charge: Share, rounding: exact }}]";

        MadeUp.Refusal(() => _ = new MadeUp(Inputs, rules)).Code.ShouldBe("TD0290");
    }

    private static string RowsOf(Statement statement) =>
        string.Join(", ", statement.Lines.Select(line => FormattableString.Invariant($"{line.Party} {line.Amount}")));

    private static MadeUp Thirds() => Shared("charge", 100, ("A", 1), ("B", 1), ("C", 1));

    private static MadeUp Shared(string kind, decimal cost, params (string Party, decimal Use)[] uses)
    {
        var tariff = new MadeUp(Inputs, $"formulas:\n  {ByMonth}\nlines: [{{ {kind}: Share, {Exact} }}]");
        Array.ForEach(uses, use => tariff.With("Use", "2030-06-05", use.Use, use.Party));
        return tariff.With("Cost", "2030-06", cost);
    }

    private static MadeUp ByItem(string recovers, decimal dam, decimal weir) => new MadeUp(
            "Use[c,M]: { unit: kWh }\nCost[s,M]: { unit: EUR }",
            $$"""
            formulas:
              Share[c,s,M]: Cost[s,M] * Use[c,M] / sum(Use[other,M] for other in customer)
            lines: [{ charge: Share, item: site, recovers: "{{recovers}}", rounding: exact }]
            """
        ).With("Cost", "2030-06", dam, "Dam").With("Cost", "2030-06", weir, "Weir").With("Use", "2030-06", 1, "A").With("Use", "2030-06", 1, "B").With("Use", "2030-06", 1, "C");
}
