using System.Text.Json;

namespace TariffDsl.Tests.Correcting;

// All readings are made up, and the expected values are worked out by hand.
public sealed class CorrectionTests : IDisposable
{
    private const string Hours =
        "customer,hour,Load|Ash,2030-06-03 08:00,1|Ash,2030-06-03 09:00,2|Birch,2030-06-03 08:00,4";
    private const string Quarters =
        "Ash,2030-06-03 08:00,1|Ash,2030-06-03 08:15,2|Ash,2030-06-03 08:30,4|Ash,2030-06-03 08:45,8";
    private const string Intervals = "customer,interval,Load|" + Quarters;
    private const string QuartersAsHours = "customer,hour,Load|" + Quarters;
    private const string OneHour = "customer,hour,Load|Ash,2030-06-03 08:00,100";
    private const string Month = "customer,month,Load|Ash,2030-06,50";

    private readonly Corrected _case = new();

    public void Dispose() => _case.Dispose();

    [Theory]
    [InlineData(Hours, OneHour, "Ash 102.00, Birch 4.00")]
    [InlineData(Hours, "customer,hour,Load|Ash,2030-06-03 08:00,0", "Ash 2.00, Birch 4.00")]
    [InlineData(Hours, "customer,hour,Load|Ash,2030-06-03 08:00,|Ash,2030-06-03 09:00,5", "Ash 6.00, Birch 4.00")]
    [InlineData(
        Hours,
        "customer,hour,Load|Ash,2030-06-03 10:00,10|Oak,2030-06-03 08:00,7",
        "Ash 13.00, Birch 4.00, Oak 7.00"
    )]
    [InlineData(Hours, "customer,day,Load|Ash,2030-06-03,20", "Ash 20.00, Birch 4.00")]
    [InlineData(Hours, "customer,month,Load (MWh)|Ash,2030-06,1", "Ash 1000.00, Birch 4.00")]
    [InlineData(Hours, "customer,month,Plain|Ash,2030-06,9", "Ash 9.00, Birch 4.00")]
    [InlineData(Hours, Intervals, "Ash 17.00, Birch 4.00")]
    [InlineData("customer,month,Plain|Ash,2030-06,9", "customer,month,Plain|Ash,2030-06,8", "Ash 8.00")]
    [InlineData("customer,month,Load|Ash,2030-06,0", OneHour, "Ash 100.00")]
    [InlineData(Month, "customer,start,end,Load|Ash,2030-06-01,2030-06-10,1|Ash,2030-06-11,2030-06-30,2", "Ash 3.00")]
    [InlineData(Intervals, OneHour, "Ash 100.00")]
    [InlineData(Intervals, "customer,interval,Load|Ash,2030-06-03 08:00,100", "Ash 114.00")]
    [InlineData(Intervals, "customer,interval,Load|Ash,2030-06-03 08:30,100", "Ash 111.00")]
    [InlineData(Intervals, "customer,interval_ending,Load|Ash,2030-06-03 08:30,100", "Ash 113.00")]
    [InlineData(Intervals, "customer,interval,Load (kW)|Ash,2030-06-03 08:00,100", "Ash 39.00")]
    [InlineData(Intervals, "customer,interval,Load|Ash,2030-06-03 09:00,100", "Ash 115.00")]
    [InlineData(Intervals, "customer,start,end,Load|Ash,2030-06-03 08:00,2030-06-03 08:30,100", "Ash 112.00")]
    [InlineData(QuartersAsHours, "customer,hour,Load|Ash,2030-06-03 08:15,100", "Ash 113.00")]
    [InlineData(QuartersAsHours, "customer,hour,Load|Ash,2030-06-03 08:00,0|Ash,2030-06-03 08:15,0", "Ash 12.00")]
    [InlineData(QuartersAsHours, "customer,start,end,Load|Ash,2030-06-03 08:00,2030-06-03 09:00,100", "Ash 100.00")]
    public void A_correction_replaces_the_rows_inside_its_time(string data, string corrections, string bills) =>
        _case.With(data, corrections).Bills().ShouldBe(bills);

