using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class ResettleVerb : Verb
{
    private readonly Option<string[]> _billed;
    private readonly RunInputs _inputs;
    private readonly InterestFlags _interest;
    private readonly OutputOptions _output;

    public ResettleVerb()
        : base(
            "resettle",
            "Settle a period again, and print what is still to be billed.",
            "tariff resettle data/ --period 2030-11 --billed november.csv --corrections meters.csv"
        )
    {
        _billed = Declare(
            new Option<string[]>("--billed")
            {
                HelpName = "FILE",
                Description = "An earlier statement, or an earlier result of resettle. Give all: their amounts add up.",
                Required = true,
                Arity = ArgumentArity.OneOrMore,
                AllowMultipleArgumentsPerToken = true,
            }
        );
        _inputs = new RunInputs(this, dataIsRequired: true);
        _interest = new InterestFlags(this);
        _output = new OutputOptions(this, "table", "csv", "json", "html", "xlsx");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var billed = Wildcards.Expand(parsed.GetRequiredValue(_billed));
        if (Array.Find(billed, path => path.StartsWith("--", StringComparison.Ordinal)) is { } misspelt)
        {
            throw UsageProblems.UnknownOption(misspelt, this);
        }

        if (Array.Find(billed, IsOutput) is { } record)
        {
            throw UsageProblems.ReplacesBilled(record);
        }

        var against = new ResettleOptions(billed) { Interest = _interest.Read(parsed) };
        var result = _inputs.UseBoth(parsed, terminal, Resettle);
        output.WriteReport((format, stream) => Report.Write(result, format, stream));
        terminal.Report(result.Notices);
        return ExitStatus.Done;

        bool IsOutput(string path) =>
            output.Path is { Length: > 0 } written && path != "" && Path.GetFullPath(path) == Path.GetFullPath(written);

        Resettlement Resettle(RulePack pack, PeriodData uncorrected, PeriodData data, RunOptions options) =>
            pack.Resettle(data, options, against with { Uncorrected = uncorrected });
    }
}
