using System.Globalization;
using CsCheck;
using TariffDsl.Queries;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Settlement;

/// <summary>Properties of Schedule 1 on small made-up markets, over the 25-hour day of 2012.</summary>
public class MarketPropertyTests
{
    private const string Day = "2012-11-04";
    private const int Markets = 25;

    private static readonly string[] Hours =
    [
        "2012-11-04T00:00-04:00",
        "2012-11-04T01:00-04:00",
        "2012-11-04T01:00-05:00",
        "2012-11-04T23:00-05:00",
    ];
    private static readonly string[] Customers = ["A", "B", "C", "D"];
    private static readonly string[] Subzones = ["x", "y"];
    private static readonly string[] Withdrawals = ["Load", "StationPower"];

    // Each cost, with the lines that must between them bill exactly that much.
    private static readonly (string Input, string Sections)[] Costs =
    [
        ("ISOPayments", "6.1.8"),
        ("NYCAReliabilityCosts", "6.1.9.2"),
        ("RemainingDAMAPCosts", "6.1.10.2"),
        ("ImportCurtGuarCosts", "6.1.11"),
        ("RemainingBPCGCosts", "6.1.12.6"),
        ("DisputeResolutionCosts", "6.1.13"),
        ("LocalDAMAPCosts", "6.1.10.1"),
        ("LocalBPCGCosts", "6.1.12.3"),
    ];

    private static readonly Gen<decimal> Amount = Gen.Int[1, 9_999_999].Select(digits => digits / 1000m);
    private static readonly Gen<decimal> OftenZero = Gen.Frequency((2, Amount), (1, Gen.Const(0m)));

    [Fact]
    public void Allocations_add_up_to_their_costs() =>
        ForEachMarket(
            (rows, _) =>
            {
                var lines = Market(rows).Settle(Day).Lines;
                foreach (var (input, sections) in Costs)
                {
                    var billed = lines
                        .Where(line => TariffDsl.Binding.Section.IsWithin(line.Section, sections))
                        .Sum(line => line.Amount);

                    // At most three lines for each customer are rounded, each by half a cent.
                    billed.ShouldBe(
                        rows.Where(row => row.Name == input).Sum(row => row.Value),
                        0.005m * 3 * Customers.Length
                    );
                }
            }
        );

    [Fact]
    public void The_order_of_rows_changes_no_byte() =>
        ForEachMarket(
            (rows, random) =>
            {
                var shuffled = Gen.Shuffle(rows.ToArray()).Generate(random, null, out _);

                Output(shuffled).ShouldBe(Output(rows));
            }
        );

    [Fact]
    public void An_explanation_adds_up_to_the_statements_figure() =>
        ForEachMarket(
            (rows, _) =>
            {
                var statement = Market(rows).Settle(Day);
                var explainer = new Explainer(statement.Calculation);
                foreach (var line in statement.Lines.Where(line => line.Party == "B"))
                {
                    var explanation = explainer.Of(line);
                    var unrounded = explanation.Parts.Sum(part => part.Value) + explanation.FoldedTotal!.Value;

                    explanation.Value.ShouldBe(line.Amount);
                    (line.Piece.Rule.IsCredit ? -unrounded : unrounded).ShouldBe(line.Amount, 0.0050001m);
                }
            }
        );

    private static void ForEachMarket(Action<List<Row>, PCG> check)
    {
        var random = new PCG(stream: 1, seed: 20121104);
        for (var i = 0; i < Markets; i++)
        {
            check(Rows(generator => generator.Generate(random, null, out _)), random);
        }
    }

    // Customer A always has load, so that every cost has units to bear it.
    private static List<Row> Rows(Func<Gen<decimal>, decimal> next) =>
        [
            new("ISOCosts", "year", "2012", 150_000_000),
            new("TotalEstWithdrawalUnits", "year", "2012", 160_000_000),
            .. from hour in Hours
            from customer in Customers
            from subzone in Subzones
            from name in Withdrawals
            select new Row(name, "hour", hour, next(customer == "A" ? Amount : OftenZero), customer, subzone),
            .. from hour in Hours
            from customer in Customers
            select new Row("Exports", "hour", hour, next(OftenZero), customer),
            .. from hour in Hours
            from cost in Costs
            from subzone in cost.Input.StartsWith("Local", StringComparison.Ordinal) ? Subzones : [""]
            select new Row(cost.Input, "hour", hour, next(OftenZero), Subzone: subzone),
        ];

    private static MadeUp Market(List<Row> rows) =>
        rows.Aggregate(MadeUp.Nyiso(), (market, row) => market.With(row.Name, row.Time, row.Value, row.Members));

    private static string Output(IEnumerable<Row> rows)
    {
        using var folder = new TempFolder();
        foreach (var table in rows.GroupBy(row => row.Name))
        {
            var first = table.First();
            string[] header =
            [
                .. first.Customer == "" ? [] : new[] { "customer" },
                .. first.Subzone == "" ? [] : new[] { "subzone" },
                first.Grain,
                table.Key,
            ];
            var lines = table.Select(row =>
                string.Join(',', [.. row.Members, row.Time, row.Value.ToString(CultureInfo.InvariantCulture)])
            );
            folder.Write(table.Key + ".csv", string.Join('\n', lines.Prepend(string.Join(',', header))));
        }

        var data = new PeriodData(TariffDsl.Data.DataLoader.Load(Packs.Nyiso, [folder.Root]));
        var pack = new RulePack(Packs.Nyiso);
        var bytes = new MemoryStream();
        TariffDsl.Reports.Plain.JsonReport.Write(pack.Settle(data, new RunOptions(Day)), bytes);
        TariffDsl.Reports.Plain.JsonReport.Write(
            pack.Evaluate("RemainingDAMAPStationRevenue", data, new RunOptions(Day)),
            bytes
        );
        return System.Text.Encoding.UTF8.GetString(bytes.ToArray());
    }

    private sealed record Row(
        string Name,
        string Grain,
        string Time,
        decimal Value,
        string Customer = "",
        string Subzone = ""
    )
    {
        public string[] Members => [.. new[] { Customer, Subzone }.Where(member => member != "")];
    }
}
