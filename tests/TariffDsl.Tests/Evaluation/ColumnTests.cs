using CsCheck;
using TariffDsl.Compilation;
using TariffDsl.Tables;
using TariffDsl.Tests.Support;
using TariffDsl.Time;

namespace TariffDsl.Tests.Evaluation;

/// <summary>
/// Whole periods are worked out as columns of integers where they can be. That must never show in a result.
/// </summary>
public class ColumnTests
{
    private const string Period = "2030-06-01..2030-06-04";

    private const string Inputs = """
        Use[c,z,h]: { unit: kWh, missing: zero }
        Back[c,h]: { unit: kWh, missing: zero }
        Cost[h]: { unit: EUR, missing: zero }
        """;

    private const string Rules = """
        formulas:
          Net[c,h]: sum(Use[c,z,h] for z) - Back[c,h]
          North[c,d]: -sum(Use[c,z,d] for z where z == "North")
          All[h]: sum(Net[c,h] for c)
          Share[c,h]: Cost[h] * Net[c,h] / All[h]
          Daily[c,d]: North[c,d] * Cost[d] / 7 kWh
        lines:
          - { section: "1.1", charge: Share, recovers: "Cost[h]" }
          - { section: "1.2", credit: Daily }
        checks:
          NotNegative[c,h]: { require: "Back[c,h] <= sum(Use[c,z,h] for z)", severity: warning }
        """;

    private static readonly string[] Hours =
    [
        "2030-06-01T00:00",
        "2030-06-01T23:00",
        "2030-06-03T15:00",
        "2030-06-04T23:00",
    ];
    private static readonly string[] Customers = ["A", "B", "C"];
    private static readonly string[] Zones = ["North", "South"];

    [Theory]
    [InlineData(9_999_999L, 4)]
    [InlineData(99_999_999_999L, 12)]
    [InlineData(long.MaxValue, 22)]
    public void Columns_give_what_decimals_give(long mostDigits, int mostPlaces)
    {
        var random = new PCG(stream: 1, seed: 20300601);
        var amounts = Gen.Select(
            Gen.Long[-mostDigits / 4, mostDigits],
            Gen.Int[Math.Max(0, mostPlaces - 9), mostPlaces],
            Packed.ToDecimal
        );
        decimal Next() => amounts.Generate(random, null, out _);

        for (var i = 0; i < 20; i++)
        {
            var use = (from c in Customers from z in Zones from h in Hours select (c, z, h, Value: Next())).ToList();
            var back = (from c in Customers from h in Hours select (c, h, Value: Next())).ToList();
            var tariff = new MadeUp(Inputs, Rules);
            use.ForEach(row => tariff.With("Use", row.h, row.Value, row.c, row.z));
            back.ForEach(row => tariff.With("Back", row.h, row.Value, row.c));
            Array.ForEach(Hours, hour => tariff.With("Cost", hour, 1234.57m));

            var totals = tariff
                .Pack.Evaluate("All", tariff.Data, new RunOptions(Period))
                .Rows.Select(row => row.Value!.Value)
                .Where(total => total != 0);
            totals.ShouldBe(
                Hours.Select(hour =>
                    use.Where(row => row.h == hour).Sum(row => row.Value)
                    - back.Where(row => row.h == hour).Sum(row => row.Value)
                )
            );
            tariff.Bill(Period).ShouldBe(tariff.Bill(CellByCell(tariff)));
            Notices(tariff.Settle(Period)).ShouldBe(Notices(tariff.Settle(CellByCell(tariff))));
        }
    }

    [Fact]
    public void A_share_that_is_exactly_half_a_cent_rounds_up()
    {
        var tariff = new MadeUp(Inputs, Rules)
            .With("Cost", Hours[0], 0.01m)
            .With("Use", Hours[0], 3, "A", "South")
            .With("Use", Hours[0], 3, "B", "South");

        tariff.Bill(Period).ShouldBe(["06-01..06-04 A 0.01", "06-01..06-04 B 0.01"]);
    }

    [Fact]
    public void A_total_follows_a_version_that_starts_inside_the_period()
    {
        var tariff = new MadeUp(
            Inputs,
            Rules,
            "- effective: 2030-06-03\n  formulas:\n    Net[c,h]: sum(Use[c,z,h] for z)"
        );
        Array.ForEach(Hours, hour => tariff.With("Use", hour, 5, "A", "South").With("Back", hour, 2, "A"));

        tariff
            .Pack.Evaluate("Net", tariff.Data, new RunOptions(Period))
            .Rows.Select(row => row.Value)
            .ShouldBe([3, 3, 5, 5]);
    }

    [Fact]
    public void A_supplied_value_takes_its_place_in_totals_and_shares()
    {
        var tariff = new MadeUp(Inputs, Rules)
            .With("Cost", Hours[0], 8)
            .With("Use", Hours[0], 1, "A", "South")
            .With("Use", Hours[0], 1, "B", "South")
            .With("Net", Hours[0], 3, "B");

        tariff.Bill(Period).ShouldBe(["06-01..06-04 A 2.00", "06-01..06-04 B 6.00"]);
    }

    [Fact]
    public void A_failure_names_its_cell()
    {
        var tariff = new MadeUp(Inputs, Rules)
            .With("Cost", Hours[2], 5)
            .With("Use", Hours[2], 3, "A", "South")
            .With("Back", Hours[2], 3, "B");

        MadeUp
            .Refusal(() => tariff.Settle(Period))
            .Details.ShouldContain("while working out Share for customer A, hour 2030-06-03T15:00+02:00");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2100)]
    [InlineData(-7)]
    public void Each_cell_keeps_its_row_whether_or_not_rows_lie_evenly_apart(int step)
    {
        var pages = new CellPages(new CellStore());
        var random = new Random(step);
        var rows = Enumerable
            .Range(50, 400)
            .Where(slot => slot % 11 != 0)
            .ToDictionary(slot => slot, slot => 10_000 + (slot * step) + (slot > 300 ? random.Next(3) : 0));

        rows.ShouldAllBe(row => pages.TryAdd(new Slot(row.Key), Packed.Of(1, 0), new RowId(row.Value)) == null);

        Enumerable
            .Range(0, 500)
            .Select(slot => pages.OriginAt(new Slot(slot))?.Number ?? -1)
            .ShouldBe(Enumerable.Range(0, 500).Select(slot => rows.GetValueOrDefault(slot, -1)));
    }

    // A run that records its coverage has to see every cell, and so uses no columns.
    private static RunOptions CellByCell(MadeUp tariff) => new(Period) { Coverage = new Coverage(tariff.Pack.Bound) };

    private static string[] Notices(Statement statement) => [.. statement.Notices.Select(notice => notice.ToString())];
}
