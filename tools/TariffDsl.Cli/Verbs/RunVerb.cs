using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports.Excel;
using TariffDsl.Reports.Html;
using TariffDsl.Reports.Plain;
using TariffDsl.Settlement;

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
        ) =>
        (_inputs, _output) = (
            new RunInputs(this, dataIsRequired: true),
            new OutputOptions(this, "table", "csv", "json", "html", "xlsx")
        );

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var statement = _inputs.Use(parsed, terminal, Settler.Settle, settles: true);
        switch (output.Format)
        {
            case "table":
                output.Write(writer => StatementText.Write(statement, writer));
                break;
            case "json":
                output.WriteBytes(stream => JsonReport.Write(statement, stream));
                break;
            case "html":
                var rerun = RunFlags.Arguments(
                    statement.Calculation.Options with
                    {
                        Only = [],
                        Where = new Dictionary<string, string>(),
                    }
                );
                output.Write(writer =>
                    StatementPage.Write(
                        writer,
                        statement,
                        [.. _inputs.DataPaths(parsed), .. _inputs.PackArguments(parsed), .. rerun]
                    )
                );
                break;
            case "csv":
                output.Write(Grid.Of(statement));
                break;
            case "xlsx":
                output.WriteBytes(stream => TableWorkbooks.Write(statement, stream));
                break;
        }

        terminal.Report(statement.Notices);
        return ExitStatus.Done;
    }
}
