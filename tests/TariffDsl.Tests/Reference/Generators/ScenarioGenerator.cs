using NodaTime;

namespace TariffDsl.Tests.Reference;

/// <summary>Makes up a run near a clock change or a year's end, then a pack and data to suit it.</summary>
internal static class ScenarioGenerator
{
    private const string HalfHourChange = "Australia/Lord_Howe";

    // More steps than this, each with every reading, would take the reference too long.
    private const int MostDenseSteps = 800;

    // Clocks change at 02:00, at midnight, the other way round, by half an hour, and never; some are off UTC's hours.
    private static readonly string[] Zones =
    [
        "America/New_York",
        "Europe/Berlin",
        "America/Santiago",
        "Australia/Adelaide",
        HalfHourChange,
        "Asia/Kolkata",
        "Asia/Kathmandu",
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
        if (dice.Chance(30))
        {
            run = run with { Billing = BillingCycle.Monthly, Cycles = new CycleGenerator(dice, days).Generate() };
        }

        var profile = ProfileOf(dice, zone, run);
        var pack = new PackGenerator(dice, profile).Generate();
        var rows = new DataGenerator(dice, pack, run).Generate(profile.IsDense);
        var scenario = new Scenario(pack, rows, DataGenerator.Attributes(), run);
        return dice.Chance(20)
            ? scenario with
            {
                Rows = new FinerRows(dice, new WallClock(pack)).Cut(rows),
                HasFinerRows = true,
            }
            : scenario;
    }

    private static Profile ProfileOf(Dice dice, DateTimeZone zone, Run run)
    {
        // Long runs keep to long intervals, and a clock change may not cut one.
        int[] lengths = [5, 10, 15, 20, 30];
        var fitting = lengths
            .Where(length => StepsOf(run, length) <= 3 * MostDenseSteps)
            .Where(length => zone.Id != HalfHourChange || length != 20)
            .ToList();
        int? minutes = fitting.Count > 0 && dice.Chance(50) ? dice.Pick(fitting) : null;
        return new Profile(zone, run, minutes)
        {
            IsDense = StepsOf(run, minutes ?? 60) <= MostDenseSteps && dice.Chance(60),
            TablesChangeAnyDay = dice.Chance(60),
            BandStep = minutes is not null && dice.Chance(60) ? Step.Interval : Step.Hour,
        };
    }

    private static int StepsOf(Run run, int minutes) => run.Extent.DayCount * 24 * 60 / minutes;

    private static LocalDate NotableDay(Dice dice, DateTimeZone zone)
    {
        var year = dice.Between(2023, 2024);
        var intervals = zone.GetZoneIntervals(Instant.FromUtc(year, 1, 1, 0, 0), Instant.FromUtc(year + 1, 1, 1, 0, 0));
        var clockChanges = intervals.Skip(1).Select(interval => interval.IsoLocalStart.Date).ToList();
        return dice.Pick([.. clockChanges, .. clockChanges, new LocalDate(year, 12, 31), new LocalDate(year, 2, 28)]);
    }
}
