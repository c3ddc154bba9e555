using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>Makes up a run near a clock change or a year's end, then a pack and data to suit it.</summary>
internal static class ScenarioGenerator
{
    // Clocks change at 02:00, at midnight, the other way round, half an hour off UTC, and never.
    private static readonly string[] Zones =
    [
        "America/New_York",
        "Europe/Berlin",
        "America/Santiago",
        "Australia/Adelaide",
        "Asia/Kolkata",
    ];

    public static Scenario AnyRun(Dice dice) => Generate(dice, day => dice.Between(1, 10) switch
            {
                1 => Slot.MonthOf(day),
                2 or 3 => Slot.MonthOf(day) with { First = Slot.MonthOf(day).Last.PlusDays(-dice.Between(1, 8)) },
                4 => new Slot(Step.Period, day.PlusDays(-dice.Between(0, 12)), day.PlusDays(dice.Between(0, 12))),
                _ => new Slot(Step.Period, day.PlusDays(-dice.Between(0, 4)), day.PlusDays(dice.Between(0, 4))),
            });

    public static Scenario TwoWholeMonths(Dice dice) =>
        Generate(dice, day => Slot.MonthOf(day) with { Last = Slot.MonthOf(day.PlusMonths(1)).Last });

    private static Scenario Generate(Dice dice, Func<LocalDate, Slot> daysAround)
    {
        var zone = DateTimeZoneProviders.Tzdb[dice.Pick(Zones)];
        var days = daysAround(NotableDay(dice, zone));
        var run = new Run(days.First, days.Last, dice.Pick(BillingCycle.Monthly, BillingCycle.Weekly));
        var pack = new PackGenerator(dice, zone, run).Generate();
        return new Scenario(pack, new DataGenerator(dice, pack, run).Generate(), DataGenerator.Attributes(), run);
    }

    private static LocalDate NotableDay(Dice dice, DateTimeZone zone)
    {
        var year = dice.Between(2023, 2024);
        var intervals = zone.GetZoneIntervals(Instant.FromUtc(year, 1, 1, 0, 0), Instant.FromUtc(year + 1, 1, 1, 0, 0));
        var clockChanges = intervals.Skip(1).Select(interval => interval.IsoLocalStart.Date).ToList();
        return dice.Pick([.. clockChanges, .. clockChanges, new LocalDate(year, 12, 31), new LocalDate(year, 2, 28)]);
    }
}
