using TariffDsl.Tests.Support;
using Xunit.Abstractions;

namespace TariffDsl.Tests.Fuzzing;

/// <summary>Whatever the rules say, loading and running them ends in a result or a located refusal.</summary>
public sealed class RuleFuzzTests(ITestOutputHelper output) : IDisposable
{
    private static readonly string[] Words =
    [
        .. "Load Cost Rate Fee Since Class Twice Charge Standing Share c s z h d w P M Q Y zone customer North".Split(
            ' '
        ),
        .. "EUR kWh kW day month year text date ratio true null zero flow level split prorate first_day last_day".Split(
            ' '
        ),
        .. "effective parameters formulas lines checks repeal end value values unit missing kind item on_change".Split(
            ' '
        ),
        .. "charge credit recovers index members attributes min max sum avg if for in where".Split(' '),
    ];

    private readonly TempFolder _data = WriteData();

    public void Dispose() => _data.Dispose();

    [Fact]
    public void The_sample_settles_before_it_is_damaged()
    {
        using var rules = new TempFolder();
        rules.Write("pack.yaml", RuleSamples.Manifest);
        rules.Write("1.yaml", RuleSamples.Section);
        var pack = RulePack.Load(rules.Root);

        var lines = pack.Settle(pack.ReadData(_data.Root), new RunOptions("2020-06")).Lines;

        lines
            .Where(line => line.Item == "energy")
            .Sum(line => line.Amount)
            .ShouldBe((400m * 0.25m) + (1100.5m * 0.20m));
    }

    [Fact]
    public void Damaged_rule_files() =>
        Fuzz.Run(output, "rule files", 100, trial =>
            LoadAndRun(trial, RuleSamples.Manifest, Damage.ToText(trial.Random, RuleSamples.Section, Words))
        );

    [Fact]
    public void Damaged_manifests() =>
        Fuzz.Run(output, "pack.yaml", 50, trial =>
            LoadAndRun(trial, Damage.ToText(trial.Random, RuleSamples.Manifest, Words), RuleSamples.Section)
        );

    [Fact]
    public void Formulas_from_the_grammar() => Fuzz.Run(output, "formulas from the grammar", 60, trial =>
        {
            var formula = new RandomFormulas(trial.Random).Any(depth: 3);
            Bill(trial, trial.Random.Pick("c,h", "c,P", "c,z,w", "c,s,M"), formula, formula);
        });

    [Fact]
    public void Damaged_formulas() => Fuzz.Run(output, "damaged formulas", 60, trial =>
        {
            var formula = $"{new RandomFormulas(trial.Random).Number("P", depth: 2)} * 1 EUR";
            Bill(trial, "c,P", formula, Damage.ToText(trial.Random, formula, Words));
        });

    [Fact]
    public void Sound_formulas_amended_within_the_period() => Fuzz.Run(output, "amended formulas", 25, trial =>
        {
            var formulas = new RandomFormulas(trial.Random);
            var time = trial.Random.Pick("d", "w", "P", "P", "P", "M", "Q");
            var first = $"{formulas.Number(time, depth: 2)} * 1 EUR";
            var second = $"{formulas.Number(time, depth: 2)} * 1 EUR";
            Bill(trial, $"c,{time}", first, trial.Random.Pick(second, $"2 * {first}"));
        });

    private static TempFolder WriteData()
    {
        var folder = new TempFolder();
        foreach (var (name, text) in RuleSamples.Data)
        {
            folder.Write(name, text);
        }

        return folder;
    }

    private void Bill(Trial trial, string indexes, string formula, string amended)
    {
        var onChange = trial.Random.Pick("split", "prorate", "first_day", "last_day");
        LoadAndRun(trial, RuleSamples.Manifest, RuleSamples.Billing(indexes, formula, amended, onChange));
    }

    private void LoadAndRun(Trial trial, string manifest, string section)
    {
        var rules = trial.PathOf("rules");
        trial.Write("rules/pack.yaml", manifest);
        trial.Write("rules/1.yaml", section);
        if (trial.Try(() => RulePack.Load(rules)) is not { } pack)
        {
            return;
        }

        Trial.Command("check", "--rules", rules);
        if (trial.Try(() => pack.ReadData(_data.Root)) is not { } data)
        {
            return;
        }

        var options = new RunOptions(trial.Random.Pick("2020-06", "2020-06", "2020-06-05..2020-06-25"));
        if (trial.Try(() => pack.Settle(data, options)) is { Lines: [var line, ..] })
        {
            trial.Try(() => pack.Evaluate(line.Name, data, options));
            trial.Try(() => pack.Explain(line.Section, data, options));
        }
    }
}
