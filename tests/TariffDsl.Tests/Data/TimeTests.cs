namespace TariffDsl.Tests.Data;

/// <summary>In New York the clocks went forward at 02:00 on 2012-03-11, and back at 02:00 on 2012-11-04.</summary>
public sealed class TimeTests
{
    [Theory]
    [InlineData("day", "11/3/12", "2012-11-03")]
    [InlineData("day", "2012/11/03", "2012-11-03")]
    [InlineData("day", "3-Nov-12", "2012-11-03")]
    [InlineData("day", "\"Saturday, November 3rd, 2012\"", "2012-11-03")]
    [InlineData("day", "2012-11-03 00:00:00", "2012-11-03")]
    [InlineData("day", "41216", "2012-11-03")]
    [InlineData("month", "Nov-12", "2012-11")]
    [InlineData("month", "November 2012", "2012-11")]
    [InlineData("month", "11/2012", "2012-11")]
    [InlineData("month", "201211", "2012-11")]
    [InlineData("month", "11/1/2012", "2012-11")]
    [InlineData("month", "2012-11-30", "2012-11")]
    [InlineData("quarter", "Q4 2012", "2012-Q4")]
    [InlineData("year", "2012.0", "2012")]
    [InlineData("week", "2012-11-03", "2012-11-03..2012-11-09")]
    [InlineData("week", "2012-11-03..2012-11-09", "2012-11-03..2012-11-09")]
    [InlineData("period", "11/3/2012 - 11/9/2012", "2012-11-03..2012-11-09")]
    [InlineData("period", "2012-11", "2012-11")]
    [InlineData("start,end", "2012-11-03,2012-11-09", "2012-11-03..2012-11-09")]
    [InlineData("year,month", "2012,Nov", "2012-11")]
    [InlineData("year,month,day", "2012,11,3", "2012-11-03")]
    [InlineData("month,day", "2012-11,2012-11-03", "2012-11-03")]
    [InlineData("hour", "2012-11-04T01:00-05:00", "2012-11-04T01:00-05:00")]
    [InlineData("hour", "2012-11-04T05:00:00.000Z", "2012-11-04T01:00-04:00")]
    [InlineData("hour", "2012-11-04 06:00 UTC", "2012-11-04T01:00-05:00")]
    [InlineData("hour (UTC)", "2012-11-04 06:00", "2012-11-04T01:00-05:00")]
    [InlineData("hour", "11/4/2012 1:00 AM EST", "2012-11-04T01:00-05:00")]
    [InlineData("hour", "11/3/2012 12:00:00 AM", "2012-11-03T00:00-04:00")]
    [InlineData("hour", "11/3/2012 12 pm", "2012-11-03T12:00-04:00")]
    [InlineData("hour", "2012-07-01 00:00 EST", "2012-07-01T01:00-04:00")]
    [InlineData("hour", "41216.5416667", "2012-11-03T13:00-04:00")]
    [InlineData("hour,utc_offset", "11/04/2012 01:00:00,EDT", "2012-11-04T01:00-04:00")]
    [InlineData("hour,utc_offset", "2012-11-04 01:00,-5", "2012-11-04T01:00-05:00")]
    [InlineData("date,hour", "2012-11-03,13:00", "2012-11-03T13:00-04:00")]
    [InlineData("date,hour", "2012-11-03,0", "2012-11-03T00:00-04:00")]
    [InlineData("date,hour", "2012-11-03,24", "2012-11-03T23:00-04:00")]
    [InlineData("Date,Hour Beginning", "2012-11-03,13", "2012-11-03T13:00-04:00")]
    [InlineData("Date,Hour Ending", "2012-11-03,13", "2012-11-03T12:00-04:00")]
    [InlineData("hour_ending", "2012-11-03 00:00", "2012-11-02T23:00-04:00")]
    [InlineData("hour_ending", "2012-11-04T01:00-05:00", "2012-11-04T01:00-04:00")]
    public void Times_are_read_as_people_write_them(string header, string cells, string time) =>
        Loads.Csv($"{header},Cost\n{cells},1").Clean.ShouldBe([$"Cost[] {time} = 1"]);

    [Theory]
    [InlineData("day", "2012-02-30", "TD0371")]
    [InlineData("month", "12-Nov", "TD0371")]
    [InlineData("month", "2012", "TD0371")]
    [InlineData("day", "30/11/2012", "TD0372")]
    [InlineData("hour", "20/06/2012 00:00", "TD0372")]
    [InlineData("day", "2012-11-03 13:00", "TD0373")]
    [InlineData("month", "2012-11-12", "TD0373")]
    [InlineData("month,day", "2012-10,2012-11-03", "TD0374")]
    [InlineData("hour", "13:00", "TD0375")]
    [InlineData("hour", "2012-11-03", "TD0375")]
    [InlineData("hour", "2012-11-03 13:00 CST", "TD0376")]
    [InlineData("date,hour", "2012-11-03,13", "TD0377")]
    [InlineData("date,hour_ending", "2012-11-03,25", "TD0378")]
    [InlineData("date,hour_ending", "2012-11-03,0", "TD0378")]
    [InlineData("hour", "2012-11-03 13:15", "TD0379")]
    [InlineData("hour", "2012-03-11 02:00", "TD0380")]
    [InlineData("hour", "2012-11-04 01:00", "TD0381")]
    [InlineData("date,hour_ending", "2012-11-04,14", "TD0382")]
    [InlineData("date,hour_ending", "2012-03-11,14", "TD0382")]
    [InlineData("day", "", "TD0369")]
    public void What_is_not_one_clear_time_is_refused(string header, string cells, string code) =>
        Loads.Csv($"{header},Cost\n{cells},1").Refusal.ShouldSay($"a.csv:2: error {code}");

