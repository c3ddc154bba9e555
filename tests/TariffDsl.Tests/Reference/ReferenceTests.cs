using Xunit.Abstractions;

namespace TariffDsl.Tests.Reference;

/// <summary>Holds the engine to the reference interpreter, on made-up packs and data.</summary>
public class ReferenceTests(ITestOutputHelper output)
{
    [Fact]
    public void The_engine_bills_evaluates_and_refuses_as_the_reference_does()
    {
        var census = new Census();
        Round.Check(quickCount: 60, ScenarioGenerator.AnyRun, (scenario, dice) =>
        {
            var engine = new EngineDriver(scenario);
            var reference = new ReferenceSettler(scenario);
            var expected = reference.Settle();
            census.Count(scenario, expected);

            engine.Settle(scenario.Run).ShouldMatch(expected);

            var formulas = scenario.Pack.Versions[0].Definitions.OfType<Formula>().Where(formula => formula.Kind != Kind.Condition).ToList();
            CompareValues(dice.Pick(formulas).Signature, engine, reference, scenario.Run);
            CompareValues(scenario.Pack.Lines[1].Billed, engine, reference, scenario.Run);
        });

        output.WriteLine(census.ToString());
        if (Round.OnlySeed is null)
        {
            census.ShouldBeVaried();
        }
    }

    private static void CompareValues(Signature name, EngineDriver engine, ReferenceSettler reference, Run run)
    {
        Dictionary<Cell, Fraction> expected;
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

        engine.Evaluate(name, run).ShouldMatch(expected);
    }
}
