using NodaTime;
using TariffDsl.Auditing.Interest;
using TariffDsl.Evaluation;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Interest;

public sealed class InterestCalculatorTests : IDisposable
{
    private const string PublishedRates = "quarter,rate\n2025-Q3,7.75%\n2025-Q4,8.17%";

    private static readonly LocalDate Paid = new(2025, 8, 16);
    private static readonly LocalDate Due = new(2025, 11, 30);

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // ISO New England publishes 319.35, 640.00, 696.62 and 676.43 for the four months.
    [Theory]
    [InlineData(8, 31, 319.35)]
    [InlineData(9, 30, 959.35)]
    [InlineData(10, 31, 1655.97)]
    [InlineData(11, 30, 2332.40)]
    public void The_published_example_is_reproduced_and_a_refund_mirrors_it(int month, int day, decimal expected) =>
        Calculate(PublishedRates, new LocalDate(2025, month, day), [new(100_000, Paid), new(-100_000, Paid)])
            .Amounts.ShouldBe([expected, -expected]);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Many_amounts_agree_with_a_count_of_days_whether_or_not_each_is_worked_out_alone(bool isAlone)
    {
        var rules = isAlone ? BuiltInWith("kind: level, about", "kind: level, max: 1000000, about") : null;
        var random = new Random(35);
        var due = new LocalDate(2024, 8, 9);
        var quarters = Enumerable.Range(0, 7).Select(index => new LocalDate(2023, 1, 1).PlusMonths(3 * index));
        var rates = quarters.Select(first =>
            FormattableString.Invariant($"{first.Year}-Q{QuarterOf(first)},{RateOn(first)}")
        );
        var amounts = Enumerable
            .Range(0, 2_100)
            .Select(_ => new PaidAmount(random.Next(-9_000_000, 9_000_000) / 100m, due.PlusDays(-random.Next(500))))
            .ToList();
        amounts.Add(amounts[0]);

        Calculate("quarter,rate\n" + string.Join('\n', rates), due, amounts, rules)
            .Amounts.ShouldBe(amounts.Select(amount => DayByDay(amount, due)));
    }

    // 15 of August's 31 days at 0.0066 on 77.50 are 0.2475; on 775, exactly 2.475.
    [Fact]
    public void Half_a_cent_goes_away_from_zero_though_the_share_of_the_month_does_not_end() =>
        Calculate(PublishedRates, new LocalDate(2025, 8, 31), [new(775, Paid), new(-775, Paid), new(77.50m, Paid)])
            .Amounts.ShouldBe([2.48m, -2.48m, 0.25m]);

    [Fact]
    public void The_built_in_method_is_proved_proportional() => InterestPack.BuiltIn.IsProportional.ShouldBeTrue();

    [Theory]
    [InlineData("Balance[l,Q] * Factor[M]", "round(Balance[l,Q], 2) * Factor[M]")]
    [InlineData("+ MonthInterest[l,Q-1]", "+ billed(MonthInterest[l,Q-1])")]
    [InlineData("then Principal[l]", "then Principal[l] + 1 USD")]
    [InlineData("then Principal[l]", "then abs(Principal[l])")]
    [InlineData("then Principal[l]", "then Principal[l] * Principal[l] / 1 USD")]
    [InlineData("if Days[l,M] > 0", "if Principal[l] > 0")]
    [InlineData("else 0", "else 1 USD")]
    [InlineData("month(l.due))", "month(l.due) where MonthInterest[l,m] > 1 USD)")]
    [InlineData("require: l.due >= l.paid", "require: Principal[l] < 1000 USD")]
    [InlineData("kind: level, about", "kind: level, min: 0, about")]
    public void A_method_that_looks_at_the_amount_is_not(string from, string to) =>
        InterestPack.Load(BuiltInWith(from, to)).IsProportional.ShouldBeFalse();

    [Fact]
    public void An_amount_due_on_the_day_of_payment_bears_nothing_and_needs_no_rate() =>
        Calculate("quarter,rate\n2020-Q1,5%", Paid, [new(500, Paid)]).Amounts.ShouldBe([0m]);

    [Fact]
    public void A_due_date_before_the_paid_date_is_refused() =>
        MadeUp
            .Refusal(() => Calculate(PublishedRates, Paid.PlusDays(-1), [new(500, Paid)]))
            .Message.ShouldBe("the due date, 2025-08-15, is before the paid date, 2025-08-16");

    [Fact]
    public void A_missing_quarter_is_refused_by_name_in_the_rates_file()
    {
        var problem = MadeUp.Refusal(() => Calculate("quarter,rate\n2025-Q3,7.75%", Due, [new(500, Paid)]));

        problem.Message.ShouldContain("2025-Q4");
        problem.Location!.File.ShouldBe(_folder.PathOf("rates.csv"));
    }

