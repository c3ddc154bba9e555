namespace TariffDsl.Tests.Reference;

/// <summary>Counts what the scenarios of a round were like, so that a round cannot pass by testing nothing.</summary>
internal sealed class Census
{
    private readonly SortedDictionary<string, int> _counts = [];

    public void Count(Scenario scenario, Outcome outcome)
    {
        Note("all", true);
        Note("settled", outcome.Rows.Count > 0);
        Note("refused", outcome.IsRefused);
        if (outcome.Rows.Count > 0)
        {
            CountLines(
                scenario,
                [.. scenario.Pack.Lines.Where(line => outcome.Rows.Any(row => row.Section == line.Section))]
            );
            CountTimes(scenario);
        }
    }

    /// <summary>Most runs must end in a statement, and each trait and construct must be behind a row of one.</summary>
    public void ShouldBeVaried()
    {
        _counts["settled"].ShouldBeGreaterThan(_counts["all"] * 2 / 3, ToString());
        _counts.Where(count => count.Value == 0).Select(count => count.Key).ShouldBeEmpty(ToString());
    }

    public override string ToString() => string.Join('\n', _counts.Select(count => $"{count.Key}: {count.Value}"));

    private void CountLines(Scenario scenario, List<Line> billed)
    {
        var pack = scenario.Pack;
        var run = scenario.Run;
        var rules = new Rulebook(pack);
        var periods =
            run.Cycles.Count > 0
                ? run.BilledCycles.Select(cycle => cycle.Days)
                : new Almanac(pack, run).Within(Step.Period, run.Days);
        var amended = billed.Where(line => periods.Any(period => rules.SidesOf(line, period).Count > 1)).ToList();

        Note("hourly share", billed.Any(line => line.Recovers?.Step == Step.Hour));
        Note("daily share", billed.Any(line => line.Recovers?.Step == Step.Day));
        Note("interval line", billed.Any(line => line.Billed.Step == Step.Interval));
        Note("monthly line", billed.Any(line => line.Billed.Step == Step.Month));
        Note("split line", amended.Any(line => line.OnChange == OnChange.Split));
        Note("unsplit line", amended.Any(line => line.OnChange != OnChange.Split));
        Note("amended cycle", amended.Count > 0 && run.Cycles.Count > 0);

        var inForce = pack
            .Versions.Where(version => version.Effective <= run.Last)
            .SelectMany(version => version.Definitions)
            .ToList();
        var used = billed.SelectMany(line => Constructs.Behind(line, inForce)).ToHashSet();
        Array.ForEach(Constructs.All, construct => Note(construct, used.Contains(construct)));
    }

    private void CountTimes(Scenario scenario)
    {
        var pack = scenario.Pack;
        var run = scenario.Run;
        var clock = new WallClock(pack);
        var oddDays = run
            .Extent.Days.Select(day => clock.MinutesOf(Slot.DayOf(day)))
            .Where(minutes => minutes != 24 * 60)
            .ToList();
        var isDense = scenario.Rows.Any(row => row.Cell.Name == Names.Spot.Name);

        Note("weekly billing", run.Billing == BillingCycle.Weekly);
        Note(
            "cycle over a month's end",
            run.BilledCycles.Any(cycle => cycle.Days.First.Month != cycle.Days.Last.Month)
        );
        Note("clock change", oddDays.Count > 0);
        Note("clock change by half an hour", oddDays.Any(minutes => minutes % 60 != 0));
        Note("intervals over a clock change", oddDays.Count > 0 && pack.IntervalMinutes is not null);
        Note("dense hours", isDense && pack.IntervalMinutes is null);
        Note("dense intervals", isDense && pack.IntervalMinutes is not null);
        Note("finer rows", scenario.HasFinerRows);
        Array.ForEach([5, 10, 15, 20, 30], minutes => Note($"{minutes} minutes", pack.IntervalMinutes == minutes));
        Array.ForEach([0, 2, 3], decimals => Note($"{decimals} decimals", pack.Decimals == decimals));
    }

    private void Note(string trait, bool isPresent) =>
        _counts[trait] = _counts.GetValueOrDefault(trait) + (isPresent ? 1 : 0);
}
