using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

/// <summary>A made-up price of 0.105 a kWh, so that 1 kWh is billed as 0.11 and 3 kWh as 0.32.</summary>
public class BilledTests
{
    private const string Inputs = "Use[c,s,d]: { unit: kWh, missing: zero }";
    private const string PriceChange = "- effective: 2030-06-11\n  parameters: { Price: 0.205 }";

    [Theory]
    [InlineData("charge: Energy", 0.42)]
    [InlineData("credit: Energy", 0.42)]
    [InlineData("charge: Energy, item: site", 0.43)]
    public void It_is_the_sum_of_the_rounded_rows_with_the_formulas_sign(string line, decimal billed)
    {
        Tariff("X[c,P]: billed(Energy[c,P])", line).Value("X", "2030-06").ShouldBe(billed);
    }

    [Theory]
    [InlineData("X[c,s,P]: billed(Energy[c,s,P])", "A Dam 2030-06 0.11|A Weir 2030-06 0.32")]
    [InlineData("X[c,P]: billed(Energy[c,\"Weir\",P])", "A 2030-06 0.32")]
    public void It_can_name_an_item(string formula, string values)
    {
        var listed = Tariff(formula, "charge: Energy, item: s").Values("X", "2030-06");

        string.Join('|', listed)
            .Replace("2030-06-01..2030-06-30", "2030-06", StringComparison.Ordinal)
            .ShouldBe(values);
    }

    [Theory]
    [InlineData("X[c,P]: billed(Energy[c,P-1])", "2030-07", 0.42)]
    [InlineData("X[c,M]: billed(Energy[c,M-1])", "2030-07", 0.42)]
    [InlineData("X[c,Y]: billed(Energy[c,Y])", "2030", 0.53)]
    [InlineData("X[c,M]: sum(billed(Energy[c,m]) for m in M-2 .. M)", "2030-07", 0.53)]
    public void It_reads_other_times(string formula, string period, decimal billed)
    {
        Tariff(formula).With("Use", "2030-07-01", 1, "A", "Dam").Value("X", period).ShouldBe(billed);
    }

    [Fact]
    public void A_month_of_weekly_bills_is_the_sum_of_their_rows()
    {
        var tariff = Tariff("X[c,M]: billed(Energy[c,M])", more: ", { section: \"2\", charge: X }");

        var statement = tariff.Settle(new RunOptions("2030-06") { Billing = BillingCycle.Weekly });

        statement.Lines.Select(line => line.Amount).ShouldBe([0.11m, 0.32m, 0.43m]);
    }

    [Theory]
    // The sides are 0.105 and 0.615. Prorated, the line is 0.42 * 10 / 30 + 0.82 * 20 / 30 = 0.6866.
    [InlineData("charge: Energy", 0.27)]
    [InlineData("charge: Energy, on_change: prorate", 0.31)]
    public void A_minimum_bill_is_one_row_and_comes_out_across_an_amendment(string line, decimal topUp)
    {
        var minimum = "X[c,P]: max(1 EUR - billed(Energy[c,P]), 0)";
        var tariff = Tariff(minimum, line, ", { section: \"2\", charge: X }", PriceChange);

        var all = tariff.Settle("2030-06").Lines;
        var alone = tariff.Settle(new RunOptions("2030-06") { Only = ["2"] }).Lines;

        all.Sum(row => row.Amount).ShouldBe(1m);
        alone.ShouldHaveSingleItem().Amount.ShouldBe(topUp);
    }

    [Fact]
    public void A_tax_that_changes_with_the_price_is_on_each_sides_row()
    {
        // 0.11 at 100%, then 0.62 at 200%.
        var tariff = Taxed("", "- effective: 2030-06-11\n  parameters: { Price: 0.205, Rate: 200% }");

        tariff.Bill(OnlyTax).ShouldBe(["06-01..06-10 A 0.11", "06-11..06-30 A 1.24"]);
    }

    [Fact]
    public void A_tax_that_changes_inside_a_row_has_to_say_how()
    {
        const string Change = "- effective: 2030-06-11\n  parameters: { Rate: 200% }";

        MadeUp.Refusal(() => Taxed("", Change).Bill(OnlyTax)).Remedy.ShouldNotBeNull().ShouldContain("on_change");
        Taxed(", on_change: last_day", Change).Bill(OnlyTax).ShouldBe(["06-01..06-30 A 0.84"]);
    }

