using TariffDsl.Tests.Support;
using TariffDsl.Tests.Urdb;
using static TariffDsl.Tests.Amending.AmendedFolder;

namespace TariffDsl.Tests.Amending;

public sealed class DraftTests : IDisposable
{
    private readonly AmendedFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Fee=14", "Fee: 12 USD -> 14 USD")]
    [InlineData("Fee=14 USD", "Fee: 12 USD -> 14 USD")]
    [InlineData("Tax=7%", "Tax: 6% -> 7%")]
    [InlineData("Start=2030-02-01", "Start: 2030-01-01 -> 2030-02-01")]
    [InlineData("Rate[Rest]=0.11", "Rate[Rest]: 0.10 USD/kWh -> 0.11 USD/kWh")]
    [InlineData("Rebate[\"Smith, Jones\", Rest]=2", "Rebate[Smith, Jones,Rest]:  -> 2 USD")]
    [InlineData("Rebate[value,Rest]=2", "Rebate[value,Rest]:  -> 2 USD")]
    [InlineData("Service=Fee", "Service: Fee * (1 + Tax) -> Fee")]
    [InlineData("Service[a, P]=Fee\n* 2", "Service: Fee * (1 + Tax) -> Fee * 2")]
    [InlineData("Delivery[tier 2].price=0.025", "Delivery[tier 2]: 0.02 USD/kWh -> 0.025 USD/kWh")]
    [InlineData("Delivery.of=Use[a,P] * 2", "Delivery: Use[a,P] -> Use[a,P] * 2")]
    [InlineData("Holiday[Founding Day]=March 5", "Holiday[Founding Day]: March 4 -> March 5")]
    [InlineData("Holiday[Fair]=May 2 and May 3", "Holiday[Fair]:  -> May 2 and May 3")]
    [InlineData("Band[Peak, row 2].days=Tue", "Band[Peak, row 2]: Mon -> Tue")]
    [InlineData("Band[Peak, row 1].except=", "Band[Peak, row 1]: Holiday -> ")]
    public void A_comparison_shows_the_one_change(string change, string difference) =>
        Differences(_folder.Draft(December, change)).ShouldBe([difference]);

    [Theory]
    [InlineData("Fees=1", "TD1021", "did you mean 'Fee'?")]
    [InlineData("Levi=1", "TD1021", "'Levy', of section 2")]
    [InlineData("Levy=1", "TD1022", "amend section 2")]
    [InlineData("Use=1", "TD1022", "data")]
    [InlineData("TaxIsModest=Tax < 1", "TD1022", "1.yaml")]
    [InlineData("Fee= ", "TD1020", "new value")]
    [InlineData("Rate=1", "TD1023", "Rate[Peak]")]
    [InlineData("Rate[peak]=1", "TD1023", "did you mean 'Peak'?")]
    [InlineData("Rate[Peek]=1", "TD02", "did you mean 'Peak'?")]
    [InlineData("Service[Mill,P]=1", "TD1023", "Service[a,P]")]
    [InlineData("Delivery[tier 9].price=1", "TD1023", "tier 1")]
    [InlineData("Delivery[tier 1].prize=1", "TD1023", "did you mean 'price'?")]
    [InlineData("Band[Peak].days=Mon", "TD1023", "[Peak, row 1] or [Peak, row 2]")]
    [InlineData("Service=Fee + Use[\"Forge\",P] * Rate[\"Rest\"]", "TD1035", "every account")]
    [InlineData("Tax=7", "TD1027", "write 7%")]
    [InlineData("Tax=60%", "TD0424", "")]
    public void A_wrong_change_is_refused_and_blamed(string change, string code, string remedy)
    {
        var draft = _folder.Draft(December, "Start=2030-02-01", change);

        var problem = draft.Problems.Where(found => found.Diagnostic.Severity == Severity.Error).ShouldHaveSingleItem();
        problem.Change.ShouldBe(1);
        problem.Diagnostic.Code.ShouldStartWith(code);
        problem.Diagnostic.ToString().ShouldContain(remedy);
        draft.After.ShouldBeNull();
    }

    [Theory]
    [InlineData("Service", "  Fee * Taks")]
    [InlineData("Service", "Fee\n  * Taks")]
    [InlineData("Service", "if \"a: \" == \"b\" then Fee else Taks")]
    [InlineData("Delivery[tier 1].up_to", "Use[a,P] * Taks")]
    public void A_problem_has_its_column_in_the_text_as_typed(string name, string text)
    {
        var problem = _folder
            .Draft(December, $"{name}={text}")
            .Problems.Single(found => found.Diagnostic.Code == "TD0203");

        text.Substring(problem.Column - 1, problem.Length).ShouldBe("Taks");
    }

    [Fact]
    public void A_restated_formula_keeps_what_it_carried()
    {
        var draft = _folder.Draft(
            December,
            "Energy=sum(Use[a,d] for d in P where Band[d] == b and d >= Start) * Rate[b]"
        );

        draft.Compare(new CompareOptions()).Changes.ShouldHaveSingleItem().Kind.ShouldBe("formula");
        draft.Files[0].After.ShouldEndWith("        unit: USD\n        kind: flow\n");
    }

