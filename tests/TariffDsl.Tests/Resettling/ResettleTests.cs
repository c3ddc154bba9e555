using System.Globalization;
using static TariffDsl.Tests.Resettling.RebilledMarket;

namespace TariffDsl.Tests.Resettling;

public sealed class ResettleTests : IDisposable
{
    private readonly RebilledMarket _market = new();

    public void Dispose() => _market.Dispose();

    [Fact]
    public void A_corrected_meter_and_a_backdated_amendment_each_have_their_part()
    {
        var billed = _market.Bill();
        _market.Amend("2030-06-16", "0.20");

        var result = _market.Resettle(billed, _market.Correcting("Ash,2030-06-10,200"));

        result.Lines[0].ShouldBe("start,end,customer,section,item,billed,now,amount,from_rules,from_data,interest");
        result
            .Rows()
            .ShouldBe([
                $"{June},Ash,1,,20.00,40.00,20.00,10.00,10.00",
                $"{June},Ash,2,,25.00,40.00,15.00,0.00,15.00",
                $"{June},Elm,1,,60.00,90.00,30.00,30.00,0.00",
                $"{June},Elm,2,,75.00,60.00,-15.00,0.00,-15.00",
            ]);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("xlsx")]
    public void Later_rounds_give_nothing_in_any_form_of_file(string form)
    {
        var billed = _market.Bill($"billed.{form}");
        _market.Amend("2030-06-16", "0.20");
        List<string> flags = [.. _market.Correcting("Ash,2030-06-10,200")];
        foreach (var round in new[] { "first", "second", "third" })
        {
            var path = _market.Folder.PathOf($"{round}.{form}");
            _market.Resettle(billed, [.. flags, "--out", path]).Succeeded();
            flags.AddRange("--billed", path);
        }

        var result = _market.Resettle(billed, [.. flags]);

        result.Rows().ShouldBeEmpty();
        result.Error.ShouldNotContain("warning");
        result.Error.ShouldNotContain("TD0541");
        result.Error.ShouldNotContain("TD0928");
    }

    [Fact]
    public void Billed_plus_adjustment_is_a_fresh_run_on_made_up_markets()
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            using var market = new RebilledMarket();
            market.SetLoad([.. Loads(random, 12), "Ash,2030-06-10,50"]);
            Amend(market, random);
            var billed = market.Bill("billed.csv", Billing(random));
            Amend(market, random);
            var billing = Billing(random);
            string[] flags = [.. billing, .. market.Correcting([.. Loads(random, 3)])];

            var result = market.Resettle(billed, flags).Succeeded();

            var before = File.ReadAllLines(billed);
            var fresh = File.ReadAllLines(market.Bill("fresh.csv", flags));
            var uncorrected = File.ReadAllLines(market.Bill("uncorrected.csv", billing));
            result.Rows().ShouldNotBeEmpty();
            foreach (var row in result.Rows().Select(row => row.Split(',')))
            {
                var was = Within(row, before);
                var now = Within(row, fresh);
                var unfixed = Within(row, uncorrected);
                row[5..].Select(Number).ShouldBe([was, now, now - was, unfixed - was, now - unfixed], $"seed {seed}");
            }

