using System.Globalization;
using TariffDsl.Settlement;
using TariffDsl.Tests.Cycles;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

// All figures are made up. Customer n uses n + 1 kWh in the north in May, and twice that in the south in June.
public sealed class BatchTests
{
    private const int Customers = (4 * PartyBatches.MostParties) + 22;
    private const string MayAndJune = "2030-05..2030-06";

    private const string Inputs = """
        Use[c,z,d]: { unit: kWh, missing: zero }
        Share[z,c,M]: { unit: EUR, missing: zero }
        Early[c,M]: { missing: zero }
        Late[z,c,M]: { missing: zero }
        """;

    private const string Lines = """
        formulas:
          Energy[z,c,P]: Use[c,z,P] * 0.5 EUR/kWh
          Standing[c,P]: 3 EUR / (1 - Early[c,month(last_day(P))])
          Extra[z,c,M]: Share[z,c,M] / (1 - Late[z,c,M])
        lines:
          - { section: "1.1", charge: Energy, item: zone }
          - { section: "1.2", credit: Standing }
          - { section: "1.3", charge: Extra }
        """;

    private static IEnumerable<int> All => Enumerable.Range(0, Customers);

    [Fact]
    public void Lines_are_in_order_of_period_party_and_section_across_batches()
    {
        var lines = Market().Settle(MayAndJune).Lines;

        var may = All.SelectMany(n => BillOf(5, n, "North", (n + 1) * 0.50m));
        var june = All.SelectMany(n => BillOf(6, n, "South", (n + 1) * 1.00m));
        lines.Select(Row).ShouldBe(may.Concat(june));
    }

    [Fact]
    public void A_line_is_the_same_by_its_place_as_in_turn()
    {
        var lines = Market().Settle(MayAndJune).Lines;

        Enumerable.Range(0, lines.Count).Reverse().Select(place => lines[place]).ShouldBe(lines.Reverse());
        lines.Concat(lines).Distinct().Count().ShouldBe(4 * Customers);
        Should.Throw<ArgumentOutOfRangeException>(() => lines[lines.Count]);
    }

    [Theory]
    [InlineData("0.01")]
    [InlineData("-42949672.96")]
    [InlineData("184467440737095516.16")]
    [InlineData("-123456789012345678901234.56")]
    public void An_amount_of_any_size_keeps_its_digits(string amount)
    {
        var market = Market()
            .With("Share", "2030-05", decimal.Parse(amount, CultureInfo.InvariantCulture), "North", "C100");

        var line = market.Settle(MayAndJune).Lines.Single(line => line.Section == "1.3");

        Row(line).ShouldBe($"5 C100 1.3  {amount}");
    }

    [Fact]
    public void A_run_is_narrowed_to_a_party_of_a_later_batch()
    {
        var options = new RunOptions("2030-06") { Where = new Dictionary<string, string> { ["customer"] = "C140" } };

        Market().Settle(options).Lines.Select(Row).ShouldBe(BillOf(6, 140, "South", 141.00m));
    }

    [Fact]
    public void Parties_of_two_calendars_are_merged_in_the_cycle_that_they_share()
    {
        var june = All.Select(n => $"{NameOf(n)} 2030-05-20 2030-06-19");
        var july = All.Where(n => n % 3 == 0).Select(n => $"{NameOf(n)} 2030-06-20 2030-07-19");

        var lines = Market().Settle(CycleRuns.Over("2030-06", [.. june, .. july])).Lines;

        lines.Select(Row).ShouldBe(All.SelectMany(n => BillOf(6, n, "South", (n + 1) * 1.00m)));
    }

    [Theory]
    [InlineData("Small[c,z,M]", "warning", "customer C050, zone North", "customer C069, zone North")]
    [InlineData("Small[c,z,M]", "error", "customer C050, zone North", "customer C069, zone North")]
    [InlineData("Small[z,c,M]", "warning", "zone North, customer C050", "zone North, customer C069")]
    public void A_check_counts_its_failures_in_all_batches(string check, string severity, string first, string last)
    {
        var market = Market($"checks:\n  {check}:\n    require: Use[c,z,M] <= 50 kWh\n    severity: {severity}");

        var failure =
            severity == "error"
                ? MadeUp.Refusal(() => market.Settle(MayAndJune))
                : market.Settle("2030-05").Notices.Single(notice => notice.Code == "TD0430");

        failure.ToString().ShouldContain($"{first}, month 2030-05; ");
        failure.ToString().ShouldContain($"{last}, month 2030-05; and {Customers - 70} more");
        failure.ToString().ShouldContain("Use[c,z,M] is 51");
    }

    [Fact]
    public void A_check_on_all_parties_fails_once()
    {
        var market = Market("checks:\n  Small[M]: sum(Use[c,z,M] for c, z) <= 40 kWh");

        var failure = MadeUp.Refusal(() => market.Settle(MayAndJune)).ToString();

        failure.Replace(",", "").ShouldContain($" is {Customers * (Customers + 1) / 2}");
        failure.ShouldNotContain(" more");
    }

    [Fact]
    public void An_earlier_period_has_the_first_error_whatever_its_batch() =>
        FirstErrorOf(Market().With("Early", "2030-06", 1, "C001").With("Early", "2030-05", 1, "C140"))
            .ShouldContain("C140");

    [Fact]
    public void An_earlier_line_has_the_first_error_whatever_its_batch() =>
        FirstErrorOf(WithLateError(Market(), "North", "C001").With("Early", "2030-05", 1, "C140"))
            .ShouldContain("C140");

    [Fact]
    public void Within_a_line_the_first_party_has_the_first_error() =>
        FirstErrorOf(Market().With("Early", "2030-05", 1, "C070").With("Early", "2030-05", 1, "C140"))
            .ShouldContain("C070");

    [Fact]
    public void A_line_that_goes_by_zone_has_its_first_error_in_the_first_zone() =>
        FirstErrorOf(WithLateError(WithLateError(Market(), "South", "C001"), "North", "C140")).ShouldContain("C140");

    private static MadeUp Market(string checks = "")
    {
        var market = new MadeUp(Inputs, $"{Lines}\n{checks}");
        foreach (var n in All)
        {
            market.With("Use", "2030-05-03", n + 1, NameOf(n), "North");
            market.With("Use", "2030-06-03", 2 * (n + 1), NameOf(n), "South");
        }

        return market;
    }

    private static MadeUp WithLateError(MadeUp market, string zone, string customer) =>
        market.With("Share", "2030-05", 1, zone, customer).With("Late", "2030-05", 1, zone, customer);

    private static string FirstErrorOf(MadeUp market) => MadeUp.Refusal(() => market.Settle(MayAndJune)).ToString();

    private static string NameOf(int customer) => FormattableString.Invariant($"C{customer:000}");

    private static string[] BillOf(int month, int customer, string zone, decimal energy) =>
        [
            FormattableString.Invariant($"{month} {NameOf(customer)} 1.1 {zone} {energy}"),
            $"{month} {NameOf(customer)} 1.2  -3.00",
        ];

    private static string Row(StatementLine line) =>
        FormattableString.Invariant($"{line.End.Month} {line.Party} {line.Section} {line.Item} {line.Amount}");
}
