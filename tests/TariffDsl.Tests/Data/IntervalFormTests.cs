using System.Globalization;
using System.Text;
using static TariffDsl.Tests.Data.Meters;

namespace TariffDsl.Tests.Data;

// All readings are made up. The instants of clock changes come from the system's own time zones.
public class IntervalFormTests
{
    private static readonly Dictionary<string, Func<Quarter, string>> Spellings = new()
    {
        ["interval"] = time => Text($"{time.Start:yyyy-MM-ddTHH:mmzzz}"),
        ["Interval (UTC)"] = time => Text($"{time.Start.UtcDateTime:yyyy-MM-dd HH:mm:ss}"),
        ["interval_start"] = time => Text($"{time.Start:M/d/yyyy h:mm tt}"),
        ["hour"] = time => Text($"{time.Start:yyyy-MM-dd HH:mm}"),
        ["date,interval"] = time => Text($"{time.Start:yyyy-MM-dd,HH:mm}"),
        ["Interval Ending"] = time => Text($"{time.End:M/d/yyyy HH:mm}"),
        ["Interval End"] = time => Text($"{time.EndOnStartClock:yyyy-MM-dd HH:mm}"),
        ["hour_ending"] = time => Text($"{time.End:yyyy-MM-ddTHH:mmzzz}"),
        ["date,interval_ending"] = time => Text($"{time.Start:yyyy-MM-dd},{time.End:HH:mm}"),
        ["start,end"] = time => Text($"{time.Start:yyyy-MM-ddTHH:mmzzz},{time.End:yyyy-MM-ddTHH:mmzzz}"),
        ["Start,End"] = time => Text($"{time.Start:yyyy-MM-dd HH:mm},{time.End:yyyy-MM-dd HH:mm}"),
        ["date,start,end"] = time => Text($"{time.Start:yyyy-MM-dd,HH:mm},{time.Start.AddMinutes(14):HH:mm}"),
        ["day,interval"] = time => Text($"{time.Start:yyyy-MM-dd,HH:mm}-{time.End:HH:mm}"),
        ["interval,utc_offset"] = time => Text($"{time.Start:yyyy-MM-dd HH:mm,zzz}"),
        ["start,end,utc_offset"] = time =>
            Text($"{time.Start:yyyy-MM-dd HH:mm},{time.End:yyyy-MM-dd HH:mm},{time.Start:zzz}"),
    };

