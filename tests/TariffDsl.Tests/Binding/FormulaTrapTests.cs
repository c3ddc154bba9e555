using TariffDsl.Binding;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Binding;

/// <summary>
/// Made-up formulas with a trap, each beside what its message says to write; and sound ones that must stay quiet.
/// </summary>
public class FormulaTrapTests
{
    [Theory]
    [InlineData("h <= 2030-06-11", "day(h) <= 2030-06-11")]
    [InlineData("h > Start", "day(h) > Start")]
    [InlineData("c.joined == h", "c.joined == day(h)")]
    [InlineData("d <= M", "month(d) <= M")]
    [InlineData("M == Y", "year(M) == Y")]
    [InlineData("M >= c.joined", "M >= month(c.joined)")]
    [InlineData("M >= c.joined", "first_day(M) >= c.joined")]
    [InlineData("P >= Start", "P >= period(Start)")]
    [InlineData("w == M", "month(first_day(w)) == M")]
    public void Times_of_two_kinds_are_a_trap_where_their_starts_mislead(string condition, string mended)
    {
        TrapIn(When(condition), "TD0230").Remedy.ShouldNotBeNull().ShouldContain(mended);
        TrapsIn(When(mended)).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("day_of_week(d) == 0", "can never hold")]
    [InlineData("day_of_week(d) != 0", "always holds")]
    [InlineData("day_of_week(d) == 6 or day_of_week(d) == Sunday", "1 (Monday) to 7")]
    [InlineData("hour_of_day(h) == 24", "can never hold")]
    [InlineData("hour_of_day(h) >= 1600", "can never hold")]
    [InlineData("month_of_year(M) > 12", "can never hold")]
    [InlineData("days(M) < 28", "can never hold")]
    [InlineData("hour_of_day(h) >= 22 and hour_of_day(h) < 6", "can never hold")]
    [InlineData("22 <= hour_of_day(h) and day_of_week(d) < 6 and hour_of_day(h) < 6", "can never hold")]
    [InlineData("hour_of_day(h) >= Late and hour_of_day(h) < Early", "can never hold")]
    [InlineData("hour_of_day(h) > 6 and hour_of_day(h) < 7", "can never hold")]
    [InlineData("day_of_week(d) == 6 and day_of_week(d) == 7", "can never hold")]
    [InlineData("day_of_week(d) != 6 or day_of_week(d) != 7", "always holds")]
    [InlineData("hour_of_day(h) >= 7 or hour_of_day(h) < 19", "always holds")]
    [InlineData("c.class == 'A' and c.class == 'B'", "can never hold")]
    [InlineData("c.class != 'A' or c.class != 'B'", "always holds")]
    [InlineData("d >= 2030-11-01 and d <= 2030-03-31", "can never hold")]
    [InlineData("Use[c,h] > 500 and Use[c,h] < 100", "can never hold")]
    [InlineData("count(hour_of_day(h) >= From[z] and hour_of_day(h) < To[z] for z) > 0", "for \"South\"")]
    [InlineData("count(1 for c where c.class == c.class) > 1", "with itself")]
    public void A_condition_with_one_outcome_is_a_trap(string condition, string says) =>
        TrapIn(When(condition), "TD0231").Message.ShouldContain(says);

    [Theory]
    [InlineData("h >= 2030-06-10 and h < 2030-06-12")]
    [InlineData("M >= 2030-06-01 and M <= 2030-12-31")]
    [InlineData("P >= 2030-06-01 and Y == 2030 and M >= date(Y, 7, 1)")]
    [InlineData("d < M or d >= Y")]
    [InlineData("hour_of_day(h) >= 22 or hour_of_day(h) < 6")]
    [InlineData("hour_of_day(h) >= 0 and hour_of_day(h) < 24")]
    [InlineData("hour_of_day(h) >= 22 and hour_of_day(h) <= 24 or hour_of_day(h) >= 0 and hour_of_day(h) < 6")]
    [InlineData("hour_of_day(h) >= Never")]
    [InlineData("hour_of_day(h) >= Late and hour_of_day(h) < Late")]
    [InlineData("month_of_year(M) == Off")]
    [InlineData("Off == 1 and Use[c,h] > 0")]
    [InlineData("if Late < Early then hour_of_day(h) >= Late and hour_of_day(h) < Early else hour_of_day(h) >= Late")]
    [InlineData("Late < Early and hour_of_day(h) >= Late and hour_of_day(h) < Early or hour_of_day(h) >= Late")]
    [InlineData("count(z == 'North' and hour_of_day(h) >= From[z] and hour_of_day(h) < To[z] for z) > 0")]
    [InlineData("Use[c,h] > 6 and Use[c,h] < 7")]
    [InlineData("hours(d) == 25 or hours(d) == 23")]
    public void A_sound_condition_is_quiet(string condition) => TrapsIn(When(condition)).ShouldBeEmpty();

