using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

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
        _inputs = new RunInputs(this, dataIsRequired: false, "--only");
        _output = new OutputOptions(this, "table", "csv", "json", "xlsx");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var name = parsed.GetRequiredValue(_name);

        var values = _inputs.Use(parsed, terminal, (pack, data, options) => pack.Evaluate(name, data, options));

        output.WriteReport((format, stream) => Report.Write(values, format, stream));
        terminal.Report(values.Notices);
        return ExitStatus.Done;
    }
}
