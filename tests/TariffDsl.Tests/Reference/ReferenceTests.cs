using Xunit.Abstractions;

namespace TariffDsl.Tests.Reference;

/// <summary>Holds the engine to the reference interpreter, on made-up packs and data.</summary>
public class ReferenceTests(ITestOutputHelper output)
{
    [Fact]
    public void The_engine_bills_evaluates_and_refuses_as_the_reference_does()
    {
        var census = new Census();
        Round.Check(quickCount: 75, ScenarioGenerator.AnyRun, (scenario, dice) =>
        {
            var engine = new EngineDriver(scenario);
            var reference = new ReferenceSettler(scenario);
            var expected = reference.Settle();
            lock (census)
            {
                census.Count(scenario, expected);
            }

            engine.Settle(scenario.Run).ShouldMatch(expected);

            var formulas = scenario
                .Pack.Versions[0]
                .Definitions.OfType<Formula>()
                .Where(formula => formula.Kind != Kind.Condition)
                .ToList();
            Signature[] names =
            [
                dice.Pick(formulas).Signature,
                scenario.Pack.Lines[1].Billed,
                scenario.Pack.Lines[3].Billed,
            ];
            foreach (var name in names.Where(name => scenario.Run.Cycles.Count == 0 || name.Dimensions.Count > 0))
            {
                CompareValues(name, engine, reference, scenario.Run);
            }
        });

        output.WriteLine(census.ToString());
        if (Round.OnlySeed is null)
        {
            census.ShouldBeVaried();
        }
    }

    private static void CompareValues(Signature name, EngineDriver engine, ReferenceSettler reference, Run run)
    {
        Listing expected;
        try
        {
            expected = reference.Evaluate(name);
        }
        catch (RefusalException refusal)
        {
            if (Record.Exception(() => engine.Evaluate(name, run)) is not TariffException)
            {
                Assert.Fail($"expected: {refusal.Message}\nbut got: values of {name.Text}");
            }

            return;
        }

        if (expected.MayBeRefused && Record.Exception(() => engine.Evaluate(name, run)) is TariffException)
        {
            return;
        }

        var actual = engine.Evaluate(name, run);
        actual.ShouldMatch(expected.Values);
        expected.Undefined.Select(cell => cell.Text).Where(actual.ContainsKey).ShouldBeEmpty();
    }
}