    [Theory]
    [InlineData(
        "TD0231",
        "X[c,M]: if Use[c,M] > 100 then 1 else if Use[c,M] > 500 then 2 else 0",
        "X[c,M]: if Use[c,M] > 500 then 2 else if Use[c,M] > 100 then 1 else 0"
    )]
    [InlineData("TD0232", "X[c,M]: sum(Use[c,m] for m in M-1 .. M-11)", "X[c,M]: sum(Use[c,m] for m in M-11 .. M-1)")]
    [InlineData(
        "TD0232",
        "X[c,Y]: sum(Use[c,m] for m in month(Y, 11) .. month(Y, 3))",
        "X[c,Y]: sum(Use[c,m] for m in month(Y-1, 11) .. month(Y, 3))"
    )]
    [InlineData(
        "TD0233",
        "X[c,M]: sum(Use[c,d] * Price[M] for d in M-1)",
        "X[c,M]: sum(Use[c,d] * Price[month(d)] for d in M-1)"
    )]
    [InlineData(
        "TD0233",
        "X[c,M]: sum(Use[c,d] * Price[M] for d in M-1)",
        "X[c,M]: sum(Use[c,d] * Price[month(M)] for d in M-1)"
    )]
    [InlineData(
        "TD0233",
        "X[c,d]: sum(Use[c,x] * Price[M] for x in d-6 .. d)",
        "X[c,d]: sum(Use[c,x] * Price[month(d)] for x in d-6 .. d)"
    )]
    [InlineData(
        "TD0233",
        "X[c,M]: sum(Use[c,m] / days(Y) for m in M-11 .. M)",
        "X[c,M]: sum(Use[c,m] / days(year(m)) for m in M-11 .. M)"
    )]
    [InlineData("TD0234", "X[c,Y]: sum(Use[c,Y] for y in Y-3 .. Y-1)", "X[c,Y]: sum(Use[c,y] for y in Y-3 .. Y-1)")]
    [InlineData("TD0234", "X[c,M]: avg(Price[M] for m in M-2 .. M)", "X[c,M]: avg(Price[m] for m in M-2 .. M)")]
    [InlineData("TD0234", "X[c,M]: max(Use[c,M] for h in M)", "X[c,M]: max(Use[c,h] for h in M)")]
    [InlineData("TD0234", "X[c,M]: sum(days(M) for m in Y)", "X[c,M]: days(M) * count(1 for m in Y)")]
    [InlineData(
        "TD0234",
        "X[c,h]: sum(Use[c,h] for other in customer where other != c)",
        "X[c,h]: sum(Use[other,h] for other in customer where other != c)"
    )]
    [InlineData("TD0234", "X[c,M]: sum(Use[c,M] for s)", "X[c,M]: Use[c,M] * count(1 for s)")]
    [InlineData("TD0235", "X[c,M]: max(min(Use[c,M], 10), 500)", "X[c,M]: clamp(Use[c,M], 10, 500)")]
    [InlineData("TD0235", "X[c,M]: clamp(days(M), Late, Early)", "X[c,M]: clamp(days(M), Early, Late)")]
    [InlineData("TD0236", "X[c,M]: Use[c,M - 1 year]", "X[c,M]: Use[c,M-12]")]
    [InlineData("TD0236", "X[c,d]: Use[c,d - 1 month]", "X[c,d]: Use[c,month(d)-1]")]
    [InlineData("TD0237", "Bill[c,d]: Cost[M]", "Bill[c,d]: Cost[M] * days(d) / days(M)")]
    [InlineData("TD0237", "Bill[c,M]: Use[c,Y] * Rate", "Bill[c,M]: Use[c,M] * Rate")]
    [InlineData("TD0237", "Bill[c,h]: Cost[M] * Use[c,M] / All[M]", "Bill[c,h]: Cost[M] * Use[c,h] / All[M]")]
    [InlineData("TD0237", "Bill[c,d]: max(Use[c,M] - 100, 0) * Rate", "Bill[c,M]: max(Use[c,M] - 100, 0) * Rate")]
    [InlineData("TD0237", "Bill[c,d]: sum(Use[c,h] * Rate for h in M)", "Bill[c,d]: sum(Use[c,h] * Rate for h in d)")]
    [InlineData(
        "TD0237",
        "Bill[c,d]: sum(Use[c,x] for x in first_day(M) .. d) * Rate",
        "Bill[c,d]: (sum(Use[c,x] for x in first_day(M) .. d) - sum(Use[c,x] for x in first_day(M) .. d-1)) * Rate"
    )]
    [InlineData("TD0240", "X[c,M]: if Y >= 2030-06 then 1 else 0", "X[c,M]: if M >= month(2030, 6) then 1 else 0")]
    [InlineData("TD0241", "X[c,M]: Cost[M] * round(Tax)", "X[c,M]: round(Cost[M] * Tax)")]
    [InlineData("TD0238", "Bill[c,M]: All[M] * Rate", "Bill[c,M]: All[M] / count(1 for c) * Rate")]
    [InlineData("TD0239", "Bill[c,M]: Cost[M] * Tax / 100", "Bill[c,M]: Cost[M] * Tax")]
    public void A_trap_is_reported_and_its_remedy_is_quiet(string code, string formula, string mended)
    {
        TrapIn(formula, code).Location.ShouldNotBeNull().LineText.ShouldNotBeNull().ShouldContain(formula);
        TrapsIn(mended).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("X[c,M]: sum(Use[c,d] * Price[M] for d in M)")]
    [InlineData("X[c,P]: sum(sum(Use[c,h] * Price[M] for h in d) for d in P)")]
    [InlineData("X[c,M]: sum(Use[c,d] * Price[M-1] for d in M-1)")]
    [InlineData("X[c,M]: sum(Use[c,m] * Price[M] / Price[m] for m in M-3 .. M)")]
    [InlineData("X[c,d]: sum(Use[c,x] * Price[M] for x in first_day(M) .. d-1)")]
    [InlineData("X[c,w]: sum(Use[c,d] * Price[M] for d in w)")]
    [InlineData("X[c,M]: sum(Use[c,d] for d in Y where d < M)")]
    [InlineData("X[c,M]: count(Use[c,d] > 0 for d in M-1 .. M where month_of_year(d) == month_of_year(M))")]
    [InlineData("X[c,M]: count(1 for d in M where day_of_week(d) <= 5)")]
    [InlineData("X[c,P]: sum(Rate for d in P)")]
    [InlineData("X[c,P]: sum(Cost[M] / days(M) for d in P)")]
    [InlineData("X[c,M]: Use[c,M] / sum(Use[c,M] for c)")]
    [InlineData("X[c,M]: sum(Use[c,m] for m in M-Off .. M-1)")]
    [InlineData("X[c,M]: if Use[c,M] < 5 then 1 else if Use[c,M] >= 5 then 2 else 0")]
    [InlineData("X[c,M]: if days(M) <= Late then 1 else if days(M) <= Late then 2 else 0")]
    [InlineData("X[c,M]: min(max(Use[c,M], 10), 500)")]
    [InlineData("Bill[c,M]: if month_of_year(M) == 12 then Use[c,Y] * Rate else 0")]
    [InlineData("Bill[c,M]: Use[c,Y-1] * Rate")]
    [InlineData("Bill[c,M]: Use[c,Y] * Rate / 12")]
    [InlineData("Bill[c,h]: Cost[M] / hours(M)")]
    [InlineData("Bill[c,M]: Cost[M]")]
    [InlineData("Bill[c,h]: min(Use[c,h] * Rate, Cost[M])")]
    [InlineData("Bill[c,M]: sum(Use[c,m] for m in M-11 .. M) * Rate")]
    public void A_sound_formula_is_quiet(string formula) => TrapsIn(formula).ShouldBeEmpty();

