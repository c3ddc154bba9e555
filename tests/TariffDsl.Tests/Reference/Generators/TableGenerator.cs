using NodaTime;
using static TariffDsl.Tests.Reference.Names;

namespace TariffDsl.Tests.Reference;

/// <summary>Makes up holidays, seasons and bands whose edges fall in and around a run.</summary>
internal sealed class TableGenerator(Dice dice, Profile profile)
{
    private static readonly IsoDayOfWeek[] Week = [.. Enumerable.Range(1, 7).Select(day => (IsoDayOfWeek)day)];

    private static readonly string?[] Moves =
    [
        null,
        HolidayRow.ToNearestWeekday,
        HolidayRow.ToNextMonday,
        HolidayRow.FromSunday,
        HolidayRow.FromSaturday,
        HolidayRow.ToNextFreeWeekday,
        HolidayRow.ToNextFreeWeekday,
    ];

    public HolidayTable NewHolidays() =>
        new(
            Holiday,
            [
                .. dice.Some(3, "Fair", "Feast", "Gala", "Wake")
                    .Select(name => new HolidayRow(name, RuleFor(NearRun()), dice.Pick(Moves))),
            ]
        );

    public SeasonTable NewSeasons()
    {
        // A leap year, so that February 29 is in a season.
        var near = NearRun();
        var start = new LocalDate(2024, near.Month, near.Day);
        var next = start.PlusDays(dice.Between(1, 180) * (start.Month > 6 ? -1 : 1));
        return new SeasonTable(Season, [Between(Seasons[0], start, next), Between(Seasons[1], next, start)]);
    }

    public BandTable NewBands()
    {
        var weekdays = dice.Chance(60) ? Week[..5] : [.. dice.Some(5, Week[..6])];
        var peak = new BandRow("Peak", Edge(7, 13), Edge(14, 20))
        {
            Season = dice.Chance(35) ? dice.Pick(Seasons) : null,
            Months = dice.Chance(20) ? [.. new[] { NearRun().Month, dice.Between(1, 12) }.Distinct()] : null,
            Weekdays = weekdays,
            ExceptsHolidays = dice.Chance(70),
        };
        var restDay = new BandRow(dice.Pick("Peak", "Night"), Edge(7, 13), Edge(14, 20))
        {
            Weekdays = [.. Week.Except(weekdays)],
            AddsHolidays = peak.ExceptsHolidays,
        };
        var night = new BandRow("Night", Edge(21, 23), Edge(1, 4)) { Weekdays = dice.Chance(30) ? weekdays : null };
        BandRow[] rows = dice.Chance(50) ? [peak, night] : [night, restDay, peak];
        return new BandTable(Band with { Step = profile.BandStep }, rows, "Shoulder");
    }

    private static SeasonRow Between(string name, LocalDate start, LocalDate next)
    {
        var last = next.PlusDays(-1);
        return new SeasonRow(name, new AnnualDate(start.Month, start.Day), new AnnualDate(last.Month, last.Day));
    }

    private LocalDate NearRun() => dice.Pick([.. profile.Run.Extent.Days]).PlusDays(dice.Pick(-1, 0, 0, 0, 1));

    private LocalTime Edge(int firstHour, int lastHour)
    {
        var length = profile.BandStep == Step.Interval ? profile.IntervalMinutes!.Value : 60;
        return new LocalTime(dice.Between(firstHour, lastHour), dice.Between(0, (60 / length) - 1) * length);
    }

    private DateRule RuleFor(LocalDate day)
    {
        var easter = new Easter(IsOrthodox: dice.Chance(30));
        var sinceEaster = Period.DaysBetween(Holidays.DayIn(day.Year, easter), day);
        if (Math.Abs(sinceEaster) < 70 && dice.Chance(40))
        {
            return sinceEaster == 0 ? easter : new DaysFrom(sinceEaster, easter);
        }

        var offset = dice.Pick(-3, -1, 1, 2);
        return dice.Between(1, 6) switch
        {
            1 => new Once(day),
            2 => new DaysFrom(offset, Annual(day.PlusDays(-offset))),
            3 => new WeekdayFrom(
                day.DayOfWeek,
                offset > 0,
                dice.Chance(50),
                Annual(day.PlusDays(dice.Pick(0, -offset)))
            ),
            _ => Annual(day),
        };
    }

    private DateRule Annual(LocalDate day) =>
        dice.Chance(50) || day is { Month: 2, Day: 29 }
            ? new NthWeekday((day.Day + 6) / 7, day.DayOfWeek, day.Month)
            : new EveryYear(new AnnualDate(day.Month, day.Day));
}
