using NodaTime;

namespace TariffDsl.Tests.Data;

/// <summary>
/// Made-up tables. In New York the clocks went forward at 02:00 on 2012-03-11, and back at 02:00 on 2012-11-04.
/// </summary>
public sealed class HourFormTests
{
    [Theory]
    [InlineData("hour", "2012-06-03 00:00 to 2012-06-03 01:00", "2012-06-03T00:00-04:00")]
    [InlineData("hour", "2012-11-04T01:00-04:00/2012-11-04T01:00-05:00", "2012-11-04T01:00-04:00")]
    [InlineData("hour", "2012-06-03 13:00-14:00", "2012-06-03T13:00-04:00")]
    [InlineData("hour", "2012-06-03 04:00-05:00", "2012-06-03T05:00-04:00")]
    [InlineData("date,hour", "2012-06-03,00:00-01:00", "2012-06-03T00:00-04:00")]
    [InlineData("date,hour", "2012-06-03,23:00 - 00:00", "2012-06-03T23:00-04:00")]
    [InlineData("date,hour", "2012-03-11,01:00 - 03:00", "2012-03-11T01:00-05:00")]
    [InlineData("date,start,end", "2012-06-03,00:00,00:59", "2012-06-03T00:00-04:00")]
    [InlineData("date,hour_beginning,hour_ending", "2012-06-03,23,24", "2012-06-03T23:00-04:00")]
    [InlineData("start,end", "2012-06-03T04:00Z,2012-06-03T05:00Z", "2012-06-03T00:00-04:00")]
    [InlineData("start,end", "6/3/2012 23:00,6/4/2012", "2012-06-03T23:00-04:00")]
    [InlineData("start,end", "2012-06-01T00:00,2012-07-01T00:00", "2012-06")]
    [InlineData("start,end", "2012-06-01T04:00Z,2012-07-01T04:00Z", "2012-06")]
    [InlineData("start,end", "2012-06-01 00:00:00,2012-06-30 23:59:59", "2012-06")]
    [InlineData("period", "2012-06-01T00:00..2012-07-01T00:00", "2012-06")]
    [InlineData("Hour UTC", "2012-06-03 04:00", "2012-06-03T00:00-04:00")]
    [InlineData("date,hour", "2012-06-02,2012-06-03T01:00Z", "2012-06-02T21:00-04:00")]
    public void Both_ends_and_headers_are_read(string header, string cells, string time) =>
        Loads.Csv($"{header},Cost\n{cells},1").Clean.ShouldBe([$"Cost[] {time} = 1"]);

    [Theory]
    [InlineData("date,start,end", "2012-06-03,00:00,01:15", "TD0379")]
    [InlineData("hour", "2012-06-03 00:00 to 2012-06-03 02:00", "TD0379")]
    [InlineData("date,hour", "2012-06-02,2012-06-03 13:00", "TD0374")]
    [InlineData("hour (UTC),utc_offset", "2012-06-03 13:00,-4", "TD0374")]
    [InlineData("date,hour_ending", "2012-06-03,00:00", "TD0394")]
    public void A_clash_or_a_doubt_is_refused(string header, string cells, string code) =>
        Loads.Csv($"{header},Cost\n{cells},1").Refusal.ShouldSay($"a.csv:2: error {code}");

    [Theory]
    [InlineData("Hour Ending", "2012-06-03T12:00-04:00")]
    [InlineData("Time EST", "2012-06-03T14:00-04:00")]
    [InlineData("interval_end_utc", "2012-06-03T08:00-04:00")]
    public void A_header_mapped_to_hour_keeps_its_say(string header, string time) =>
        Loads
            .Csv($"{header},Cost\n2012-06-03 13:00,1", $"columns: {{ {header}: hour }}")
            .Clean.ShouldBe([$"Cost[] {time} = 1"]);

    [Fact]
    public void A_date_kept_as_its_midnight_is_still_the_last_day()
    {
        var loaded = Loads.Csv("start,end,Cost\n2012-06-01 00:00:00,2012-06-30 00:00:00,1");

        loaded.Cells.ShouldBe(["Cost[] 2012-06 = 1"]);
        loaded.Messages.ShouldHaveSingleItem().ShouldSay("a.csv: note TD0399");
    }

    [Theory]
    [InlineData("hour_beginning", "2012-11-04", "0 1 2", 3, 24)]
    [InlineData("hour_beginning", "2012-11-04", "0 1 25", 2, 23)]
    [InlineData("hour_beginning", "2012-03-11", "0 1 2", 3, 22)]
    [InlineData("hour_ending", "2012-11-04", "1 2 2*", 3, 24)]
    [InlineData("hour_ending", "2012-11-04", "1 2 25", 3, 24)]
    public void A_numbering_is_read_in_either_order(string header, string date, string opening, int from, int to)
    {
        var numbers = opening.Split(' ').Concat(Enumerable.Range(from, to - from + 1).Select(number => $"{number}"));
        var rows = numbers.Select((number, i) => $"{date},{number},{i}").ToList();

        ShouldCountUp(Loads.Csv($"date,{header},Cost\n{string.Join('\n', rows)}").Clean, rows.Count);
        rows.Reverse();
        ShouldCountUp(Loads.Csv($"date,{header},Cost\n{string.Join('\n', rows)}").Clean, rows.Count);
    }

