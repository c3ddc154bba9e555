using NodaTime;
using TariffDsl.Tests.Support;
using TariffDsl.Time;

namespace TariffDsl.Tests.Time;

// All figures are made up, and the expected ones are worked out by hand.
public sealed class IntervalTests : IDisposable
{
    private const string Day = "2030-06-03..2030-06-03";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("max(Use[a,i] for i in d) / 15 minutes", 36)]
    [InlineData("max(Use[a,i] / hours(i) for i in d)", 36)]
    [InlineData("max(Use[a,i] for i in d) * 4 / 1 hour", 36)]
    [InlineData("max(Use[a,i] + Use[a,i-1] for i in d) / 30 minutes", 32)]
    [InlineData("max(Use[a,i] + Use[a,i+1] for i in d where minute_of_hour(i) == 30) / 0.5 hour", 22)]
    [InlineData("max(Use[a,h] for h in d) / 1 hour", 11)]
    [InlineData("max(sum(Use[a,i] for i in h) for h in d) / 1 hour", 11)]
    [InlineData("max(Use[a,i] / hours(i) for i in d where hour_of_day(i) == 11)", 28)]
    public void A_peak_is_taken_over_the_window_that_the_formula_names(string formula, int kilowatts) =>
        WithReadings($"Peak[a,d]: {{ unit: kW, formula: \"{formula}\" }}").Value("Peak", Day).ShouldBe(kilowatts);

    [Fact]
    public void An_interval_reads_the_price_of_its_hour()
    {
        var tariff = WithReadings("Cost[a,i]: Use[a,i] * Price[h]\n      Total[a,d]: Cost[a,d]")
            .With("Price", "2030-06-03T10:00", 2)
            .With("Price", "2030-06-03T11:00", 3);

        tariff.Value("Total", Day).ShouldBe(((2 + 9) * 2) + ((7 + 1) * 3));
    }

    [Theory]
    [InlineData("max(Use[a,i] for i in d) / 1 hour")]
    [InlineData("max(Use[a,i] for i in d) * 1 kW/kWh")]
    public void An_interval_that_is_taken_for_an_hour_is_a_trap(string formula) =>
        MadeUp.Refusal(() => Load($"Peak[a,d]: {formula}")).Code.ShouldBe("TD0242");

    [Fact]
    public void Thirds_of_an_hour_add_up_to_whole_hours() =>
        Load("Whole[d]: if sum(hours(i) for i in d) == hours(d) then 1 else 0", minutes: 20)
            .Value("Whole", Day)
            .ShouldBe(1);

    [Theory]
    [InlineData("America/New_York", 15, "2030-03-10", 92, 23)]
    [InlineData("America/New_York", 5, "2030-11-03", 300, 25)]
    [InlineData("Asia/Kathmandu", 30, "2030-06-03", 48, 24)]
    [InlineData("Asia/Kolkata", 20, "2030-06-03", 72, 24)]
    [InlineData("Australia/Lord_Howe", 30, "2030-04-07", 49, 24.5)]
    [InlineData("Australia/Lord_Howe", 15, "2030-10-06", 94, 23.5)]
    public void A_day_has_its_real_intervals(string zone, int minutes, string day, int intervals, double hours)
    {
        const string Formulas = """
            Direct[d]: count(1 for i in d)
                  ByHour[d]: sum(count(1 for i in h) for h in d)
                  Length[d]: hours(d)
                  OfHours[d]: sum(hours(h) for h in d)
            """;
        var tariff = Load(Formulas, zone, minutes);
        var period = $"{day}..{day}";

        tariff.Value("Direct", period).ShouldBe(intervals);
        tariff.Value("ByHour", period).ShouldBe(intervals);
        tariff.Value("Length", period).ShouldBe((decimal)hours);
        tariff.Value("OfHours", period).ShouldBe((decimal)hours);
    }

    [Fact]
    public void The_hour_that_a_half_hour_change_cuts_short_starts_on_the_half_hour()
    {
        var calendar = new TariffCalendar(DateTimeZoneProviders.Tzdb["Australia/Lord_Howe"], IsoDayOfWeek.Monday);
        var midnight = calendar.FirstHourOf(TariffDsl.Time.Day.Of(2030, 10, 6));

        calendar.Label(midnight + 2).ShouldBe("2030-10-06T02:30+11:00");
        calendar.Label(midnight + 3).ShouldBe("2030-10-06T03:00+11:00");
    }

    [Fact]
    public void An_interval_that_a_clock_change_would_cut_is_refused() =>
        MadeUp.Refusal(() => Load("One: 1", "Australia/Lord_Howe", minutes: 20)).Message.ShouldContain("20 minutes");

    [Fact]
    public void A_missing_interval_of_a_required_input_is_named()
    {
        var tariff = Load("Total[a,h]: Metered[a,h]")
            .With("Metered", "2030-06-03T00:00", 1, "Mill")
            .With("Metered", "2030-06-03T00:15", 1, "Mill")
            .With("Metered", "2030-06-03T00:45", 1, "Mill");

        var refusal = MadeUp.Refusal(() => tariff.Value("Total", Day));

        refusal.ToString().ShouldContain("2030-06-03T00:30-04:00");
    }

    [Fact]
    public void A_day_and_one_of_its_intervals_are_given_twice() =>
        MadeUp
            .Refusal(() => _ = WithReadings("One: 1").With("Use", Day, 5, "Mill").Data)
            .Message.ShouldContain("2030-06-03T10:30-04:00");

    private MadeUp WithReadings(string formulas) =>
        Load(formulas)
            .With("Use", "2030-06-03T10:30", 2, "Mill")
            .With("Use", "2030-06-03T10:45", 9, "Mill")
            .With("Use", "2030-06-03T11:00", 7, "Mill")
            .With("Use", "2030-06-03T11:15", 1, "Mill");

    private MadeUp Load(string formulas, string zone = "America/New_York", int minutes = 15)
    {
        var manifest = $$"""
            format: 1
            strict: true
            name: Made-up
            time_zone: {{zone}}
            currency: USD
            party: account
            interval: { minutes: {{minutes}}, index: i }
            dimensions:
              account: { index: a }
            """;
        var section = $$"""
            section: "1"
            title: Demand
            inputs:
              Use[a,i]: { unit: kWh, missing: zero }
              Metered[a,i]: { unit: kWh }
              Price[h]: { unit: USD/kWh }
            versions:
              - effective: 2030-01-01
                formulas:
                  {{formulas}}
            """;
        _folder.Write("pack.yaml", manifest);
        _folder.Write("1.yaml", section);
        return new MadeUp(RulePack.Load(_folder.Root));
    }
}
