using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class RunVerb : Verb
{
    private readonly RunInputs _inputs;
    private readonly OutputOptions _output;

    public RunVerb()
        : base(
            "run",
            "Settle a period and print each party's statement.",
            "tariff run data/ --period 2030-11 --only 6.1 --billing weekly --format csv"
        )
    {
        _inputs = new RunInputs(this, dataIsRequired: true);
        _output = new OutputOptions(this, "table", "csv", "json", "html", "xlsx");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);

        var statement = _inputs.Use(
            parsed,
            terminal,
            (pack, data, options) => pack.Settle(data, options),
            settles: true
        );

        var again = ArgumentsToExplain(statement, parsed);
        output.WriteReport((format, stream) => Report.Write(statement, format, stream, again));
        terminal.Report(statement.Notices);
        return ExitStatus.Done;
    }

    // A page adds the section and the party of whichever line its reader asks about.
    private List<string> ArgumentsToExplain(Statement statement, ParseResult parsed)
    {
        var wholeRun = statement.Options with { Only = [], Where = new Dictionary<string, string>() };
        return [.. _inputs.DataPaths(parsed), .. _inputs.PackArguments(parsed), .. RunFlags.Arguments(wholeRun)];
    }
}
