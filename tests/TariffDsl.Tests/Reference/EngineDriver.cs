using TariffDsl.Tests.Support;

namespace TariffDsl.Tests.Reference;

/// <summary>Puts a scenario to the engine, through its public surface alone.</summary>
internal sealed class EngineDriver
{
    private readonly RulePack _pack;
    private readonly PeriodData _data;

    public EngineDriver(Scenario scenario)
    {
        using var folder = new TempFolder();
        folder.Write("rules/pack.yaml", PackYaml.Manifest(scenario.Pack));
        folder.Write("rules/charges.yaml", PackYaml.Section(scenario.Pack));
        _pack = RulePack.Load(folder.PathOf("rules"));
        _data = scenario.HasFinerRows ? FromFiles(scenario, folder) : FromMemory(scenario);
    }

    public Outcome Settle(Run run)
    {
        try
        {
            var lines = _pack.Settle(_data, OptionsFor(run) with { Only = [Pack.Section] }).Lines;
            return new Outcome([
                .. lines.Select(line => new BillRow(
                    line.Start,
                    line.End,
                    line.Party,
                    line.Section,
                    line.Item,
                    line.Amount
                )),
            ]);
        }
        catch (TariffException refusal)
        {
            return Outcome.Refused(string.Join('\n', refusal.Diagnostics));
        }
    }

    /// <summary>A name's values, by <see cref="Cell.Text"/>. Zeros may be left out.</summary>
    /// <exception cref="TariffException">One of them has no value.</exception>
    public Dictionary<string, decimal> Evaluate(Signature name, Run run) =>
        _pack
            .Evaluate(name.Name, _data, OptionsFor(run))
            .Rows.ToDictionary(row => name.Name + Signature.Brackets(row.Indexes, time: null), row => row.Value!.Value);

    private static RunOptions OptionsFor(Run run)
    {
        var options = new RunOptions(run.Days.Text) { Billing = run.Billing };
        var cycles = run.Cycles.Select(cycle => new ReadingCycle(cycle.Party, cycle.Days.First, cycle.Days.Last));
        return run.Cycles.Count == 0 ? options : options with { Cycles = new ReadingCycles([.. cycles]) };
    }

    private PeriodData FromFiles(Scenario scenario, TempFolder folder)
    {
        foreach (var (name, text) in DataFiles.Of(scenario))
        {
            folder.Write($"data/{name}", text);
        }

        return _pack.ReadData(folder.PathOf("data"));
    }

    private PeriodData FromMemory(Scenario scenario)
    {
        var data = _pack.NewData();
        foreach (var row in scenario.Rows)
        {
            data.Add(row.Cell.Name, row.Cell.Time.Text, row.Value, row.Cell.Members.Names);
        }

        foreach (var row in scenario.Attributes)
        {
            data.SetAttribute(row.Dimension, row.Member, row.Attribute, row.Value);
        }

        return data.Build();
    }
}
