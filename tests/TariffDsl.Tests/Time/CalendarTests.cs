using NodaTime;
using TariffDsl.Time;

namespace TariffDsl.Tests.Time;

public class CalendarTests
{
    [Theory]
    [InlineData("America/New_York", "2012-03-11", 23, "2012-03-11T00:00-05:00")]
    [InlineData("America/New_York", "2012-11-04", 25, "2012-11-04T00:00-04:00")]
    [InlineData("Asia/Kolkata", "2030-01-01", 24, "2030-01-01T00:00+05:30")]
    [InlineData("America/St_Johns", "2030-03-10", 23, "2030-03-10T00:00-03:30")]
    [InlineData("America/Sao_Paulo", "2017-10-15", 23, "2017-10-15T01:00-02:00")]
    public void A_day_has_its_real_hours(string zone, string date, int hours, string first)
    {
        var calendar = new TariffCalendar(DateTimeZoneProviders.Tzdb[zone], IsoDayOfWeek.Monday);
        var day = Day.Parse(date)!.Value;
        var firstHour = calendar.FirstHourOf(day);

        (calendar.FirstHourOf(day + 1) - firstHour).ShouldBe(hours);
        calendar.Label(Grain.Hour, Slot.Of(firstHour)).ShouldBe(first);
        calendar.DaysOf(Grain.Hour, Slot.Of(firstHour + hours - 1)).First.ShouldBe(day);
    }

    [Fact]
    public void Weeks_are_cut_at_month_ends_and_at_the_ends_of_the_run() =>
        Timeline
            .BillingPeriods(
                new TariffCalendar(DateTimeZone.Utc, IsoDayOfWeek.Saturday),
                BillingCycle.Weekly,
                PeriodText.Parse("2012-10-24..2012-11-05")!.Value
            )
            .Select(period => period.ToString())
            .ShouldBe([
                "2012-10-24..2012-10-26",
                "2012-10-27..2012-10-31",
                "2012-11-01..2012-11-02",
                "2012-11-03..2012-11-05",
            ]);

    [Theory]
    [InlineData("2012", "2012-01-01..2012-12-31")]
    [InlineData("2012-Q4", "2012-10-01..2012-12-31")]
    [InlineData("2012-02", "2012-02-01..2012-02-29")]
    [InlineData("2011-12..2012-01-15", "2011-12-01..2012-01-15")]
    [InlineData("2012-13", null)]
    [InlineData("2013-02-29", null)]
    [InlineData("2012-11-09..2012-11-03", null)]
    [InlineData("0001", null)]
    public void A_period_is_read_in_each_of_its_forms(string text, string? days) =>
        (PeriodText.Parse(text)?.ToString()).ShouldBe(days);
}
