namespace TariffDsl.Tests.Reference;

/// <summary>What must make no difference to a statement, on made-up packs and data.</summary>
public class InvarianceTests
{
    [Fact]
    public void A_period_settles_the_same_alone_or_within_a_longer_run() =>
        Round.Check(quickCount: 4, ScenarioGenerator.TwoWholeMonths, (scenario, _) =>
        {
            var engine = new EngineDriver(scenario);
            var periods = new Almanac(scenario.Pack, scenario.Run).Within(Step.Period, scenario.Run.Days);

            var alone = periods
                .Select(period => engine.Settle(scenario.Run with { First = period.First, Last = period.Last }))
                .ToList();

            var together = alone.Find(outcome => outcome.IsRefused)
                ?? new Outcome([.. alone.SelectMany(outcome => outcome.Rows)]);
            engine.Settle(scenario.Run).ShouldMatch(together);
        });

    [Fact]
    public void Rows_for_other_periods_change_nothing() =>
        Round.Check(quickCount: 8, ScenarioGenerator.AnyRun, (scenario, dice) =>
        {
            var farAway = new DataGenerator(dice, scenario.Pack, scenario.Run).GenerateFarAway();

            Settle(scenario with { Rows = [.. farAway, .. scenario.Rows] }).ShouldMatch(Settle(scenario));
        });

    [Fact]
    public void An_amendment_that_restates_the_rules_changes_nothing() =>
        Round.Check(quickCount: 8, ScenarioGenerator.AnyRun, (scenario, dice) =>
        {
            var taken = scenario.Pack.Versions.Select(version => version.Effective);
            var day = dice.Pick([.. scenario.Run.Days.Days.Append(scenario.Run.Last.PlusYears(1)).Except(taken)]);
            var rules = new Rulebook(scenario.Pack);
            var restated = scenario
                .Pack.Versions[0]
                .Definitions.Where(definition => definition.Signature == Names.Rate || dice.Chance(50))
                .Select(definition =>
                    rules.InForce(definition.Signature.Name, new Members((definition as Parameter)?.Member ?? ""), day)
                );
            var amended = scenario with { Pack = scenario.Pack.With(new Version(day, [.. restated])) };

            Settle(amended).ShouldMatch(Settle(scenario));
        });

    private static Outcome Settle(Scenario scenario) => new EngineDriver(scenario).Settle(scenario.Run);
}