    [Theory]
    [InlineData("8.17", "write 8.17% or 0.0817")]
    [InlineData("-8.17%", "at least 0")]
    [InlineData("8.17%\n2025-Q4,8.18%", "2025-Q4")]
    public void A_rate_that_cannot_be_meant_is_refused(string rate, string expected) =>
        MadeUp
            .Refusal(() => Calculate($"quarter,rate\n2025-Q3,7.75%\n2025-Q4,{rate}", Due, [new(500, Paid)]))
            .ToString()
            .ShouldContain(expected);

    [Fact]
    public void A_monthly_factor_given_as_an_annual_rate_gets_a_warning() =>
        Calculate("quarter,rate\n2025-Q3,7.75%\n2025-Q4,0.0069", Due, [new(500, Paid)])
            .Notices.ShouldHaveSingleItem()
            .Severity.ShouldBe(Severity.Warning);

    [Fact]
    public void A_rates_file_is_read_even_if_nothing_bears_interest() =>
        Should.Throw<TariffException>(() => Calculate("quarter,rate\n2025-Q3,high", Due, []));

    // 106 days at a made-up 0.01% a day.
    [Fact]
    public void Another_pack_replaces_the_method_and_need_not_be_proportional()
    {
        var rules = OwnRules(
            "Interest[l]: if Principal[l] < 100 USD then 0 else Principal[l] * Daily * (l.due - l.paid)"
        );

        Calculate("Daily\n0.01%", Due, [new(99, Paid), new(1000, Paid)], rules).Amounts.ShouldBe([0m, 10.60m]);
    }

    [Theory]
    [InlineData("Fee[l]: Principal[l] * Daily", "TD0941")]
    [InlineData("Interest[l,M]: Principal[l] * Daily", "TD0941")]
    [InlineData("Interest[l]: if Principal[l] < 0 then undefined(\"a refund\") else Principal[l] * Daily", "TD0943")]
    public void A_pack_that_does_not_give_every_amount_its_interest_is_refused(string formula, string code) =>
        MadeUp
            .Refusal(() => Calculate("Daily\n0.01%", Due, [new(5, Paid), new(-5, Paid)], OwnRules(formula)))
            .Code.ShouldBe(code);

    private static int QuarterOf(LocalDate day) => (day.Month + 2) / 3;

    // Made up, and different in every quarter.
    private static decimal RateOn(LocalDate day) => 0.05m + (day.Year - 2023) * 0.021m + QuarterOf(day) * 0.0047m;

    private static decimal DayByDay(PaidAmount amount, LocalDate due)
    {
        var balance = amount.Amount;
        var interest = 0m;
        for (var day = amount.Paid.PlusDays(1); day <= due; day = day.PlusDays(1))
        {
            if (day.Day == 1 && day.Month % 3 == 1)
            {
                balance = amount.Amount + interest;
            }

            var monthDays = DateTime.DaysInMonth(day.Year, day.Month);
            var yearDays = DateTime.IsLeapYear(day.Year) ? 366 : 365;
            var factor = Math.Round(RateOn(day) * monthDays / yearDays, 4, MidpointRounding.AwayFromZero);
            interest += balance * factor / monthDays;
        }

        return Math.Round(Math.Round(interest, 15), 2, MidpointRounding.AwayFromZero);
    }

    private string BuiltInWith(string from, string to)
    {
        var copy = _folder.Copy(Repository.PathOf("rules/ferc-interest"), "copy");
        var section = File.ReadAllText(Path.Combine(copy, "35.19a.yaml"));
        _folder.Write("copy/35.19a.yaml", section.Replace(from, to, StringComparison.Ordinal));
        return copy;
    }

    private string OwnRules(string formula)
    {
        _folder.Write("own/pack.yaml", File.ReadAllText(Repository.PathOf("rules/ferc-interest/pack.yaml")));
        _folder.Write(
            "own/1.yaml",
            $$"""
            section: "1"
            title: Made-up interest
            inputs:
              Daily: { unit: ratio }
              Principal[l]: { unit: USD, kind: level }
            versions:
              - effective: 2020-01-01
                formulas:
                  {{formula}}
            """
        );
        return _folder.PathOf("own");
    }

    private AccruedInterest Calculate(string rates, LocalDate due, List<PaidAmount> amounts, string? rules = null) =>
        new InterestCalculator(_folder.Write("rates.csv", rates), due, rules).Calculate(amounts, MinorUnit.Cent);
}