    [Fact]
    public void The_repeated_hour_is_taken_in_file_order_for_each_member()
    {
        var loaded = Loads.Csv(
            "customer,hour,Load\nA,2012-11-04 01:00,1\nB,2012-11-04 01:00,2\nA,2012-11-04 01:00,3\nB,2012-11-04 01:00,4"
        );

        loaded.Cells.ShouldBe([
            "Load[A] 2012-11-04T01:00-04:00 = 1",
            "Load[A] 2012-11-04T01:00-05:00 = 3",
            "Load[B] 2012-11-04T01:00-04:00 = 2",
            "Load[B] 2012-11-04T01:00-05:00 = 4",
        ]);
        loaded.Messages.ShouldHaveSingleItem().ShouldSay("a.csv: note TD0352");
    }

    [Fact]
    public void Two_rows_with_one_label_name_the_clock_change() =>
        Loads
            .Csv("hour,Cost\n2012-11-04 01:00 EDT,1\n2012-11-04 01:00 EDT,2")
            .Refusal.ShouldSay("a.csv:3: error TD0301", "a.csv:2", "clock change", "EST");

    [Theory]
    [InlineData("2012-11-04", "1 2 3", 4, 25)]
    [InlineData("2012-11-04", "1 2 2", 3, 24)]
    [InlineData("2012-11-04", "01 02 02X", 3, 24)]
    [InlineData("2012-11-04", "1 1 2", 3, 24)]
    [InlineData("2012-11-04", "1 2 25", 3, 24)]
    [InlineData("2012-03-11", "1 2 3", 4, 23)]
    [InlineData("2012-03-11", "1 2", 4, 24)]
    [InlineData("2012-03-11", "1 3", 4, 24)]
    public void Each_numbering_of_a_clock_change_day_gives_its_hours_in_order(
        string date,
        string opening,
        int from,
        int to
    )
    {
        var numbers = opening
            .Split(' ')
            .Concat(Enumerable.Range(from, to - from + 1).Select(number => $"{number}"))
            .ToList();

        var cells = Loads
            .Csv($"date,hour_ending,Cost\n{string.Join('\n', numbers.Select((number, i) => $"{date},{number},{i}"))}")
            .Cells;

        cells.Select(cell => cell.Split(" = ")[1]).ShouldBe(Enumerable.Range(0, numbers.Count).Select(i => $"{i}"));
        cells[0].ShouldContain($"{date}T00:00");
        cells[^1].ShouldContain($"{date}T23:00");
    }

    [Theory]
    [InlineData("2012-11-04", "a.csv:3: error TD0381")]
    [InlineData("2012-03-11", "a.csv:4: error TD0380")]
    public void Twenty_four_rows_do_not_fit_a_clock_change_day(string date, string start)
    {
        var rows = Enumerable.Range(1, 24).Select(number => $"{date},{number},1");

        Loads.Csv($"date,hour_ending,Cost\n{string.Join('\n', rows)}").Messages[0].ShouldSay(start);
    }

    [Theory]
    [InlineData("clock", "13:00")]
    [InlineData("count", "12:00")]
    public void Sources_can_state_the_numbering(string numbering, string start) =>
        Loads
            .Csv("date,hour_ending,Cost\n2012-11-04,14,1", $"hour_numbers: {numbering}")
            .Clean.ShouldBe([$"Cost[] 2012-11-04T{start}-05:00 = 1"]);

    [Fact]
    public void Slashed_dates_are_month_first_unless_stated_and_warned_of_abroad()
    {
        Loads.Csv("day,Cost\n03/11/2012,1", "dates: day-first").Clean.ShouldBe(["Cost[] 2012-11-03 = 1"]);
        Loads
            .Files(Loads.Bind("Europe/London"), 1, ("a.csv", "day,Cost\n03/11/2012,1"))
            .Messages.ShouldHaveSingleItem()
            .ShouldSay("a.csv: warning TD0353");
    }

    [Fact]
    public void Hours_follow_the_local_clock_in_a_half_hour_zone()
    {
        var india = Loads.Bind("Asia/Kolkata");

        Loads
            .Files(india, 1, ("a.csv", "hour,Cost\n2012-11-03T18:30Z,1"))
            .Clean.ShouldBe(["Cost[] 2012-11-04T00:00+05:30 = 1"]);
        Loads.Files(india, 1, ("a.csv", "hour,Cost\n2012-11-03T18:00Z,1")).Refusal.ShouldSay("a.csv:2: error TD0379");
    }
}
