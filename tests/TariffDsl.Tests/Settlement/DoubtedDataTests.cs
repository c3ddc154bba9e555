using TariffDsl.Binding;
using TariffDsl.Diagnostics;
using TariffDsl.Rules;
using TariffDsl.Tables;

namespace TariffDsl.Tests.Settlement;

/// <summary>Bounds, aliases, near misses and unread rows, on a made-up pack.</summary>
public class DoubtedDataTests
{
    private const string Manifest = """
        format: 1
        name: Made-up
        time_zone: UTC
        currency: EUR
        party: customer
        dimensions:
          customer:
            index: c
            aliases: { Mill: [The Old Mill, O.M.] }
            known: [Fairpost]
            attributes:
              class: { type: text, values: [Home, Works], aliases: { Works: [Industrial] } }
        """;

    private const string Section = """
        section: "1"
        title: Energy
        inputs:
          Use[c,h]: { unit: kWh, missing: zero, min: 0, max: 1 MWh }
          Fee[c,M]: { unit: EUR, missing: zero, min: 0, usual: { min: 10, max: 100 } }
          Rebate[c,M]: { unit: ratio, missing: zero, min: 0, max: 100% }
        versions:
          - effective: 2020-01-01
            parameters:
              Rate: 2 EUR/kWh
              Extra[c]: { unit: EUR/kWh, missing: zero, values: { Fairport: 1, Mill: 0 } }
            formulas:
              Energy[c,M]: { formula: "Use[c,M] * (Rate + Extra[c]) * (1 - Rebate[c,M])", min: 0 }
              Bill[c,M]: Energy[c,M] + Fee[c,M-1]
            lines:
              - { charge: Bill }
          - effective: 2025-01-01
            formulas:
              Energy[c,M]: (1 - Rebate[c,M]) * Use[c,M] * (Rate + Extra[c])
        """;

    private const string Hour = "2030-03-05T10:00Z";

    private static readonly RulePack Pack = new(Analyze(Manifest, Section).Require());
    private static readonly RunOptions March = new("2030-03");

    [Fact]
    public void A_whole_number_for_a_percentage_is_refused_with_its_remedy()
    {
        var error = Refusal(WithUse().Add("Rebate", "2030-03", 8.5m, "Mill")).ShouldHaveSingleItem();

        error.Message.ShouldBe("Rebate[Mill, 2030-03] is 8.5, but must be at most 100%");
        error.Remedy.ShouldBe("8.5 is 850%; write 8.5% or 0.085");
        error.Location!.Line.ShouldBe(2);
    }

    [Theory]
    [InlineData("0", true)]
    [InlineData("1000.000", true)]
    [InlineData("999.99999999999999999999", true)]
    [InlineData("1000.001", false)]
    [InlineData("1000.00000000000000000001", false)]
    [InlineData("-0.0000000000000000000000001", false)]
    public void A_bound_is_exact_and_included(string text, bool isAllowed)
    {
        Numbers.TryParseExact(text, out var value).ShouldBeTrue();
        var data = Pack.NewData().Add("Use", Hour, value, "Mill").Build();

        (Record.Exception(() => Pack.Evaluate("Use", data, March)) is null).ShouldBe(isAllowed);
    }

    [Fact]
    public void A_few_rows_are_shown_and_the_rest_counted()
    {
        var data = Pack.NewData();
        for (var day = 10; day < 20; day++)
        {
            data.Add("Use", $"2030-03-{day}T10:00Z", -1, "Mill");
        }

        var errors = Refusal(data);

        errors.Select(error => error.Location!.Line).ShouldBe([1, 2, 3]);
        errors[^1].Details.ShouldHaveSingleItem().ShouldContain("7 more");
    }

    [Fact]
    public void Only_rows_that_the_run_reads_are_held_to_bounds()
    {
        Codes(WithUse().Add("Use", "2030-04-01T00:00Z", -1, "Mill").Add("Fee", "2030-03", -1, "Mill")).ShouldBeEmpty();
        Refusal(WithUse().Add("Fee", "2030-02", -1, "Mill")).ShouldHaveSingleItem().Code.ShouldBe("TD0460");
    }

