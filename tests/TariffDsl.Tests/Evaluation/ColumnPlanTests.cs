using System.Globalization;
using TariffDsl.Compilation;
using TariffDsl.Evaluation;
using TariffDsl.Tables;
using TariffDsl.Tests.Support;
using TariffDsl.Time;

namespace TariffDsl.Tests.Evaluation;

/// <summary>
/// Holds columns to the cell path, which the reference interpreter checks, on dense made-up data. The period has a day
/// of 25 hours and a change of rate.
/// </summary>
public class ColumnPlanTests
{
    private const string Period = "2030-10-26..2030-10-28";

    // How far a wide column may be from decimals, once a large factor has magnified what both cut off.
    private const decimal LastDigits = 1e-19m;

    private const string Inputs = """
        Meter[c,h]: { kind: flow }
        Back[c,h]: { kind: flow, missing: zero }
        Use[c,z,h]: { kind: flow, missing: zero }
        Level[c,d]: { kind: level }
        PeakOnly[h]: { kind: level }
        """;

    private const string Rules = """
        bands:
          Band[h]:
            - { band: Peak, hours: 02:00-19:00 }
            - { band: Other, otherwise: true }
        parameters:
          Rate: 0.25
        formulas:
          Net[c,h]: Meter[c,h] - Back[c,h]
        """;

    private const string Amendment = "- effective: 2030-10-28\n  parameters:\n    Rate: 0.125";

    [Theory]
    [InlineData("max(Meter[c,h] - Back[c,h], 0) * Rate")]
    [InlineData("if Band[h] == \"Peak\" then Meter[c,h] * PeakOnly[h] else 0")]
    [InlineData("Back[c,h] * PeakOnly[h]")]
    [InlineData("if hour_of_day(h) > 7 and day_of_week(d) <= 5 then Meter[c,h-1] else Level[c,d]")]
    [InlineData("avg(Meter[c,j] for j in h-3 .. h)")]
    [InlineData("sum(Use[c,z,h] for z where Use[c,z,h] > Level[c,d])")]
    [InlineData("round(clamp(Net[c,h], 1, 30) / 8, 2)")]
    public void An_ordinary_formula_is_worked_out_as_a_column(string formula) =>
        Compare([$"F0[c,h]: '{formula}'"], seed: 1).ShouldBe(1);

    [Theory]
    [InlineData("max(Meter[c,h] for h in d where Band[h] == \"Peak\")")]
    [InlineData("sum(max(Net[c,h], 0) * Rate for h in d)")]
    [InlineData("count(Meter[c,h] > Level[c,d] for h in d)")]
    [InlineData("sum(Meter[c,h] - Meter[c,d] * 0.04 for h in d where day_of_week(d) <= 6)")]
    public void The_hours_of_all_the_days_are_worked_out_as_one_column(string formula) =>
        Compare([$"F0[c,d]: '{formula}'"], seed: 1).ShouldBe(1);

    [Theory]
    [InlineData("Meter[c,h] / 3")]
    [InlineData("Meter[c,h] * PeakOnly[h]")]
    [InlineData("Meter[c,h] * 1000000000 * Meter[c,h] * 1000000")]
    public void A_formula_that_does_not_fit_or_that_fails_has_no_column(string formula) =>
        Compare([$"F0[c,h]: '{formula}'"], seed: 1).ShouldBe(0);

    [Theory]
    [InlineData("Meter[c,h] / 3")]
    [InlineData("Meter[c,h] * 100000 * Meter[c,h] * 0.1234567 * 1.7654321")]
    [InlineData("max(Meter[c,h] / 0.963 - Back[c,h], 0) * Rate")]
    [InlineData("sqrt(pow(Meter[c,h], 2) + pow(Back[c,h], 2))")]
    [InlineData("if Meter[c,h] > 0 and Back[c,h] / Meter[c,h] > 0.33 then Back[c,h] else 0")]
    [InlineData("avg(Meter[c,j] for j in h-2 .. h)")]
    [InlineData("Meter[c,h] - Meter[c,P] / hours(P)")]
    [InlineData("round(Meter[c,h] / 7, 3)")]
    [InlineData("if Meter[c,h] / 3 * 3 == Meter[c,h] then 1 else 1 / 0")]
    public void A_statement_works_out_quotients_roots_and_long_products_as_wide_columns(string formula) =>
        Compare([$"F0[c,h]: '{formula}'"], seed: 1, mayWiden: true).ShouldBe(1);