            Totals([.. Amounts(before, 6), .. Amounts(result.Lines, 7)]).ShouldBe(Totals(Amounts(fresh, 6)));
            var adjusted = market.Folder.Write("adjusted.csv", result.Out);
            market.Resettle(billed, [.. flags, "--billed", adjusted]).Rows().ShouldBeEmpty($"seed {seed}");
        }
    }

    [Fact]
    public void A_period_that_was_split_is_matched_when_whole_and_side_by_side_when_still_split()
    {
        _market.Amend("2030-06-16", "0.20");
        var billed = _market.Bill();

        _market.Amend("2030-06-16", "0.30");
        _market
            .Resettle(billed, "--where", "customer=Ash")
            .Rows()
            .ShouldBe(["2030-06-16,2030-06-30,Ash,1,,20.00,30.00,10.00,10.00,0.00"]);

        _market.WithdrawAmendment();
        _market
            .Resettle(billed, "--where", "customer=Ash")
            .Rows()
            .ShouldBe([$"{June},Ash,1,,30.00,20.00,-10.00,-10.00,0.00"]);
    }

    [Fact]
    public void A_party_that_vanished_or_appeared_is_kept_and_may_be_asked_for()
    {
        var billed = _market.Bill();
        _market.SetLoad("Elm,2030-06-10,300");
        var fixes = _market.Correcting("Oak,2030-06-20,50");
        string[] ash = [$"{June},Ash,1,,20.00,0.00,-20.00,-20.00,0.00", $"{June},Ash,2,,25.00,0.00,-25.00,-25.00,0.00"];
        string[] oak = [$"{June},Oak,1,,0.00,5.00,5.00,0.00,5.00"];

        _market.Resettle(billed, fixes).Rows().Where(row => !row.Contains("Elm")).ShouldBe([.. ash, .. oak]);
        _market.Resettle(billed, [.. fixes, "--where", "customer=Ash"]).Rows().ShouldBe(ash);
        _market.Resettle(billed, [.. fixes, "--where", "customer=Oak"]).Rows().ShouldBe(oak);
        _market.Resettle(billed, "--where", "customer=Yew").Refusal().ShouldContain("Yew");
    }

    [Fact]
    public void A_section_that_has_no_rules_any_more_is_refunded()
    {
        var billed = _market.Bill();
        File.Delete(_market.Folder.PathOf("rules/2.yaml"));
        File.Delete(_market.Folder.PathOf("data/cost.csv"));
        string[] refunds =
        [
            $"{June},Ash,2,,25.00,0.00,-25.00,-25.00,0.00",
            $"{June},Elm,2,,75.00,0.00,-75.00,-75.00,0.00",
        ];

        _market.Resettle(billed).Rows().ShouldBe(refunds);
        _market.Resettle(billed).Error.ShouldContain("TD0926");
        _market.Resettle(billed, "--only", "2").Rows().ShouldBe(refunds);
        _market.Resettle(billed, "--only", "1,2").Rows().ShouldBe(refunds);
        _market.Resettle(billed, "--only", "1").Rows().ShouldBeEmpty();
        _market.Resettle(billed, "--only", "3").Refusal().ShouldContain("'3'");
    }

    [Fact]
    public void Rows_outside_the_period_are_left_aside_and_one_across_its_edge_is_refused()
    {
        var billed = _market.Bill();
        var may = _market.Write("may.csv", BilledHeader, "2030-05-01,2030-05-31,Ash,1,,70.00");

        var result = _market.Resettle(billed, "--billed", may);
        result.Rows().ShouldBeEmpty();
        result.Error.ShouldContain("TD0923");
        _market.Resettle(may).Succeeded().Error.ShouldContain("TD0924");

        _market.Period = "2030-06-01..2030-06-15";
        _market.Resettle(billed).Refusal().ShouldContain("billed.csv:2: error TD0919");
    }

    [Fact]
    public void Reading_cycles_are_resettled_in_the_period_in_which_they_end()
    {
        var cycles = _market.Write(
            "cycles.csv",
            "customer,start,end",
            "Ash,2030-05-15,2030-06-14",
            "Ash,2030-06-15,2030-07-14",
            "Elm,2030-06-01,2030-06-30"
        );
        string[] flags = ["--cycles", cycles, "--only", "1"];
        _market.Amend("2030-06-25", "0.20");
        _market.Period = "2030-06..2030-07";
        var billed = _market.Bill("billed.csv", flags);
        _market.Period = "2030-06";

        _market
            .Resettle(billed, [.. flags, .. _market.Correcting("Ash,2030-06-10,150", "Ash,2030-06-20,0")])
            .Rows()
            .ShouldBe(["2030-05-15,2030-06-14,Ash,1,,10.00,15.00,5.00,0.00,5.00"]);
    }

    [Fact]
    public void A_line_whose_causes_cancel_is_left_out_with_a_note()
    {
        var billed = _market.Bill();
        _market.Amend("2030-06-01", "0.20");
        var fixes = _market.Correcting("Ash,2030-06-20,0");

        var result = _market.Resettle(billed, [.. fixes, "--where", "customer=Ash"]);

        result.Rows().ShouldBeEmpty();
        result.Error.ShouldContain("20.00 from the rules, and -20.00 from the data");
    }

    [Fact]
    public void Causes_are_left_empty_if_the_uncorrected_data_cannot_be_settled()
    {
        var billed = _market.Bill();
        _market.Write(
            "rules/3.yaml",
            "section: '3'",
            "title: Levy",
            "inputs:",
            "  LevyRate[M]: { unit: USD/kWh }",
            "versions:",
            "  - effective: 2030-01-01",
            "    formulas:",
            "      Levy[c,M]: Load[c,M] * LevyRate[M]",
            "    lines:",
            "      - charge: Levy"
        );

        var result = _market.Resettle(
            billed,
            "--corrections",
            _market.Write("levy.csv", "month,LevyRate", "2030-06,0.01")
        );

        result.Rows().ShouldBe([$"{June},Ash,3,,0.00,2.00,2.00,,", $"{June},Elm,3,,0.00,6.00,6.00,,"]);
        result.Error.ShouldMatch("(?s)TD0927.*LevyRate");
    }

    [Fact]
    public void Amounts_have_the_places_of_the_currency()
    {
        using var market = new RebilledMarket("decimals: 3");
        var billed = market.Bill();

        market
            .Resettle(billed, market.Correcting("Ash,2030-06-20,100.01"))
            .Rows()
            .ShouldBe([$"{June},Ash,1,,20.000,20.001,0.001,0.000,0.001"]);
    }

    private static IEnumerable<string> Loads(Random random, int count)
    {
        string[] customers = ["Ash", "Elm", "Oak", "Yew"];
        return Enumerable
            .Range(0, count)
            .Select(_ => $"{customers[random.Next(customers.Length)]},2030-06-{random.Next(1, 31):00}")
            .Where(cell => cell != "Ash,2030-06-10")
            .Distinct()
            .Select(cell => $"{cell},{random.Next(1000)}");
    }

    private static void Amend(RebilledMarket market, Random random) =>
        market.Amend($"2030-06-{random.Next(1, 21):00}", $"0.{random.Next(1001, 9999)}");

    private static string[] Billing(Random random) => random.Next(2) == 0 ? [] : ["--billing", "weekly"];

    private static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>What a statement bills for a row's party and section, within the row's days.</summary>
    private static decimal Within(string[] row, string[] statement) =>
        statement
            .Select(line => line.Split(','))
            .Where(line => line[2] == row[2] && line[3] == row[3])
            .Where(line => string.CompareOrdinal(line[0], row[0]) >= 0 && string.CompareOrdinal(line[1], row[1]) <= 0)
            .Sum(line => Number(line[6]));

    private static IEnumerable<KeyValuePair<string, decimal>> Amounts(string[] csv, int column) =>
        csv.Skip(1)
            .Select(line => line.Split(','))
            .Select(line => KeyValuePair.Create($"{line[2]} {line[3]}", Number(line[column])));

    private static List<KeyValuePair<string, decimal>> Totals(IEnumerable<KeyValuePair<string, decimal>> amounts) =>
        [
            .. amounts
                .AggregateBy(amount => amount.Key, 0m, (total, amount) => total + amount.Value)
                .Where(total => total.Value != 0)
                .OrderBy(total => total.Key, StringComparer.Ordinal),
        ];
}
