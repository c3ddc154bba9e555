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

    [Theory]
    [InlineData(4, 7, 1, 90)]
    [InlineData(10, 6, 2, 30)]
    public void A_half_hour_change_makes_one_hour_long_or_short(int month, int day, int hour, int minutes)
    {
        var zone = DateTimeZoneProviders.Tzdb["Australia/Lord_Howe"];
        var clock = new WallClock(AmendedOnTheEleventh(Fee.At(), OnChange.Split).Pack with { Zone = zone });

        var odd = clock.StepsOf(Step.Hour, new LocalDate(2024, month, day)).Single(time => time.Minutes != 60);

        odd.Clock!.Value.Hour.ShouldBe(hour);
        odd.Minutes.ShouldBe(minutes);
    }

    [Theory]
    [InlineData(2023, false, 4, 9)]
    [InlineData(2024, false, 3, 31)]
    [InlineData(2023, true, 4, 16)]
    [InlineData(2024, true, 5, 5)]
    public void Easter_falls_on_its_known_days(int year, bool isOrthodox, int month, int day) =>
        Holidays.DayIn(year, new Easter(isOrthodox)).ShouldBe(new LocalDate(year, month, day));

    [Fact]
    public void A_holiday_moves_past_one_that_is_already_there()
    {
        // 25 December 2022 was a Sunday.
        var christmas = new HolidayRow("First", new EveryYear(new AnnualDate(12, 25)), HolidayRow.ToNextFreeWeekday);
        var table = new HolidayTable(Holiday, [christmas, new("Second", new EveryYear(new AnnualDate(12, 26)))]);

        var days = Slot.MonthOf(new LocalDate(2022, 12, 1)).Days.Where(day => Holidays.Include(table, day));

        days.Select(day => day.Day).ShouldBe([26, 27]);
    }

    [Theory]
    [InlineData(120, 23)]
    [InlineData(80, 25)]
    public void Tiers_bill_each_unit_once_even_if_their_bounds_cross(int secondBound, decimal expected)
    {
        // Of 150 kWh, the first 100 cost 0.10, any up to the second bound 0.20, and the rest 0.30.
        TierRow[] rows = [new(100, new Number(0.1m)), new(secondBound, new Number(0.2m)), new(null, new Number(0.3m))];

        Settle(new Tiers(Back.At(InPeriod), rows), OnChange.Split)
            .Rows.ShouldHaveSingleItem()
            .Amount.ShouldBe(expected);
    }

    [Fact]
    public void Exact_rounding_gives_the_spare_cent_to_the_first_name()
    {
        var scenario = AmendedOnTheEleventh(new Number(100) / 3, OnChange.Split);
        var exact = scenario.Pack with { Lines = [scenario.Pack.Lines[0] with { RoundsExactly = true }] };

        var outcome = new ReferenceSettler(scenario with { Pack = exact }).Settle();

        outcome.Rows.Select(row => row.Amount).ShouldBe([33.34m, 33.33m, 33.33m]);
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
        var pack = new Pack(
            DateTimeZone.Utc,
            IsoDayOfWeek.Monday,
            [Customer, Zone],
            InputsBy(Step.Hour),
            versions,
            [line]
        );

        DataRow Reading(int day, decimal value)
        {
            var hour = new Almanac(pack, June).Holding(Step.Hour, Slot.DayOf(new LocalDate(2030, 6, day)));
            return new DataRow(new Cell(Back.Name, new Members("Ash"), hour), value);
        }

        return new Scenario(pack, [Reading(10, 80), Reading(11, 70)], DataGenerator.Attributes(), June);
    }
}
