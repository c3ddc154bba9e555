using System.CommandLine;
using System.Text;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class RunVerb : Verb
{
    public const string Word = "run";

    private readonly RunInputs _inputs;
    private readonly OutputOptions _output;
    private readonly Option<string> _record = new("--record")
    {
        HelpName = "FILE",
        Description = "Also write a record of the run, which 'tariff verify' can prove later.",
    };

    public RunVerb()
        : base(
            Word,
            "Settle a period and print each party's statement.",
            "tariff run data/ --period 2030-11 --only 6.1 --billing weekly --format csv"
        )
    {
        _inputs = new RunInputs(this, dataIsRequired: true);
        _output = new OutputOptions(this, "table", "csv", "json", "html", "xlsx");
        Add(_record);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        if (parsed.GetValue(_record) is { } recordPath)
        {
            // The record comes last, so that there is none unless the statement was written.
            var recorded = Record(recordPath, output, parsed, terminal);
            Write(recorded.Statement, output, parsed);
            WholeFiles.WriteFile(recordPath, stream => stream.Write(Encoding.UTF8.GetBytes(recorded.Json)));
        }
        else
        {
            Write(Settle(parsed, terminal), output, parsed);
        }

        return ExitStatus.Done;
    }

    private Statement Settle(ParseResult parsed, Terminal terminal) =>
        _inputs.Use(parsed, terminal, (pack, data, options) => pack.Settle(data, options), settles: true);

    private RecordedRun Record(string recordPath, Destination output, ParseResult parsed, Terminal terminal)
    {
        using var progress = terminal.StartProgress();
        var run = _inputs.ToRecord(parsed, progress) with { StatementPath = output.Path };
        return RunRecords.Record(run, recordPath);
    }

    private void Write(Statement statement, Destination output, ParseResult parsed)
    {
        var again = ArgumentsToExplain(statement, parsed);
        output.WriteReport((format, stream) => Report.Write(statement, format, stream, again));
        output.Terminal.Report(statement.Notices);
    }

    // A page adds the section and the party of whichever line its reader asks about.
    private List<string> ArgumentsToExplain(Statement statement, ParseResult parsed)
    {
        var wholeRun = statement.Options with { Only = [], Where = new Dictionary<string, string>() };
        return [.. _inputs.DataArguments(parsed), .. _inputs.PackArguments(parsed), .. RunFlags.Arguments(wholeRun)];
    }
}