    [Theory]
    [InlineData("hours(d) == 23 or hours(d) == 24 or hours(d) == 25")]
    [InlineData("not (day_of_month(d) > 31)")]
    public void A_check_may_assert_a_bound(string condition) =>
        Packs.Bind(Section("X[c,d]: 1") + $"\n    checks:\n      Bound[d]: {condition}").Traps!.All.ShouldBeEmpty();

    [Fact]
    public void A_trap_that_an_amendment_springs_is_reported_only_in_runs_under_it()
    {
        var tariff = new MadeUp(
            "Use[c,h]: { unit: kWh, missing: zero }",
            """
            parameters: { From: 16, To: 19, Rate: 2 EUR/kWh }
            formulas:
              Peak[c,h]: if hour_of_day(h) >= From and hour_of_day(h) < To then Use[c,h] * Rate else 0
            lines: [{ charge: Peak }]
            """,
            "- { effective: 2030-07-01, parameters: { To: 7 } }"
        ).With("Use", "2030-06-03T17:00", 5, "Ash").With("Use", "2030-07-03T17:00", 5, "Ash");

        tariff.Settle("2030-06").Notices.ShouldNotContain(notice => notice.Code == "TD0231");
        tariff.Settle("2030-07").Notices.ShouldContain(notice => notice.Code == "TD0231");
    }

