using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class ExtractVerb : Verb
{
    private const string CyclesName = "cycles.csv";

    private readonly RunInputs _inputs;
    private readonly Option<string> _out;

    public ExtractVerb()
        : base(
            "extract",
            "Write the least data with which one party can reproduce its own statement.",
            "tariff extract data/ --period 2030-11 --where customer=C007 --out C007/"
        )
    {
        _inputs = new RunInputs(this, dataIsRequired: true);
        _out = Declare(
            new Option<string>("--out")
            {
                HelpName = "DIR",
                Description = "A new or empty folder.",
                Required = true,
            }
        );
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var folder = parsed.GetRequiredValue(_out);
        WholeFiles.RequireEmpty(folder);

        var extract = _inputs.Use(parsed, terminal, Extract, settles: true);

        var again = extract.Statement.Options with { Where = new Dictionary<string, string>() };
        var flagsInside = RunFlags.Arguments(again, CyclesName);
        var flagsHere = RunFlags.Arguments(again, Path.Combine(folder, CyclesName));
        var fromInside = Terminal.CommandText(["tariff", "run", ".", .. flagsInside]);
        var fromHere = Terminal.CommandText(["tariff", "run", folder, .. flagsHere, .. _inputs.PackArguments(parsed)]);
        WholeFiles.WriteFolder(folder, Report.Files(extract, fromInside));
        terminal.Report(extract.Statement.Notices);

        var values = MessageText.Count(extract.ValueCount, "value");
        var lines = MessageText.Count(extract.Statement.Lines.Count, "line");
        terminal.Say($"Wrote {values} that reproduce {lines}:");
        terminal.Say($"  {fromHere}");
        return ExitStatus.Done;
    }

    private static PartyExtract Extract(RulePack pack, PeriodData data, RunOptions options)
    {
        if (options.Where.Count != 1 || !options.Where.TryGetValue(pack.PartyName, out var party))
        {
            throw UsageProblems.Needs(
                $"one {pack.PartyName}, and no other index",
                $"add --where {pack.PartyName}=NAME"
            );
        }

        return pack.Extract(party, data, options);
    }
}
