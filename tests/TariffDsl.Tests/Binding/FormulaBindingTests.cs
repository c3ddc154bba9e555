using TariffDsl.Binding;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Binding;

public class FormulaBindingTests
{
    private const string Start = """
        section: "1"
        title: Made-up charges
        inputs:
          Load[c,h]: { unit: kWh, missing: zero }
          Cost[M]: { unit: EUR }
          Price[z,h]: { unit: EUR/kWh }
          Peak[c,M]: { unit: kW, kind: level }
        versions:
          - effective: 2020-01-01
            parameters:
              Share: 25%
              Since: 2020-06-01
            functions:
              Interest: { arguments: { amount: EUR, rate: ratio }, returns: EUR, csharp: amount * rate }
            formulas:

        """;

    [Theory]
    [InlineData("X[c,P]: Load[c,P]", "kWh", true)]
    [InlineData("X[c,h]: Load[c,h] * Price[\"North\",h]", "EUR", true)]
    [InlineData("X[h]: Cost[M] / hours(M)", "EUR", true)]
    [InlineData("X[c,M]: Cost[M] / Load[c,M]", "EUR/kWh", false)]
    [InlineData("X[c,h]: Load[c,h] / sum(Load[other,h] for other in customer)", "", false)]
    [InlineData("X[c,M]: max(Load[c,h] for h)", "kWh", false)]
    [InlineData("X[c,M]: max(Load[c,M] - 500, 0)", "kWh", true)]
    [InlineData("X[c,M]: Load[c,M] / 1000 kWh/MWh", "MWh", true)]
    [InlineData("X[c,d]: Peak[c,d] * 2 EUR/kW", "EUR", false)]
    [InlineData("X[M]: sum(Cost[m] for m in M-3 .. M-1)", "EUR", false)]
    [InlineData("X[M]: if M < Since then 0 else X[M-1] + Cost[M]", "EUR", false)]
    [InlineData("X[M]: Interest(Cost[M], Share)", "EUR", true)]
    [InlineData("X[M]: { formula: \"Cost[M]\", kind: level }", "EUR", false)]
    public void Unit_and_kind_are_inferred(string formula, string unit, bool isFlow)
    {
        var symbol = Packs.Bind($"{Start}      {formula}").Find("X")!;

        (symbol.Unit.ToString(), symbol.IsFlow).ShouldBe((unit, isFlow));
    }

    [Theory]
    [InlineData("«h»: 1", "TD0202")]
    [InlineData("«zone»: 1", "TD0202")]
    [InlineData("«Load»[c,h]: 1", "TD0202")]
    [InlineData("«Share»: 1", "TD0202")]
    [InlineData("X: sum(1 for c, «c»)", "TD0202")]
    [InlineData("X[c]: if c.«clas» == \"home\" then 1 else 0", "TD0203")]
    [InlineData("X: «maximum»(1, 2)", "TD0203")]
    [InlineData("X: sum(1 for other in «customers»)", "TD0203")]
    [InlineData("X[c,M]: Load[c,«h»]", "TD0204")]
    [InlineData("X: Cost[«M»]", "TD0204")]
    [InlineData("X[M,«c»]: 1", "TD0205")]
    [InlineData("X[c,«c»]: 1", "TD0205")]
    [InlineData("X[c,h]: «Load[h]»", "TD0205")]
    [InlineData("X[c,h]: «Price[c,h]»", "TD0205")]
    [InlineData("X: -(«1 < 2»)", "TD0206")]
    [InlineData("X: if «Share» then 1 else 0", "TD0206")]
    [InlineData("X: Since «*» 2", "TD0206")]
    [InlineData("X: «Interest»", "TD0206")]
    [InlineData("X[c,z]: if c «==» z then 1 else 0", "TD0206")]
    [InlineData("X: «clamp»(1, 2)", "TD0207")]
    [InlineData("X: «Interest»(1)", "TD0207")]
    [InlineData("X[c,M]: if Cost[M] «>» Load[c,M] then 1 else 0", "TD0208")]
    [InlineData("X[c,M]: if M > Since then Cost[M] else «Load[c,M]»", "TD0208")]
    [InlineData("X[c,M]: «min(Cost[M], Load[c,M])»", "TD0208")]
    [InlineData("X[c,M]: Interest(«Load[c,M]», Share)", "TD0208")]
    [InlineData("X[M]: { formula: \"«Cost[M]»\", unit: kWh }", "TD0208")]
    [InlineData("X[M]: «X»[M+1]", "TD0209")]
    [InlineData("X[M]: «X»[Y]", "TD0209")]
    [InlineData("X[h]: «Cost[h]»", "TD0211")]
    [InlineData("X[c,Y]: «Peak[c,Y]»", "TD0211")]
    [InlineData("X[w]: Cost[«w»]", "TD0211")]
    [InlineData("X[c,Y]: «Peak[c,Y]»\n      Z[c,h]: X[c,h]\n      V[c,M]: X[c,M]", "TD0211")]
    [InlineData("X[h]: Price[«\"East\"»,h]", "TD0215")]
    [InlineData("X: 1\n    lines:\n      - charge: «X»", "TD0214")]
    [InlineData("X[c,M]: Cost[M]\n    lines:\n      - { charge: «X», item: zone }", "TD0214")]
    [InlineData("X[c,M]: Cost[M]\n    lines:\n      - { charge: X, recovers: «X» }", "TD0214")]
    [InlineData("X[c,M]: Cost[M]\n    lines:\n      - charge: X\n      - charge: «X»", "TD0202")]
    public void A_mistake_is_reported_once_at_its_place(string formula, string code)
    {
        var marked = Marked.Parse($"{Start}      {formula}");

        PackBinder
            .Analyze(Packs.Source(marked.Text))
            .Errors.Select(error => $"{error.Code} {Marked.PlaceOf(error)}")
            .ShouldBe([$"{code} {marked.Places.Single()}"]);
    }

    [Fact]
    public void A_cycle_is_printed_whole() =>
        PackBinder
            .Analyze(Packs.Source($"{Start}      A: B\n      B: C\n      C: A"))
            .Errors.ShouldHaveSingleItem()
            .Details.ShouldBe([
                "A is defined at 1.yaml:16:7",
                "B is defined at 1.yaml:17:7",
                "C is defined at 1.yaml:18:7",
            ]);
}
