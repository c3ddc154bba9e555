using TariffDsl.Tests.Support;
using static TariffDsl.Tests.Resettling.RebilledMarket;

namespace TariffDsl.Tests.Resettling;

/// <summary>
/// At a made-up 12.17% a year, September's factor is 0.0100. So 300.00 bears 0.10 for each of that month's days.
/// </summary>
public sealed class PaidDateTests : IDisposable
{
    private const string PaidHeader = $"{BilledHeader},paid";

    private readonly RebilledMarket _market = new();
    private readonly string _rates;

    public PaidDateTests()
    {
        _rates = _market.Write("rates.csv", "quarter,rate", "2030-Q3,12.17%");
        _market.Write("data/cost.csv", "day,Cost", "2030-06-10,0");
        _market.SetLoad("Ash,2030-06-10,6000", "Elm,2030-06-10,3000");
    }

    public void Dispose() => _market.Dispose();

    [Fact]
    public void A_refund_bears_interest_as_a_charge_does() =>
        InterestOf(Resettle([$"{June},Ash,1,,300,", $"{June},Elm,1,,600,"], "--paid", "2030-09-10"))
            .ShouldBe(["Ash 1 2.00", "Elm 1 -2.00"]);

    [Fact]
    public void A_paid_column_overrides_the_flag_for_its_party() =>
        InterestOf(Resettle([$"{June},Ash,1,,300,2030-09-25", $"{June},Elm,1,,600,"], "--paid", "2030-09-10"))
            .ShouldBe(["Ash 1 0.50", "Elm 1 -2.00"]);

    [Fact]
    public void A_new_line_takes_the_day_of_its_party_and_a_new_party_that_of_the_period()
    {
        InterestOf(Resettle([$"{June},Ash,1,,600,2030-09-25", $"{June},Elm,9,,300,2030-09-20"]))
            .ShouldBe(["Elm 1 1.00", "Elm 9 -1.00"]);
        InterestOf(Resettle([$"{June},Ash,1,,600,2030-09-25"])).ShouldBe(["Elm 1 0.50"]);
    }

    [Fact]
    public void A_new_party_needs_the_flag_if_the_others_paid_on_different_days()
    {
        string[] rows = [$"{June},Ash,1,,600,2030-09-25", $"{June},Oak,1,,0,2030-09-20"];

        Resettle(rows).Refusal().ShouldContain("TD0921");
        InterestOf(Resettle(rows, "--paid", "2030-09-29")).ShouldBe(["Elm 1 0.10"]);
    }

    [Fact]
    public void Interest_runs_from_the_first_bill_and_not_from_a_later_adjustment()
    {
        var later = _market.Write("later.csv", PaidHeader, $"{June},Ash,1,,100,2030-09-20");

        InterestOf(Resettle([$"{June},Ash,1,,200,2030-09-10", $"{June},Elm,1,,300,"], "--billed", later))
            .ShouldBe(["Ash 1 2.00"]);
    }

    [Fact]
    public void One_amount_that_was_paid_on_two_days_is_refused() =>
        Resettle(["2030-06-01,2030-06-15,Ash,1,,1,2030-09-10", "2030-06-16,2030-06-30,Ash,1,,1,2030-09-20"])
            .Refusal()
            .ShouldContain("TD0922");

    [Theory]
    [InlineData("--paid 2030-09-10", "add --interest")]
    [InlineData("--due 2030-09-10", "add --interest")]
    [InlineData("--interest RATES --paid 2030-09-10", "add --due")]
    [InlineData("--interest RATES --due 2030-09-10", "add --paid")]
    [InlineData("--interest RATES --paid 2030-09-11 --due 2030-09-10", "TD0940")]
    [InlineData("--interest RATES --paid soon --due 2030-09-10", "'soon' does not fit --paid")]
    public void Flags_given_by_halves_are_refused_though_nothing_is_owed(string flags, string message) =>
        _market
            .Resettle(_market.Bill(), [.. flags.Split(' ').Select(flag => flag == "RATES" ? _rates : flag)])
            .Refusal()
            .ShouldContain(message);

    private static IEnumerable<string> InterestOf(ToolResult result) =>
        result.Succeeded().Lines.Skip(1).Select(line => line.Split(',')).Select(row => $"{row[2]} {row[3]} {row[^1]}");

    private ToolResult Resettle(string[] rows, params string[] flags) =>
        _market.Resettle(
            _market.Write("billed.csv", [PaidHeader, .. rows]),
            ["--interest", _rates, "--due", "2030-09-30", .. flags]
        );
}
