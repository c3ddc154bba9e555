using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Queries;
using TariffDsl.Reports.Plain;
using TariffDsl.Settlement;

namespace TariffDsl.Cli.Verbs;

internal sealed class EvalVerb : Verb
{
    private readonly Argument<string> _name;
    private readonly RunInputs _inputs;
    private readonly OutputOptions _output;

    public EvalVerb()
        : base(
            "eval",
            "Print the unrounded values of any input, parameter or formula.",
            "tariff eval EnergyCharge data/ --period 2030-11 --where customer=C007"
        )
    {
        _name = Declare(new Argument<string>("NAME") { Description = "The input, parameter or formula." });
        (_inputs, _output) = (
            new RunInputs(this, dataIsRequired: false, "--only"),
            new OutputOptions(this, "table", "csv", "json", "xlsx")
        );
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var values = _inputs.Use(parsed, terminal, (data, options) =>
            ValueLister.Evaluate(parsed.GetRequiredValue(_name), data, options)
        );
        var grid = Grid.Of(values);
        if (output.Format == "json")
        {
            output.WriteBytes(stream => JsonReport.Write(values, stream));
        }
        else
        {
            output.Write(
                output.Format == "table" && values.Unit.Length > 0
                    ? grid with
                    {
                        Columns = [.. values.Columns, $"value ({values.Unit})"],
                    }
                    : grid
            );
        }

        terminal.Report(values.Notices);
        return ExitStatus.Done;
    }
}