    [Fact]
    public void Shorter_rows_of_a_flow_are_added_up_but_each_keeps_its_sign()
    {
        static PeriodDataBuilder Fees(decimal first, decimal second) =>
            WithUse().Add("Fee", "2030-02-01", first, "Mill").Add("Fee", "2030-02-02", second, "Mill");

        Codes(Fees(6, 6)).ShouldBeEmpty();
        Codes(Fees(60, 60)).ShouldBe(["TD0461"]);
        Refusal(Fees(60, -1)).ShouldHaveSingleItem().Location!.Line.ShouldBe(3);
    }

    [Fact]
    public void A_longer_row_of_a_flow_is_spread_over_its_steps()
    {
        Codes(Pack.NewData().Add("Use", "2030-03", 744_000, "Mill")).ShouldBeEmpty();
        Refusal(Pack.NewData().Add("Use", "2030-03", 744_001, "Mill")).ShouldHaveSingleItem().Code.ShouldBe("TD0460");
    }

    [Fact]
    public void A_supplied_formula_keeps_the_bounds_of_an_earlier_version() =>
        Refusal(Pack.NewData().Add("Energy", "2030-03", -5, "Mill")).ShouldHaveSingleItem().Code.ShouldBe("TD0460");

    [Fact]
    public void Data_and_options_may_use_an_alias()
    {
        var data = Pack.NewData().Add("Use", Hour, 10, "the old  MILL").Build();
        var options = March with
        {
            Where = new Dictionary<string, string> { ["customer"] = "o.m" },
            Set = new Dictionary<string, string> { ["Extra[The Old Mill]"] = "3" },
        };

        var line = Pack.Settle(data, options).Lines.ShouldHaveSingleItem();

        line.Party.ShouldBe("Mill");
        line.Amount.ShouldBe(50m);
    }

    [Fact]
    public void Two_spellings_of_one_cell_are_a_repeated_row() =>
        Refusal(WithUse().Add("Use", Hour, 10, "O.M.")).ShouldHaveSingleItem().Code.ShouldBe("TD0301");

    [Fact]
    public void A_text_attribute_takes_its_values_and_their_aliases()
    {
        static PeriodDataBuilder Classed(string text) =>
            WithUse()
                .SetAttribute("customer", "Mill", "class", "Works")
                .SetAttribute("customer", "O.M.", "class", text);

        Codes(Classed("industrial")).ShouldBeEmpty();
        Refusal(Classed("Shop")).ShouldHaveSingleItem().Code.ShouldBe("TD0307");
    }

    [Theory]
    [InlineData("max: 1 MWh", "max: 1 EUR", "TD0250")]
    [InlineData("max: 1 MWh", "max: -1", "TD0251")]
    [InlineData("min: 10,", "min: -10,", "TD0251")]
    [InlineData("max: 1 MWh", "max: 2030-01-01", "TD0110")]
    [InlineData("O.M.]", "O.M.], Forge: [o.m]", "TD0252")]
    [InlineData("O.M.]", "fairport]", "TD0252")]
    [InlineData("{ Works: [", "{ Work: [", "TD0253")]
    [InlineData("+ Fee[c,M-1]", "+ (if c.class == \"Hom\" then Fee[c,M-1] else 0)", "TD0253")]
    public void A_mistake_in_bounds_or_aliases_is_one_error(string from, string to, string code) =>
        Edited(from, to).Errors.ShouldHaveSingleItem().Code.ShouldBe(code);

    [Theory]
    [InlineData("max: 1 MWh", "max: 2 MWh", 1)]
    [InlineData("max: 1 MWh", "max: 1000", 0)]
    [InlineData("max: 100 }", "max: 200 }", 1)]
    [InlineData("O.M.]", "Old Mill]", 1)]
    [InlineData("[Industrial]", "[Trade]", 1)]
    [InlineData("[Home, Works]", "[Works, Home]", 0)]
    public void A_changed_bound_or_alias_is_a_change(string from, string to, int changes) =>
        RulePack.Compare(Pack, new RulePack(Edited(from, to).Require())).Count.ShouldBe(changes);

