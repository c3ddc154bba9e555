using NodaTime;
using TariffDsl.Rules;
using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.TimeTables;

// The expected days are those of printed calendars.
public class HolidayTests
{
    [Theory]
    [InlineData("December 25", 2021, "12-25")]
    [InlineData("25 dec", 2021, "12-25")]
    [InlineData("February 29", 2024, "02-29")]
    [InlineData("February 29", 2023, "")]
    [InlineData("2022-06-03", 2022, "06-03")]
    [InlineData("2022-06-03", 2023, "")]
    [InlineData("third Monday of January", 2024, "01-15")]
    [InlineData("last Monday of May", 2021, "05-31")]
    [InlineData("the last Monday in May", 2024, "05-27")]
    [InlineData("1 day after fourth Thursday of November", 2024, "11-29")]
    [InlineData("Tuesday after first Monday of November", 2022, "11-08")]
    [InlineData("Monday before May 25", 2020, "05-18")]
    [InlineData("Saturday on or after June 20", 2020, "06-20")]
    [InlineData("Saturday on or after June 20", 2021, "06-26")]
    [InlineData("2 days before Easter", 2024, "03-29")]
    [InlineData("39 days after Easter", 2025, "05-29")]
    [InlineData("Orthodox Easter", 2021, "05-02")]
    [InlineData("Orthodox Easter", 2024, "05-05")]
    [InlineData("Orthodox Easter", 2025, "04-20")]
    [InlineData("July 4, moved to the nearest weekday", 2020, "07-03")]
    [InlineData("July 4, moved to the nearest weekday", 2021, "07-05")]
    [InlineData("July 4, moved to the nearest weekday", 2022, "07-04")]
    [InlineData("July 4, moved to the next Monday", 2020, "07-06")]
    [InlineData("July 4, moved from Sunday to Monday", 2020, "07-04")]
    [InlineData("July 4, moved from Sunday to Monday", 2021, "07-05")]
    [InlineData("July 4, moved from Saturday to Friday", 2021, "07-04")]
    [InlineData("January 1, moved to the nearest weekday", 2021, "01-01 12-31")]
    [InlineData("January 1, moved to the nearest weekday", 2022, "")]
    [InlineData("December 31, moved to the next Monday", 2023, "01-02")]
    [InlineData("[July 4, 'July 4, moved to the next Monday']", 2020, "07-04 07-06")]
    public void A_rule_gives_its_days(string rule, int year, string days) =>
        DaysIn(TablePacks.Load($"holidays:\n  Holiday[d]:\n    Feast: {rule}"), year).ShouldBe(days);

    [Theory]
    [InlineData(2020, "12-25 12-28")]
    [InlineData(2021, "12-27 12-28")]
    [InlineData(2022, "12-26 12-27")]
    [InlineData(2023, "12-25 12-26")]
    public void Two_holidays_do_not_move_to_one_day(int year, string days)
    {
        const string Rules = """
            holidays:
              Holiday[d]:
                Christmas Day: December 25, moved to the next free weekday
                Boxing Day: December 26, moved to the next free weekday
            """;

        DaysIn(TablePacks.Load(Rules), year).ShouldBe(days);
    }

    [Fact]
    public void Easter_agrees_with_another_method_in_every_year()
    {
        foreach (var year in Enumerable.Range(1900, 300))
        {
            new DateRule.Easter(IsOrthodox: false).In(year).ShouldBe(EasterByEpact(year));
        }
    }

    [Fact]
    public void An_amendment_keeps_the_rows_that_it_does_not_name()
    {
        var tariff = TablePacks.Load(
            "holidays:\n  Holiday[d]: { Kept: March 1, Moved: April 1, Mayor's Day: May 1 }",
            "repeal: [\"Holiday[Mayor's Day]\"]\nholidays:\n  Holiday[d]: { Moved: April 2, Added: June 1 }"
        );

        DaysIn(tariff, 2030).ShouldBe("03-01 04-01 05-01");
        DaysIn(tariff, 2031).ShouldBe("03-01 04-02 06-01");
    }

    [Fact]
    public void Holidays_are_counted_and_are_read_by_the_hour()
    {
        var tariff = TablePacks.Load(
            """
            holidays:
              Holiday[d]: { Long: 2030-11-03, Plain: November 5 }
            formulas:
              Days[M]: count(Holiday[d] for d in M)
              Hours[M]: count(Holiday[h] for h in M)
            """
        );

        tariff.Value("Days", "2030-11").ShouldBe(2);
        tariff.Value("Hours", "2030-11").ShouldBe(25 + 24);
    }

    private static string DaysIn(MadeUp tariff, int year)
    {
        var holidays = tariff.Values("Holiday", $"{year}").Where(row => row.EndsWith("yes", StringComparison.Ordinal));
        return string.Join(' ', holidays.Select(row => row[5..10]));
    }

    private static LocalDate EasterByEpact(int year)
    {
        var golden = (year % 19) + 1;
        var century = (year / 100) + 1;
        var solar = (3 * century / 4) - 12;
        var lunar = (((8 * century) + 5) / 25) - 5;
        var epact = ((11 * golden) + 20 + lunar - solar) % 30;
        epact += epact == 24 || (epact == 25 && golden > 11) ? 1 : 0;
        var fullMoon = epact > 23 ? 74 - epact : 44 - epact;
        var sunday = fullMoon + 7 - (((5 * year / 4) - solar - 10 + fullMoon) % 7);
        return new LocalDate(year, 3, 1).PlusDays(sunday - 1);
    }
}