    [Theory]
    [InlineData("Back[c,h-1] / Meter[c,h]")]
    [InlineData("sqrt(Meter[c,h])")]
    [InlineData("Meter[c,h] / 30000000000 + 0 * Meter[c,h]) * (Meter[c,h] * 1000")]
    [InlineData("Meter[c,h] * 1000000000 * Meter[c,h] * 1000000")]
    public void A_formula_that_fails_or_that_would_lose_digits_has_no_wide_column(string formula) =>
        Compare([$"F0[c,h]: '({formula})'"], seed: 1, mayWiden: true).ShouldBe(0);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Made_up_formulas_give_the_same_values_and_failures_either_way(bool mayWiden)
    {
        const int Formulas = 20;
        var rounds = 3 * int.Parse(Environment.GetEnvironmentVariable("TARIFF_COLUMN_ROUNDS") ?? "1", null);
        var columns = 0;
        for (var seed = 1; seed <= rounds; seed++)
        {
            var made = new HourlyFormulas(new Random(seed));
            var hourly = Enumerable.Range(0, Formulas).Select(i => $"F{i}[c,h]: '{made.Number(1 + (i % 3))}'");
            var totals = Enumerable.Range(0, Formulas).Select(i => $"T{i}[c,P]: '{made.Aggregate(i % 3)}'");
            var daily = Enumerable.Range(0, Formulas).Select(i => $"D{i}[c,d]: '{made.OfDay(i % 3)}'");
            columns += Compare([.. hourly, .. daily, .. totals], seed, mayWiden);
        }

        columns.ShouldBeGreaterThan(rounds * Formulas / (mayWiden ? 2 : 3));
    }

    // Gives the number of formulas that had a column.
    private static int Compare(string[] formulas, int seed, bool mayWiden = false)
    {
        var tariff = new MadeUp(Inputs, Rules + string.Concat(formulas.Select(rule => "\n  " + rule)), Amendment);
        AddData(tariff, new Random(seed));
        var data = tariff.Data.Tables;
        var byColumns = new Calculation(data, new RunOptions(Period)) { MayWiden = mayWiden };
        var byCells = new Calculation(data, new RunOptions(Period) { Coverage = new Coverage(data.Pack) });
        return Calculation.Run(() =>
            formulas.Count(formula => Compare(formula, ByColumns(), byCells.EvaluatorFor(byCells.Days)))
        );

        // With an even seed, no column is kept for the whole period.
        Evaluator ByColumns() => new(byColumns, byColumns.Days) { RoomForParties = seed % 2 * int.MaxValue };
    }

    private static bool Compare(string formula, Evaluator byColumns, Evaluator byCells)
    {
        var symbol = byCells.Data.Pack.Symbols.Single(named =>
            formula.StartsWith(named.Name + "[", StringComparison.Ordinal)
        );
        var grain = symbol.Grain!.Value;
        var slots = new SlotRange(byCells.Timeline.First(grain), byCells.Timeline.Last(grain));
        var key = Key.Of(new Member(0));
        using var scratch = Scratch.Open();
        var hasColumn = byColumns.Series(symbol, key, grain).Read(slots) is not null;
        foreach (var slot in byCells.Timeline.Between(grain, slots.First, slots.Last))
        {
            var cell = new Cell(symbol, key, grain, slot);
            var place = $"{formula} at lane {slot - slots.First}";
            var expected = Outcome(byCells, cell);
            var actual = Outcome(byColumns, cell);
            if (byColumns.Calculation.MayWiden && expected is decimal value && actual is decimal wide)
            {
                wide.ShouldBe(value, tolerance: Math.Max(Math.Abs(value), 1) * LastDigits, place);
            }
            else
            {
                actual.ShouldBe(expected, place);
            }
        }

        return hasColumn;
    }

    private static object Outcome(Evaluator evaluator, Cell cell)
    {
        try
        {
            return evaluator.ValueOf(cell);
        }
        catch (CellException failure)
        {
            return failure.Diagnostic.ToString();
        }
    }

    private static void AddData(MadeUp tariff, Random random)
    {
        var start = new DateTime(2030, 9, 28, 22, 0, 0, DateTimeKind.Utc);
        var berlin = NodaTime.DateTimeZoneProviders.Tzdb["Europe/Berlin"];
        for (var hour = 0; hour < 35 * 24; hour++)
        {
            var local = NodaTime.Instant.FromDateTimeUtc(start.AddHours(hour)).InZone(berlin).ToDateTimeOffset();
            var stamp = local.ToString("yyyy-MM-ddTHH:mmzzz", CultureInfo.InvariantCulture);
            tariff
                .With("Meter", stamp, Amount(), "A")
                .With("Use", stamp, Amount(), "A", hour % 3 == 0 ? "North" : "South");
            if (local.Hour is >= 2 and < 19)
            {
                tariff.With("PeakOnly", stamp, Amount()).With("Back", stamp, Amount(), "A");
            }

            if (local.Hour == 0)
            {
                tariff.With("Level", stamp[..10], Amount(), "A");
            }
        }

        decimal Amount() => random.Next(8) == 0 ? 0 : Packed.ToDecimal(random.Next(-500, 5_000), random.Next(1, 4));
    }
}
