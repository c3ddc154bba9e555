using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

public class ExplanationTests
{
    private readonly MadeUp _tariff = Enumerable
        .Range(1, 10)
        .Aggregate(
            new MadeUp(
                "Use[c,d]: { unit: kWh, missing: zero }\nSurcharge[M]: { unit: EUR }",
                """
                source: Made-up order 7
                parameters:
                  Rate: 0.25 EUR/kWh
                formulas:
                  Charge[c,d]:
                    formula: if Use[c,d] < 100 then Use[c,d] * Rate else Surcharge[M]
                    reading: Small users pay by the unit.
                lines:
                  - { charge: Charge }
                """
            ),
            (tariff, day) => tariff.With("Use", $"2030-01-{day:00}", day, "A")
        );

    [Fact]
    public void A_long_sum_folds_to_its_largest_terms()
    {
        var line = Explain("1").ShouldHaveSingleItem();

        line.Value.ShouldBe(13.75m);
        line.Parts.Select(part => part.Value).ShouldBe([2.5m, 2.25m, 2m]);
        (line.FoldedCount, line.FoldedTotal).ShouldBe((7, 7m));
    }

    [Fact]
    public void A_formula_shows_its_numbers_its_source_and_its_data_row()
    {
        var charge = Explain("1")[0].Parts[0];

        charge.Formula.ShouldBe("if Use[c,d] < 100 then Use[c,d] * Rate else Surcharge[M]");
        charge.Working.ShouldBe("if 10 < 100 then 10 * 0.25 else …");
        (charge.Rule!.Source, charge.Rule.Reading).ShouldBe(("Made-up order 7", "Small users pay by the unit."));
        charge.Parts.Select(part => $"{part.Name} {part.Location}").ShouldBe(["Use entry:10", "Rate 1.yaml:10:13"]);
    }

    [Fact]
    public void Narrowing_opens_a_term_and_keeps_the_figure()
    {
        var line = Explain("1", ("day", "2030-01-02")).ShouldHaveSingleItem();

        line.Value.ShouldBe(13.75m);
        line.Parts.ShouldHaveSingleItem().Value.ShouldBe(0.5m);
        line.FoldedTotal.ShouldBe(13.25m);
    }

    [Fact]
    public void A_supplied_value_says_so()
    {
        _tariff.With("Charge", "2030-01-02", 99, "A");

        Explain("Charge", ("day", "2030-01-02"))
            .ShouldHaveSingleItem()
            .Remark.ShouldBe("supplied by data, in place of its formula");
        Explain("1")[0].Value.ShouldBe(112.25m);
    }

    private IReadOnlyList<Explanation> Explain(string target, params (string Index, string Value)[] where) =>
        _tariff.Pack.Explain(target, _tariff.Data, new RunOptions("2030-01") { Where = where.ToDictionary() });
}