    [Theory]
    [InlineData("month(d)", 600)]
    [InlineData("month(M)", 700)]
    public void Each_way_of_naming_the_month_in_a_loop_means_what_it_says(string month, int expected) =>
        new MadeUp(
            "Use[c,d]: { unit: kWh, missing: zero }\nPrice[M]: { unit: EUR/kWh }",
            $"formulas:\n  X[c,M]: sum(Use[c,d] * Price[{month}] for d in M-1)"
        )
            .With("Use", "2030-06-03", 100, "Ash")
            .With("Price", "2030-06", 6)
            .With("Price", "2030-07", 7)
            .Value("X", "2030-07")
            .ShouldBe(expected);

    [Fact]
    public void A_strict_pack_refuses_a_trap_and_still_lists_its_other_warnings()
    {
        using var pack = new SmallPack();
        pack.Edit("Use[c,P] * Rate", "sum(Use[c,h] * 5 INR/kWh for h in P where hour_of_day(h) == 24)");
        Tool.Run("check", "--rules", pack.Rules).Succeeded().Error.ShouldContain("warning TD0231");

        File.AppendAllText(Path.Combine(pack.Rules, "pack.yaml"), "\nstrict: true");

        var refusal = Tool.Run("check", "--rules", pack.Rules).Refusal();
        refusal.ShouldContain("error TD0231");
        refusal.ShouldContain("strict: true");
        refusal.ShouldContain("warning TD0216");
        pack.InJune("run", pack.Data).Refusal().ShouldContain("error TD0231");
    }

    [Fact]
    public void A_change_of_strict_shows_in_a_comparison()
    {
        using var before = new SmallPack();
        using var after = new SmallPack();
        File.AppendAllText(Path.Combine(after.Rules, "pack.yaml"), "\nstrict: true");

        Tool.Run("diff", before.Rules, after.Rules).Out.ShouldContain("strict");
    }

    private static string When(string condition) => $"X[c,h]: if ({condition}) then 1 else 0";

    private static Diagnostic TrapIn(string formula, string code)
    {
        var trap = TrapsIn(formula).ShouldHaveSingleItem();
        trap.Code.ShouldBe(code);
        return trap;
    }

    private static List<Diagnostic> TrapsIn(string formula)
    {
        var finder = new FormulaTraps(Packs.Bind(Section(formula)));
        return [.. finder.RulesWithFormulas().SelectMany(finder.In).Select(trap => trap.Warning)];
    }

    private static string Section(string formula) =>
        $$"""
            section: "1"
            title: Test
            inputs:
              Use[c,h]: { unit: kWh, missing: zero }
              Price[M]: { unit: EUR/kWh }
              Cost[M]: { unit: EUR }
            versions:
              - effective: 2020-01-01
                parameters:
                  Rate: 2 EUR/kWh
                  Tax: 5%
                  Start: 2030-06-10
                  Late: 22
                  Early: 6
                  Never: 24
                  Sunday: 0
                  Off: 0
                  From[z]: { values: { North: 7, South: 22 } }
                  To[z]: { values: { North: 22, South: 7 } }
                formulas:
                  All[M]: sum(Use[c,M] for c)
                  {{formula}}
                {{(formula.StartsWith("Bill", StringComparison.Ordinal) ? "lines: [{ charge: Bill }]" : "")}}
            """;
}
