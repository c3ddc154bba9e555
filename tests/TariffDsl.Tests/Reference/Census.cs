namespace TariffDsl.Tests.Reference;

/// <summary>Counts what the scenarios of a round were like, so that a round cannot pass by testing nothing.</summary>
internal sealed class Census
{
    private readonly SortedDictionary<string, int> _counts = [];

    public void Count(Scenario scenario, Outcome outcome)
    {
        var almanac = new Almanac(scenario.Pack, scenario.Run);
        var billed = scenario.Pack.Lines.Where(line => outcome.Rows.Any(row => row.Section == line.Section)).ToList();
        var periods = almanac.Within(Step.Period, scenario.Run.Days).ToList();
        var rules = new Rulebook(scenario.Pack);
        var amended = billed.Where(line => periods.Any(period => rules.SidesOf(line, period).Count > 1)).ToList();
        var hasClockChange = scenario.Run.Days.Days.Any(day =>
            almanac.Within(Step.Hour, Slot.DayOf(day)).Count() != 24
        );

        Note("all", true);
        Note("billed", billed.Count > 0);
        Note("refused", outcome.IsRefused);
        Note("hourly share", billed.Any(line => line.Recovers?.Step == Step.Hour));
        Note("daily share", billed.Any(line => line.Recovers?.Step == Step.Day));
        Note("monthly line", billed.Any(line => line.Billed.Step == Step.Month));
        Note("weekly billing", billed.Count > 0 && scenario.Run.Billing == BillingCycle.Weekly);
        Note("clock change", billed.Count > 0 && hasClockChange);
        Note("split line", amended.Any(line => line.OnChange == OnChange.Split));
        Note("unsplit line", amended.Any(line => line.OnChange != OnChange.Split));
    }

    public void ShouldBeVaried()
    {
        _counts["billed"].ShouldBeGreaterThan(_counts["all"] * 2 / 3, ToString());
        _counts.Values.ShouldAllBe(count => count >= _counts["all"] / 25, ToString());
    }

    public override string ToString() => string.Join(", ", _counts.Select(count => $"{count.Key}: {count.Value}"));

    private void Note(string trait, bool isPresent) =>
        _counts[trait] = _counts.GetValueOrDefault(trait) + (isPresent ? 1 : 0);
}