    [Theory]
    [InlineData("Fairprot", "Fairport", true)]
    [InlineData("Farport", "Fairport", true)]
    [InlineData("Fairportt", "Fairport", true)]
    [InlineData("Akorn", "Akron", true)]
    [InlineData("St Anne", "St. Anne", true)]
    [InlineData("Zone B", "Zone A", false)]
    [InlineData("ZoneB", "ZoneA", false)]
    [InlineData("LOADZONEB", "LOADZONEA", false)]
    [InlineData("Station III", "Station II", false)]
    [InlineData("Station 2", "Station 1", false)]
    [InlineData("C002", "C001", false)]
    [InlineData("ABCDE", "ABXDE", false)]
    [InlineData("Southport", "Northport", false)]
    [InlineData("Mill West", "Mill East", false)]
    public void A_slip_is_told_from_another_name_of_a_family(string typed, string stated, bool isSlip) =>
        new Slips([stated]).Near(typed).Count.ShouldBe(isSlip ? 1 : 0);

    [Fact]
    public void A_near_miss_warns_unless_it_is_known_and_may_be_made_an_error()
    {
        var strict = new RulePack(Edited("known:", "near_miss: error\n    known:").Require());

        Codes(Pack.NewData().Add("Use", Hour, 1, "Fairprot")).ShouldBe(["TD0308"]);
        Codes(Pack.NewData().Add("Use", Hour, 1, "Fairpost")).ShouldBeEmpty();
        Refusal(strict.NewData().Add("Use", Hour, 1, "Fairprot")).ShouldHaveSingleItem().Code.ShouldBe("TD0308");
    }

    [Fact]
    public void A_row_under_the_wrong_year_is_noted_but_other_months_are_not()
    {
        Codes(WithUse().Add("Fee", "2029-02", 50, "Mill")).ShouldBe(["TD0462"]);
        Codes(WithUse().Add("Fee", "2029-02", 50, "Mill").Add("Fee", "2030-02", 50, "Mill")).ShouldBeEmpty();
        Codes(WithUse().Add("Fee", "2030-07", 50, "Mill")).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("Mill", null)]
    [InlineData("Forge", Severity.Note)]
    [InlineData("Mill Works", Severity.Warning)]
    public void A_rebate_for_a_member_with_no_use_is_pointed_out(string member, Severity? severity)
    {
        var notices = Pack.Settle(WithUse().Add("Rebate", "2030-03", 0.1m, member).Build(), March).Notices;

        (notices.SingleOrDefault(notice => notice.Code == "TD0463")?.Severity).ShouldBe(severity);
    }

    private static PeriodDataBuilder WithUse() => Pack.NewData().Add("Use", Hour, 10, "Mill");

    private static IReadOnlyList<Diagnostic> Refusal(PeriodDataBuilder data) =>
        Should.Throw<TariffException>(() => Pack.Settle(data.Build(), March)).Diagnostics;

    private static IEnumerable<string> Codes(PeriodDataBuilder data) =>
        Pack.Settle(data.Build(), March)
            .Notices.Select(notice => notice.Code)
            .Where(code => code is "TD0308" or "TD0461" or "TD0462" or "TD0463");

    private static PackAnalysis Edited(string from, string to) =>
        Analyze(
            Manifest.Replace(from, to, StringComparison.Ordinal),
            Section.Replace(from, to, StringComparison.Ordinal)
        );

    private static PackAnalysis Analyze(string manifest, string section) =>
        PackBinder.Analyze(
            new PackSource("test", [FileOf(PackSource.ManifestName, manifest), FileOf("1.yaml", section)])
        );

    private static PackFile FileOf(string name, string text) => new(name, new SourceFile(name, text));
}
