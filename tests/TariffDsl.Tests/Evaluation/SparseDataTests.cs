using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Evaluation;

public class SparseDataTests
{
    private const string Inputs = """
        Use[c,s,h]: { unit: kWh, missing: zero }
        Price[M]: { unit: EUR/kWh }
        Budget[Y]: { unit: EUR }
        Capacity[c,M]: { unit: kW, kind: level }
        """;

    private const string Rules = """
        parameters:
          ZonePrice[z]: { North: 2 EUR/kWh }
        formulas:
          Charge[c,P]: Price[M] * sum(Use[c,s,P] for s)
          ZoneUse[z,d]: sum(Use[c,s,d] for c, s where s.zone == z)
          ByZone[c,P]: sum(Use[c,s,P] * ZonePrice[s.zone] for s)
          Total[h]: sum(Use[c,s,h] for c, s)
          MonthTotal[M]: Total[M]
          Share[c,M]: sum(Use[c,s,M] for s) / sum(Use[c,s,M] for c, s)
          Mean[c,d]: avg(sum(Use[c,s,h] for s) for h in d)
          DaysSinceJoining[c,d]: if c.class == "home" then d - c.joined else undefined("only homes join")
        """;

    private readonly MadeUp _tariff = new(Inputs, Rules);

    [Fact]
    public void A_factor_is_not_needed_where_its_flow_has_no_rows_or_rows_of_zero() =>
        _tariff
            .With("Use", "2030-01-05T10:00", 0, "A", "x")
            .With("Use", "2030-02-05T10:00", 7, "B", "x")
            .Values("Charge", "2030-01")
            .ShouldBeEmpty();

    [Fact]
    public void A_factor_is_needed_where_its_flow_has_a_value() =>
        MadeUp
            .Refusal(() => _tariff.With("Use", "2030-01-05T10:00", 7, "A", "x").Values("Charge", "2030-01"))
            .ToString()
            .ShouldContain("missing required data: Price for month 2030-01", Case.Sensitive);

    [Fact]
    public void Attributes_group_members_and_index_tables()
    {
        _tariff
            .With("Use", "2030-01-05T10:00", 7, "A", "x")
            .With("Use", "2030-01-05T11:00", 1, "B", "y")
            .WithAttribute("site", "x", "zone", "North")
            .WithAttribute("site", "y", "zone", "North");

        _tariff.Values("ZoneUse", "2030-01").ShouldBe(["North 2030-01-05 8"]);
        _tariff.Values("ByZone", "2030-01").ShouldBe(["A 2030-01-01..2030-01-31 14", "B 2030-01-01..2030-01-31 2"]);
    }

    [Fact]
    public void An_attribute_or_a_table_cell_is_asked_for_by_name()
    {
        _tariff.With("Use", "2030-01-05T10:00", 7, "A", "x");
        MadeUp
            .Refusal(() => _tariff.Values("ZoneUse", "2030-01"))
            .Message.ShouldBe("missing required data: site 'x' has no zone");

        _tariff.WithAttribute("site", "x", "zone", "South");
        MadeUp
            .Refusal(() => _tariff.Values("ByZone", "2030-01"))
            .Message.ShouldBe("the rules state no ZonePrice for zone South");
    }

    [Fact]
    public void An_inner_sum_may_reuse_the_formulas_own_index() =>
        _tariff
            .With("Use", "2030-01-05", 1, "A", "x")
            .With("Use", "2030-01", 3, "B", "x")
            .Values("Share", "2030-01")
            .ShouldBe(["A 2030-01 0.25", "B 2030-01 0.75"]);

    [Fact]
    public void An_average_counts_the_hours_with_no_row() =>
        _tariff.With("Use", "2030-01-05T10:00", 48, "A", "x").Values("Mean", "2030-01-05").ShouldBe(["A 2030-01-05 2"]);

    [Fact]
    public void Undefined_cells_are_left_out_and_mentioned()
    {
        _tariff
            .WithAttribute("customer", "A", "class", "home")
            .WithAttribute("customer", "A", "joined", "2030-01-01")
            .WithAttribute("customer", "B", "class", "shop");
        var values = _tariff.Pack.Evaluate("DaysSinceJoining", _tariff.Data, new RunOptions("2030-01-11"));

        values.Rows.ShouldHaveSingleItem().Value.ShouldBe(10);
        values.Notices.ShouldContain(notice => notice.Message.Contains("DaysSinceJoining for customer B"));
    }

    [Fact]
    public void A_required_flow_given_in_parts_must_have_every_part()
    {
        _tariff.With("Budget", "2030-Q1", 1).With("Budget", "2030-Q2", 2).With("Budget", "2030-Q4", 4);
        MadeUp.Refusal(() => _tariff.Value("Budget", "2030")).Message.ShouldEndWith("has no row for 2030-07-01");

        _tariff.With("Budget", "2030-Q3", 3).Value("Budget", "2030").ShouldBe(10);
    }

    [Fact]
    public void A_level_holds_throughout_its_row_and_must_not_vary_within_a_step()
    {
        _tariff
            .With("Capacity", "2030", 5, "A")
            .With("Capacity", null, 6, "B")
            .Values("Capacity", "2030-02")
            .ShouldBe(["A 2030-02 5", "B 2030-02 6"]);

        _tariff.With("Capacity", "2030-02-01..2030-02-14", 1, "C").With("Capacity", "2030-02-15..2030-02-28", 2, "C");
        MadeUp.Refusal(() => _tariff.Values("Capacity", "2030-02")).Code.ShouldBe("TD0403");
    }

    [Fact]
    public void A_monthly_row_is_never_shared_out_to_a_shorter_period()
    {
        var problem = MadeUp.Refusal(() =>
            _tariff
                .With("Price", "2030", 1)
                .With("Use", "2030-01", 3, "A", "x")
                .Values("Charge", "2030-01-01..2030-01-07")
        );

        problem.Message.ShouldContain("one figure for 2030-01, which cannot be split");
        problem.Location!.Line.ShouldBe(2);
    }

    [Fact]
    public void A_supplied_value_wins_for_its_own_cell_only() =>
        _tariff
            .With("Use", "2030-01-05T10:00", 7, "A", "x")
            .With("Use", "2030-01-05T11:00", 1, "A", "x")
            .With("Total", "2030-01-05T10:00", 100)
            .Value("MonthTotal", "2030-01")
            .ShouldBe(101);

    [Fact]
    public void A_supplied_total_serves_its_own_time_but_not_the_hours_in_it()
    {
        _tariff
            .With("Use", "2030-01-05T10:00", 7, "A", "x")
            .With("Total", "2030-01", 100)
            .Value("MonthTotal", "2030-01")
            .ShouldBe(100);

        MadeUp.Refusal(() => _tariff.Values("Total", "2030-01-05")).Code.ShouldBe("TD0403");
    }

    [Fact]
    public void Values_too_long_for_a_packed_cell_stay_exact()
    {
        _tariff
            .With("Use", "2030-01-05T10:00", 1234567890.123456789012345678m, "A", "x")
            .With("Use", "2030-01-05T11:00", -0.5m, "A", "x")
            .With("Use", "2030-01-05T12:00", 2, "A", "x");

        _tariff.With("Price", null, 1).Value("Charge", "2030-01").ShouldBe(1234567891.623456789012345678m);
    }
}
