using TariffDsl.Binding;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Tiers;

// Each mistake gives one message, at the cell that «guillemets» mark.
public sealed class TierMistakeTests
{
    private const string Price = "price: 1 EUR/kWh";
    private const string Rest = "{ price: 2 EUR/kWh }";

    [Theory]
    [InlineData("TD0121", "300 kWh", "«100 kWh»")]
    [InlineData("TD0121", "300 kWh", "«300»")]
    [InlineData("TD0121", "«-5 kWh»", "100 kWh")]
    [InlineData("TD0121", "20 kWh/day * days(P)", "«days(P) * 10 kWh/day»")]
    [InlineData("TD0121", "2 * High", "«High»")]
    [InlineData("TD0124", "High", "«Low»")]
    [InlineData("TD0124", "High", "«150 kWh»")]
    [InlineData("TD0124", "\"Limit[c]\"", "«High»")]
    public void Bounds_must_rise(string code, string first, string second) =>
        OnlyProblem(TwoBounds(first, second)).Code.ShouldBe(code);

    [Theory]
    [InlineData("Low", "High")]
    [InlineData("Low", "100 kWh")]
    [InlineData("Low", "\"Limit[c]\"")]
    [InlineData("300 kWh", "5 kWh/day * days(P)")]
    public void Bounds_that_may_rise_are_left_alone(string first, string second) =>
        ProblemsOf(Section("Cost[c,P]", TwoBounds(first, second))).ShouldBeEmpty();

    [Theory]
    [InlineData("«1 MWh»", "2000 kWh", "MWh")]
    [InlineData("100 kWh", "«2 MWh»", "MWh")]
    [InlineData("«Lwo»", "High", "Low")]
    [InlineData("«10 kWh/day»", "20 kWh/day * days(P)", "days(P)")]
    [InlineData("100 kWh", "«2030-01-01»", "number")]
    public void A_bound_is_checked_as_a_formula(string first, string second, string advice) =>
        OnlyProblem(TwoBounds(first, second)).ToString().ShouldContain(advice);

    [Fact]
    public void A_price_with_no_unit_is_blamed() =>
        OnlyProblem($"{{ up_to: 5 kWh, price: «12» }}, {Rest}").Code.ShouldBe("TD0125");

    [Fact]
    public void A_price_in_another_unit_is_blamed() =>
        OnlyProblem($"{{ up_to: 5 kWh, {Price} }}, {{ price: «2 EUR/MWh» }}").Message.ShouldContain("MWh");

    [Theory]
    [InlineData("TD0120", "Cost[c,P]", "")]
    [InlineData("TD0120", "Cost[c,P]", $"{Rest}, {Rest}")]
    [InlineData("TD0122", "Cost[c,P]", $"{{ tier: North, {Price} }}")]
    [InlineData("TD0122", "Cost[c,z,P]", $"{{ tier: North, up_to: 5 kWh, {Price} }}, {Rest}")]
    [InlineData("TD0122", "Cost[c,z,P]", $"{{ tier: North, up_to: 5 kWh, {Price} }}, {{ tier: North, {Price} }}")]
    [InlineData("TD0123", "Cost[c,z,P]", $"{{ up_to: 5 kWh, {Price} }}, {Rest}")]
    public void The_rows_must_make_one_table(string code, string head, string rows) =>
        ProblemsOf(Section(head, rows)).ShouldHaveSingleItem().Code.ShouldBe(code);

    [Fact]
    public void A_table_has_a_limit_of_rows()
    {
        var rows = Enumerable.Range(1, 51).Select(end => $"{{ up_to: {end} kWh, {Price} }}").ToList();
        ProblemsOf(Section("Cost[c,P]", string.Join(", ", rows.Take(50)))).ShouldBeEmpty();
        ProblemsOf(Section("Cost[c,P]", string.Join(", ", rows))).ShouldHaveSingleItem().Message.ShouldContain("50");
    }

    private static string TwoBounds(string first, string second) =>
        $"{{ up_to: {first}, {Price} }}, {{ up_to: {second}, {Price} }}, {Rest}";

    private static Diagnostic OnlyProblem(string rows)
    {
        var marked = Marked.Parse(Section("Cost[c,P]", rows));
        var problem = ProblemsOf(marked.Text).ShouldHaveSingleItem();
        Marked.PlaceOf(problem).ShouldBe(marked.Places.Single(), problem.ToString());
        return problem;
    }

    private static IReadOnlyList<Diagnostic> ProblemsOf(string section) =>
        PackBinder.Analyze(Packs.Source(section)).Diagnostics;

    private static string Section(string head, string rows) =>
        $$"""
            section: "1"
            title: Test
            inputs:
              Use[c,d]: { unit: kWh }
            versions:
              - effective: 2020-01-01
                parameters:
                  Low: { value: 100 kWh, output: true }
                  High: { value: 200 kWh, output: true }
                  Limit[c]: { values: { Ash: 150 kWh, Elm: 250 kWh }, output: true }
                tiers:
                  {{head}}:
                    of: Use[c,P]
                    rows: [{{rows}}]
                lines: [{ charge: Cost }]
            """;
}
