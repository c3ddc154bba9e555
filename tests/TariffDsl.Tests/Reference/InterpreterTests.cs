using NodaTime;
using static TariffDsl.Tests.Reference.Names;

namespace TariffDsl.Tests.Reference;

/// <summary>Holds the reference itself to made-up figures that were worked out by hand.</summary>
public class InterpreterTests
{
    private static readonly Run June = new(new LocalDate(2030, 6, 1), new LocalDate(2030, 6, 30), BillingCycle.Monthly);
    private static readonly TimeVariable InPeriod = TimeVariable.Of(Step.Period);
    private static readonly Signature Billed = new("Billed", [Customer], Step.Period);

    [Theory]
    [InlineData(1, 200, 2, 0.01)]
    [InlineData(-1, 200, 2, -0.01)]
    [InlineData(1, 201, 2, 0)]
    [InlineData(2, -3, 3, -0.667)]
    [InlineData(25, 1, -1, 30)]
    public void A_fraction_rounds_half_away_from_zero(int numerator, int denominator, int places, decimal expected) =>
        ((Fraction)numerator / denominator).ToDecimal(places).ShouldBe(expected);

    [Theory]
    [InlineData("America/New_York", 3, 10, 23)]
    [InlineData("America/New_York", 11, 3, 25)]
    [InlineData("America/Santiago", 9, 8, 23)]
    [InlineData("Asia/Kolkata", 11, 3, 24)]
    public void A_day_has_its_real_hours(string zone, int month, int day, int hours)
    {
        var pack = AmendedOnTheEleventh(Fee.At(), OnChange.Split).Pack with { Zone = DateTimeZoneProviders.Tzdb[zone] };

        new Almanac(pack, June).Within(Step.Hour, Slot.DayOf(new LocalDate(2024, month, day))).Count().ShouldBe(hours);
    }

    [Fact]
    public void A_charge_for_use_is_split_at_a_change()
    {
        var outcome = Settle(Back.At(InPeriod) * Rate.At(), OnChange.Split);

        outcome.Rows.Select(row => row.Amount).ShouldBe([80 * 0.10m, 70 * 0.40m]);
    }

    [Fact]
    public void A_tier_is_refused_or_billed_as_its_line_says()
    {
        // 50 kWh lie above the cap: 5.00 at the old rate, for 10 days, and 20.00 at the new, for 20.
        var tier = new Call("max", Back.At(InPeriod) - new Number(100, "kWh"), 0) * Rate.At();

        Settle(tier, OnChange.Split).IsRefused.ShouldBeTrue();
        Settle(tier, OnChange.FirstDay).Rows.ShouldHaveSingleItem().Amount.ShouldBe(5);
        Settle(tier, OnChange.LastDay).Rows.ShouldHaveSingleItem().Amount.ShouldBe(20);
        Settle(tier, OnChange.Prorate).Rows.ShouldHaveSingleItem().Amount.ShouldBe(15);
    }

    private static Outcome Settle(Expression formula, OnChange onChange) =>
        new ReferenceSettler(AmendedOnTheEleventh(formula, onChange)).Settle();

    private static Scenario AmendedOnTheEleventh(Expression formula, OnChange onChange)
    {
        Version[] versions =
        [
            new(June.First, [new Parameter(Rate, new Number(0.10m)), new Formula(Billed, Kind.Flow, formula)]),
            new(June.First.PlusDays(10), [new Parameter(Rate, new Number(0.40m))]),
        ];
        var line = new Line("1.1", Billed) { OnChange = onChange };
        var pack = new Pack(DateTimeZone.Utc, IsoDayOfWeek.Monday, [Customer, Zone], InputsBy(Step.Hour), versions, [line]);

        DataRow Reading(int day, decimal value)
        {
            var hour = new Almanac(pack, June).Holding(Step.Hour, Slot.DayOf(new LocalDate(2030, 6, day)));
            return new DataRow(new Cell(Back.Name, new Members("Ash"), hour), value);
        }

        return new Scenario(pack, [Reading(10, 80), Reading(11, 70)], DataGenerator.Attributes(), June);
    }
}