    [Fact]
    public void A_tier_is_added_below_the_last()
    {
        var draft = _folder.Draft(December, "Delivery[tier 2].up_to=200", "Delivery[tier 3].price=0.01");

        var pack = draft.RequireSound();
        var data = pack.NewData().Add("Use", "2030-12-03", 250m, "Mill").Build();
        pack.Evaluate("Delivery", data, new RunOptions("2030-12")).Rows[0].Value.ShouldBe(3m + 2m + 0.5m);
    }

    [Fact]
    public void A_parameter_may_become_a_formula() =>
        _folder.Draft(December, "Fee=Levy * 3").Files[0].After.ShouldEndWith("    formulas:\n      Fee: Levy * 3\n");

    [Fact]
    public void A_retroactive_draft_names_the_version_that_overrides_each_change()
    {
        var draft = _folder.Draft(June, "Rate[Peak]=0.41", "Rate[Rest]=0.11");

        draft.IsRetroactive.ShouldBeTrue();
        draft
            .Problems.ShouldHaveSingleItem()
            .Diagnostic.Details.ShouldBe([
                "Rate[Peak] holds until 2030-08-31; the version of 2030-09-01 overrides it",
                "Rate[Rest] carries on through every later version",
            ]);
        _folder.Draft(December, "Fee=1").IsRetroactive.ShouldBeFalse();
    }

    [Theory]
    [InlineData("Fee=13")]
    [InlineData("Rate[Peak]=0.5")]
    public void A_version_of_the_same_date_is_not_overwritten(string change) =>
        _folder.Draft(September, change).Problems.ShouldHaveSingleItem().Diagnostic.Code.ShouldBe("TD1025");

    [Fact]
    public void A_value_given_twice_is_refused() =>
        _folder
            .Draft(December, "Service=Fee", "Service[a,P]=Fee * 2")
            .Problems.ShouldHaveSingleItem()
            .Diagnostic.Code.ShouldBe("TD1024");

    [Fact]
    public void A_date_past_the_known_text_is_noted()
    {
        var draft = _folder.Draft(December.PlusYears(1), "Fee=13");

        draft.Problems.ShouldHaveSingleItem().Diagnostic.Code.ShouldBe("TD1029");
        draft.After.ShouldNotBeNull();
    }

    [Fact]
    public void The_list_gives_each_value_as_written_on_the_date()
    {
        var rules = _folder.Open().Amendable("1", June).Rules.ToDictionary(rule => rule.Name);

        rules["Fee"]
            .ShouldSatisfyAllConditions(
                fee => fee.Value.ShouldBe(new AmendableValue("Fee", "10")),
                fee => fee.Unit.ShouldBe("USD"),
                fee => fee.About.ShouldBe("The monthly fee")
            );
        rules["Label"].Unit.ShouldBe("text");
        rules["Season"].Rows[1].Cells.ShouldBe([new AmendableValue("Season[Winter]", "Jan-May, Oct-Dec")]);
        rules["Delivery"].Rows[1].Cells[1].ShouldBe(new AmendableValue("Delivery[tier 2].price", "0.02 USD/kWh"));
        rules.Keys.ShouldNotContain("TaxIsModest");
    }

    [Fact]
    public void Every_listed_value_can_be_restated_and_changes_nothing()
    {
        var schedules = MadeUpRecord.Schedules("energy", (month, hour) => hour > 12 && month > 6 ? 1 : 0);
        var imported = new MadeUpRecord(
            $"'energyratestructure': [[{{'rate': 0.1}}], [{{'max': 90, 'rate': 0.2}}, {{'rate': 0.3}}]], {schedules}"
        );
        foreach (var (path, text) in imported.Files)
        {
            _folder.Temp.Write($"imported/{path}", text);
        }

        RestateEverything(_folder.Root);
        RestateEverything(_folder.Temp.PathOf("imported"));
        RestateEverything(Repository.PathOf("examples/metered-tariff"));
    }

    internal static void RestateEverything(string folder)
    {
        var pack = EditablePack.Open(folder, new EditOptions());
        foreach (var section in pack.Pack.History().Select(version => version.Section).Distinct())
        {
            var rules = pack.Amendable(section, December).Rules;
            var values = rules
                .SelectMany(rule => rule.Rows.SelectMany(row => row.Cells).Append(rule.Value))
                .OfType<AmendableValue>();
            List<ProposedChange> changes = [.. values.Select(value => new ProposedChange(value.Name, value.Text))];
            if (changes.Count > 0)
            {
                Differences(pack.Draft(new ProposedAmendment(section, December, "Order 3", changes)))
                    .ShouldAllBe(change => change.StartsWith("version of", StringComparison.Ordinal), section);
            }
        }
    }
}