    [Theory]
    [InlineData("America/New_York", 11, 3, false, false)]
    [InlineData("America/New_York", 11, 3, true, true)]
    [InlineData("America/New_York", 3, 10, true, false)]
    [InlineData("Europe/Berlin", 10, 27, true, false)]
    [InlineData("Europe/London", 10, 27, false, true)]
    [InlineData("Europe/London", 3, 24, true, true)]
    public void A_long_file_gives_the_same_hours_in_each_spelling(
        string zone,
        int month,
        int day,
        bool isNewestFirst,
        bool isByCustomer
    )
    {
        var pack = Loads.Bind(zone);
        var first = DateTimeZoneProviders.Tzdb[zone].AtStartOfDay(new LocalDate(2012, month, day));
        var starts = Enumerable.Range(0, 80).Select(first.PlusHours).TakeWhile(start => start.Day != day + 3).ToList();
        var readings = starts.SelectMany(
            (start, i) => Enumerable.Range(0, 30).Select(customer => new Reading(customer, start, i))
        );
        readings = isByCustomer ? readings.OrderBy(reading => reading.Customer) : readings;
        readings = isNewestFirst ? readings.Reverse() : readings;

        string[] Load(string header, Func<ZonedDateTime, string> spell)
        {
            var rows = readings.Select(reading =>
                $"Customer {reading.Customer:00},{spell(reading.Start)},{reading.Value}"
            );
            return Loads.Files(pack, 2, ("a.csv", $"customer,{header},Load\n{string.Join('\n', rows)}")).Cells;
        }

        var labelled = Load("hour", start => $"{start.ToDateTimeUtc():s}Z");

        labelled.Length.ShouldBe(starts.Count * 30);
        Load("hour", start => $"{start.ToDateTimeUnspecified():s}").ShouldBe(labelled);
        Load("date,hour_beginning", start => $"{start.Date:R},{start.Hour}").ShouldBe(labelled);
        Load("hour_ending", start => $"{start.PlusHours(1).ToDateTimeUnspecified():s}").ShouldBe(labelled);
        Load("date,hour_ending", start => $"{start.Date:R},{start.PlusHours(1).Hour:00}:00").ShouldBe(labelled);
        Load("date,hour_ending", start => $"{start.PlusHours(1).Date:R},{start.PlusHours(1).Hour:00}:00")
            .ShouldBe(labelled);
        Load("date,hour", start => $"{start.Date:R},{start.Hour:00}:00-{start.PlusHours(1).Hour:00}:00")
            .ShouldBe(labelled);
        Load("date,start,end", start => $"{start.Date:R},{start.Hour:00}:00,{start.Hour:00}:59").ShouldBe(labelled);
    }

    [Fact]
    public void A_shuffled_repeated_hour_is_refused() =>
        Loads
            .Csv("hour,Cost\n2012-11-04 01:00,1\n2012-11-04 03:00,2\n2012-11-04 00:00,3\n2012-11-04 01:00,4")
            .Refusal.ShouldSay("a.csv:5: error TD0393");

    [Theory]
    [InlineData("N", "Y")]
    [InlineData("true", "false")]
    public void A_flag_tells_the_repeated_hours_apart(string before, string repeat) =>
        ShouldCountUp(
            Loads
                .Csv(
                    $"hour,dst,Cost\n2012-11-04 00:00,{before},0\n"
                        + $"2012-11-04 01:00,{repeat},2\n2012-11-04 01:00,{before},1"
                )
                .Clean,
            3
        );

    [Fact]
    public void Sources_can_state_the_date_of_midnight() =>
        Loads
            .Csv("date,hour_ending,Cost\n2012-06-03,00:00,1", "midnight: same-date")
            .Clean.ShouldBe(["Cost[] 2012-06-03T23:00-04:00 = 1"]);

    [Fact]
    public void An_empty_skipped_hour_is_no_row()
    {
        Loads
            .Csv("hour,Cost\n2012-03-11 02:00,\n2012-03-11 03:00,1")
            .Clean.ShouldBe(["Cost[] 2012-03-11T03:00-04:00 = 1"]);
        Loads.Csv("hour,Cost\n2012-03-11 02:00,0").Messages.ShouldHaveSingleItem().ShouldSay("a.csv:2: note TD0395");
    }

    [Theory]
    [InlineData("HE ", "other_columns: { as: Load, header_is: hour_ending }")]
    [InlineData("", "other_columns: { as: Load, header_is: hour }")]
    [InlineData("Load HE", null)]
    public void A_column_for_each_hour_fits_days_of_any_length(string prefix, string? sources)
    {
        string[] rows =
        [
            $"customer,date,{string.Join(',', Enumerable.Range(1, 25).Select(hour => $"{prefix}{hour}"))}",
            $"A,2012-03-11,0,1,,{string.Join(',', Enumerable.Range(2, 21))},",
            $"A,2012-06-03,{string.Join(',', Enumerable.Range(23, 24))},",
            $"A,2012-11-04,{string.Join(',', Enumerable.Range(47, 25))}",
        ];

        var cells = Loads.Csv(string.Join('\n', rows), sources).Clean;

        ShouldCountUp(cells, 72);
        cells[2].ShouldBe("Load[A] 2012-03-11T03:00-04:00 = 2");
        cells[^1].ShouldBe("Load[A] 2012-11-04T23:00-05:00 = 71");
    }

    [Fact]
    public void Columns_of_hours_that_two_inputs_would_fit_are_refused()
    {
        var hours = string.Join(',', Enumerable.Range(1, 24));

        Loads.Csv($"customer,date,{hours}\nA,2012-06-03,{hours}").Refusal.ShouldSay("a.csv:1: error TD0397");
    }

    private static void ShouldCountUp(string[] cells, int count) =>
        cells.Select(cell => cell.Split(" = ")[1]).ShouldBe(Enumerable.Range(0, count).Select(i => $"{i}"));

    private sealed record Reading(int Customer, ZonedDateTime Start, int Value);
}