    public static TheoryData<string, string, string> Forms()
    {
        string[] days =
        [
            "America/New_York 2030-03-09",
            "America/New_York 2030-11-02",
            "Asia/Kathmandu 2030-06-03",
            "Australia/Lord_Howe 2030-04-06",
            "Australia/Lord_Howe 2030-10-05",
        ];
        var forms = new TheoryData<string, string, string>();
        foreach (var day in days.Select(day => day.Split(' ')))
        {
            foreach (var header in Spellings.Keys)
            {
                forms.Add(day[0], day[1], header);
            }
        }

        return forms;
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_spelling_gives_the_same_quarters_in_either_order(string zone, string first, string header)
    {
        var pack = Bind(zone);
        var quarters = Quarters(zone, first, count: 280);
        var rows = quarters.Select((time, i) => $"A,{Spellings[header](time)},{i + 1}\n").ToList();
        var expected = quarters.Select((time, i) => Text($"Use[A] {time.Start:yyyy-MM-ddTHH:mmzzz} = {i + 1}"));

        foreach (var ordered in new[] { rows, Enumerable.Reverse(rows) })
        {
            var loaded = Csv($"customer,{header},Use\n{string.Concat(ordered)}", "dates: month-first", pack);

            loaded.Messages.ShouldAllBe(message => message.Contains("note TD0352"));
            loaded.Cells.ShouldBe(expected);
        }
    }

    [Theory]
    [InlineData("interval", "Use")]
    [InlineData("hour", "Use")]
    [InlineData("hour", "Load")]
    [InlineData("Interval Ending", "Load")]
    public void The_fast_reader_agrees_with_the_general_one(string header, string name)
    {
        var text = new StringBuilder($"customer,{header},{name}\n");
        foreach (var time in Quarters("America/New_York", "2030-11-02", count: 280))
        {
            for (var customer = 0; customer < 100; customer++)
            {
                text.Append(Text($"C{customer},{Spellings[header](time)},{customer + time.Start.Minute}\n"));
            }
        }

        var fast = Loads.Files(NewYork, cores: 2, ("a.csv", text.ToString()));

        fast.Cells.ShouldBe(Loads.Files(NewYork, cores: 0, ("a.csv", text.ToString())).Cells);
        fast.Cells.Length.ShouldBe(name == "Use" ? 28_000 : 7_000);
        fast.Cells.ShouldContain($"{name}[C1] 2030-11-03T01:00-05:00 = {(name == "Use" ? 1 : 94)}");
    }

    [Fact]
    public void Rows_that_are_sorted_by_the_clock_keep_their_order_within_a_stamp() =>
        Csv("customer,interval,Use\n" + Rows("00:45 01:00 01:00 01:15 01:15 02:00", "2030-11-03"))
            .Cells.Brief()
            .ShouldBe([
                "00:45-04:00 = 1",
                "01:00-04:00 = 2",
                "01:15-04:00 = 4",
                "01:00-05:00 = 3",
                "01:15-05:00 = 5",
                "02:00-05:00 = 6",
            ]);

    [Fact]
    public void A_flag_tells_the_repeated_quarters_apart() =>
        Csv("customer,interval,dst,Use\nA,2030-11-03 01:15,N,3\nA,2030-11-03 00:45,Y,1\nA,2030-11-03 01:15,Y,2")
            .Clean.Brief()
            .ShouldBe(["00:45-04:00 = 1", "01:15-04:00 = 2", "01:15-05:00 = 3"]);

    [Theory]
    [InlineData("2030-11-03", "00:45 01:15 02:00", "a.csv:3: error TD0381")]
    [InlineData("2030-11-03", "00:45 02:00 01:15 00:30 01:15", "a.csv:6: error TD0393")]
    [InlineData("2030-03-10", "01:45 02:15", "a.csv:3: error TD0380")]
    [InlineData("2030-06-03", "10:15 10:15", "a.csv:3: error TD0301")]
    [InlineData("2030-06-03", "10:15 24:15", "a.csv:3: error TD0378")]
    [InlineData("2030-06-03", "10:15 13:00:5.5", "a.csv:3: error TD0371")]
    [InlineData("2030-06-03", "10:15 7", "a.csv:3: error TD0704")]
    public void A_stamp_that_cannot_be_placed_is_refused(string day, string times, string message) =>
        Csv("customer,interval,Use\n" + Rows(times, day)).Refusal.ShouldSay(message);

    [Fact]
    public void A_column_for_each_quarter_is_read()
    {
        var headers = Every(15, 96, from: 15).Replace(' ', ',');
        var values = string.Join(',', Enumerable.Range(1, 96));

        var cells = Csv(
            $"customer,date,{headers}\nA,2030-06-03,{values}",
            "other_columns: { as: Use, header_is: interval }"
        ).Clean;

        cells[0].ShouldBe("Use[A] 2030-06-03T00:00-04:00 = 1");
        cells[^1].ShouldBe("Use[A] 2030-06-03T23:45-04:00 = 96");
    }

    [Theory]
    [InlineData("hour,Interval,Cost\n2030-06-03 10:00,1,5")]
    [InlineData("date,Interval,Cost\n2030-06-03,daily,5")]
    public void An_interval_column_that_holds_no_time_can_be_left_out(string text) =>
        Loads.Csv(text, "other_columns: ignore").Clean.ShouldHaveSingleItem();

    [Theory]
    [InlineData("2030-04-07", "hour_beginning", "0 1 2 3", "00:00+11:00 01:00+11:00 02:00+10:30 03:00+10:30")]
    [InlineData("2030-04-07", "hour_ending", "1 2 3 4", "00:00+11:00 01:00+11:00 02:00+10:30 03:00+10:30")]
    [InlineData("2030-10-06", "hour_ending", "1 2 3 4", "00:00+10:30 01:00+10:30 02:30+11:00 03:00+11:00")]
    [InlineData("2030-10-06", "hour", "00:00 01:00 02:30 03:00", "00:00+10:30 01:00+10:30 02:30+11:00 03:00+11:00")]
    public void Hours_are_read_across_a_change_of_half_an_hour(string day, string header, string hours, string starts)
    {
        var rows = hours.Split(' ').Select(hour => $"A,{day},{hour},1\n");

        var loaded = Csv($"customer,date,{header},Load\n{string.Concat(rows)}", pack: Bind("Australia/Lord_Howe"));

        loaded.Clean.Brief().ShouldBe(starts.Split(' ').Select(start => $"{start} = 1"));
    }

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static List<Quarter> Quarters(string zoneName, string day, int count)
    {
        var zone = TimeZoneInfo.FindSystemTimeZoneById(zoneName);
        var midnight = DateTime.Parse(day, CultureInfo.InvariantCulture);
        var first = new DateTimeOffset(midnight, zone.GetUtcOffset(midnight));
        return [.. Enumerable.Range(0, count).Select(i => new Quarter(At(i), At(i + 1)))];

        DateTimeOffset At(int quarters) => TimeZoneInfo.ConvertTime(first.AddMinutes(15 * quarters), zone);
    }

    private sealed record Quarter(DateTimeOffset Start, DateTimeOffset End)
    {
        public DateTimeOffset EndOnStartClock => Start.AddMinutes(15);
    }
}