    [Theory]
    [InlineData(Month, OneHour, "TD0901")]
    [InlineData("customer,day,Load|Ash,2030-06-03,5", OneHour, "TD0901")]
    [InlineData(Hours, "customer,interval,Load|Ash,2030-06-03 08:15,100", "TD0901")]
    [InlineData(Intervals, "customer,interval,Load|Ash,2030-06-03 08:00,1|Ash,2030-06-03 08:05,1", "TD0901")]
    [InlineData(QuartersAsHours, OneHour, "TD0902")]
    [InlineData(Hours, "customer,hour,Load|ASH,2030-06-03 08:00,100", "TD0903")]
    [InlineData(Hours, OneHour + "|Ash,2030-06-03 08:00,100", "TD0301")]
    public void What_could_be_counted_twice_or_lost_is_refused(string data, string corrections, string code) =>
        _case.With(data, corrections).Run("run").Refusal().ShouldMatch($@"fixes/b.csv:\d: error {code}");

    [Fact]
    public void A_time_corrected_at_two_grains_is_refused()
    {
        _case.With(Hours, OneHour).Folder.Write("fixes/c.csv", "customer,day,Load\nAsh,2030-06-03,20\n");

        _case.Run("run").Refusal().ShouldContain("TD0301");
    }

    [Theory]
    [InlineData("Price|3")]
    [InlineData("month,Price|2030-06,3")]
    [InlineData("day,Price|2030-06-03,3")]
    public void A_level_keeps_its_value_around_a_corrected_hour(string prices)
    {
        _case.With(Hours, "hour,Price|2030-06-03 09:00,10").Folder.Write("data/p.csv", prices.Replace('|', '\n'));

        var values = _case.Run("eval Spot", "--where", "customer=Ash", "--format", "csv").Succeeded().Out;

        values.ShouldContain("2030-06-03T08:00-04:00,3");
        values.ShouldContain("2030-06-03T09:00-04:00,20");
    }

    [Fact]
    public void An_average_is_taken_again_with_the_corrected_row()
    {
        var prices = "interval,Price|2030-06-03 08:00,1|2030-06-03 08:15,2|2030-06-03 08:30,3|2030-06-03 08:45,6";
        _case.With(prices, "interval,Price|2030-06-03 08:00,9");
        _case.Folder.Write("data/sources.yaml", "- files: a.csv\n  columns: { Price: { finer_rows: average } }");

        _case.Run("eval Price", "--format", "csv").Succeeded().Out.ShouldContain("2030-06-03T08:00-04:00,5");
    }

    [Theory]
    [InlineData(OneHour, "Load[Ash, 2030-06-03T08:00-04:00] is 100 (fixes/b.csv:2), was 1 (data/a.csv:2)")]
    [InlineData("customer,day,Load|Ash,2030-06-03,20", "was 1 (data/a.csv:2), 2 (data/a.csv:3)")]
    [InlineData("customer,day,Load|Brich,2030-06-03,20", "warning TD0904")]
    [InlineData("customer,day,Load|Oak,2030-06-03,20", "corrections add customer 'Oak'")]
    [InlineData("customer,day,Load", "warning TD0906")]
    [InlineData("customer,day,Load|Ash,2030-06-03,", "warning TD0906")]
    [InlineData("customer,day,Load|Ash,2030-03-06,20", "fixes/b.csv:2: note TD0908")]
    public void The_run_says_what_the_corrections_did(string corrections, string said) =>
        _case.With(Hours, corrections).Run("run").Succeeded().Error.ShouldContain(said);

    [Fact]
    public void The_terminal_lists_the_first_and_json_lists_all()
    {
        var rows = Enumerable.Range(1, 30).Select(day => $"|Ash,2030-06-{day:00},7");
        var result = _case.With(Hours, "customer,day,Load" + string.Concat(rows)).Run("run", "--format", "json");

        result.Succeeded().Error.ShouldContain("and 10 more");
        using var json = JsonDocument.Parse(result.Out);
        var corrections = json.RootElement.GetProperty("corrections");
        corrections.GetArrayLength().ShouldBe(30);
        corrections[2].GetProperty("replaced")[1].GetProperty("value").GetString().ShouldBe("2");
    }