    [Fact]
    public void It_has_the_cent_that_exact_rounding_gives()
    {
        var tariff = new MadeUp(
            "Use[c,M]: { unit: kWh }",
            """
            formulas:
              Share[c,M]: 100 EUR * Use[c,M] / sum(Use[other,M] for other in customer)
              X[c,M]: billed(Share[c,M])
            lines: [{ charge: Share, recovers: 100 EUR, rounding: exact }]
            """
        );
        Array.ForEach(["A", "B", "C"], party => tariff.With("Use", "2030-06", 1, party));

        tariff.Values("X", "2030-06").ShouldBe(["A 2030-06 33.34", "B 2030-06 33.33", "C 2030-06 33.33"]);
    }

    [Fact]
    public void A_line_can_read_its_own_earlier_amount()
    {
        // January is 1.005, billed as 1.01; February 2.015, billed as 2.02; March 3.025.
        var tariff = new MadeUp(
            "Fee[c,M]: { unit: EUR }",
            "formulas:\n  X[c,M]: Fee[c,M] + billed(X[c,M-1])\nlines: [{ charge: X }]"
        );
        Array.ForEach(["2020-01", "2020-02", "2020-03"], month => tariff.With("Fee", month, 1.005m, "A"));

        tariff.Bill("2020-03").ShouldBe(["03-01..03-31 A 3.03"]);
    }

    [Fact]
    public void An_explanation_leads_to_the_rows()
    {
        var tariff = Tariff("X[c,P]: billed(Energy[c,P])", "credit: Energy, item: site");

        var figure = tariff.Pack.Explain("X", tariff.Data, new RunOptions("2030-06")).ShouldHaveSingleItem();

        figure.Formula.ShouldBe("billed(Energy[c,P])");
        var rows = figure.Parts.ShouldHaveSingleItem().Parts;
        rows.ShouldAllBe(row => row.Kind == ExplanationKind.Line);
        rows.Select(row => row.Value).ShouldBe([-0.11m, -0.32m]);
    }

    [Theory]
    [InlineData("X[c,P]: billed(Use[c,P]) * Price", "", "TD0291")]
    [InlineData("X[c,P]: billed(Price)", "", "TD0291")]
    [InlineData("X[c,s,P]: billed(Energy[c,s,P])", "", "TD0292")]
    [InlineData("X[c,d]: billed(Energy[c,d])", "", "TD0292")]
    [InlineData("X[c,P]: billed(Energy[P])", "", "TD0292")]
    [InlineData("X[c,P]: billed(Energy[c,P])", ", { section: \"2\", credit: Energy }", "TD0293")]
    [InlineData(
        "X[P]: sum(billed(Fee[c,P]) for c)\n  Fee[c,P]: 1 EUR",
        ", { section: \"2\", charge: Fee, recovers: X, rounding: exact }",
        "TD0294"
    )]
    public void A_mistake_is_found_without_data(string formula, string more, string code)
    {
        MadeUp.Refusal(() => Tariff(formula, more: more)).Code.ShouldBe(code);
    }

    [Fact]
    public void A_circle_is_found_without_data()
    {
        var refusal = MadeUp.Refusal(() =>
            Tariff("X[c,P]: 1 EUR + billed(X[c,P])", more: ", { section: \"2\", charge: X }")
        );

        refusal.Message.ShouldBe("cycle: X -> X");
    }

    [Fact]
    public void A_pack_may_have_a_name_called_billed()
    {
        Tariff("billed[c,P]: 2 EUR\n  X[c,P]: billed[c,P] + billed(Energy[c,P])").Value("X", "2030-06").ShouldBe(2.42m);
    }

    private static RunOptions OnlyTax => new("2030-06") { Only = ["2"] };

    private static MadeUp Taxed(string keys, string later) =>
        Tariff("X[c,P]: billed(Energy[c,P]) * Rate", more: $", {{ section: \"2\", charge: X{keys} }}", later: later);

    private static MadeUp Tariff(string formula, string line = "charge: Energy", string more = "", string later = "") =>
        new MadeUp(
            Inputs,
            "parameters: { Price: 0.105 EUR/kWh, Rate: 100% }\n"
                + $"formulas:\n  Energy[c,s,d]: Use[c,s,d] * Price\n  {formula}\n"
                + $"lines: [{{ section: \"1.1\", {line} }}{more}]",
            later
        )
            .With("Use", "2030-06-05", 1, "A", "Dam")
            .With("Use", "2030-06-20", 3, "A", "Weir");
}