    [Theory]
    [InlineData(Hours, "customer,hour,Load|Ash,2030-06-03 09:00,0", "in place of 2 (data/a.csv:3)")]
    [InlineData(Intervals, "customer,interval,Load|Ash,2030-06-03 08:30,100", "in place of 4 (data/a.csv:4)")]
    [InlineData(Month, "customer,month,Load|Ash,2030-06,60", "in place of 50 (data/a.csv:2)")]
    public void An_explanation_names_both_rows(string data, string corrections, string said)
    {
        var text = _case.With(data, corrections).Run("explain 1", "--where", "customer=Ash").Succeeded().Out;

        text.ShouldContain(said);
        text.ShouldContain("fixes/b.csv:2");
    }

    [Fact]
    public void An_attribute_is_corrected()
    {
        _case
            .With("customer,class|Ash,Home", "customer,class|Ash,Farm")
            .Folder.Write("data/m.csv", Month.Replace('|', '\n'));

        var text = _case.Run("explain Energy").Succeeded().Out;

        text.ShouldContain("= 100");
        text.ShouldContain("in place of Home (data/a.csv:2)");
    }

    [Theory]
    [InlineData("data/late.csv", "data/late.csv")]
    [InlineData("data/late/c.csv", "data/late")]
    [InlineData("data/late/c.csv", "data/../data/late/c.csv")]
    public void Corrections_inside_the_data_are_read_once_and_through_its_sources(string file, string named)
    {
        _case.Folder.Write("data/a.csv", "customer,day,Use\nAsh,2030-06-03,1\nAsh,2030-06-04,2\n");
        _case.Folder.Write(file, "customer,day,Use\nAsh,2030-06-03,5\n");
        _case.Folder.Write("data/sources.yaml", "- files: '*.csv'\n  columns: { Use: { as: Load, unit: MWh } }");

        var result = _case.InJune("run", _case.Data, "--corrections", _case.Folder.PathOf(named), "--format", "csv");

        Corrected.Bills(result).ShouldBe("Ash 7000.00");
        result.Error.ShouldNotContain("warning");
    }

    [Fact]
    public void The_data_cannot_be_its_own_corrections() =>
        _case
            .With(Hours, OneHour)
            .InJune("run", _case.Data, "--corrections", _case.Data + "/")
            .Refusal()
            .ShouldContain("TD0907");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_flag_takes_several_paths_or_is_repeated(bool isRepeated)
    {
        var other = _case.With(Hours, OneHour).Folder.Write("c.csv", "customer,day,Load\nBirch,2030-06-03,9\n");
        string[] more = isRepeated ? ["--corrections", other] : [other];

        Corrected.Bills(_case.Run("run", [.. more, "--format", "csv"])).ShouldBe("Ash 102.00, Birch 9.00");
    }

    [Theory]
    [InlineData("run")]
    [InlineData("eval Load")]
    public void Data_that_follows_the_flag_is_not_taken_for_corrections(string verb)
    {
        _case.With(Hours, OneHour);

        var result = _case.InJune([.. verb.Split(' '), "--corrections", _case.Fixes, _case.Data]);

        result.Refusal().ShouldContain("Name DATA before --corrections");
    }

    [Fact]
    public void A_page_explains_its_lines_with_the_corrections() =>
        _case.With(Hours, OneHour).Run("run", "--format", "html").Succeeded().Out.ShouldContain("--corrections");

    [Fact]
    public void The_old_data_stays_as_it_was_and_shares_what_is_not_touched()
    {
        var pack = RulePack.Load(_case.With(Hours, OneHour).Rules);
        var old = pack.ReadData(_case.Data);

        var corrected = pack.Correct(old, [_case.Fixes]);

        pack.Settle(old, new RunOptions("2030-06")).Lines.Select(line => line.Amount).ShouldBe([3m, 4m]);
        old.Corrections.ShouldBeEmpty();
        corrected.Corrections.ShouldHaveSingleItem().Replaced.ShouldHaveSingleItem().Value.ShouldBe("1");
        var load = pack.Bound.Find("Load")!;
        corrected
            .Tables.Of(load)
            .Values.Intersect(old.Tables.Of(load).Values)
            .ShouldHaveSingleItem()
            .Members.ShouldBe(["Birch"]);
    }
}
