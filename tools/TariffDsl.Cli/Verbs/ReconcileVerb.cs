using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class ReconcileVerb : Verb
{
    private readonly Argument<string> _invoice;
    private readonly RunInputs _inputs;
    private readonly Option<string> _tolerance;
    private readonly OutputOptions _output;

    public ReconcileVerb()
        : base(
            "reconcile",
            "Check an invoice against the rules.",
            "tariff reconcile invoice.xlsx data/ --period 2030-11 --tolerance 0.05"
        )
    {
        _invoice = Declare(
            new Argument<string>("INVOICE")
            {
                Description = "A file with the party's column, section, item and amount.",
            }
        );
        _inputs = new RunInputs(this, dataIsRequired: true);
        _tolerance = Declare(
            new Option<string>("--tolerance")
            {
                HelpName = "AMOUNT",
                Description = "The largest difference to pass over.",
                DefaultValueFactory = _ => "0",
            }
        );
        _output = new OutputOptions(this, "table", "csv", "json", "xlsx");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var invoice = parsed.GetRequiredValue(_invoice);
        var tolerance = ReadTolerance(parsed);
        var result = _inputs.Use(parsed, terminal, Reconcile, settles: true);
        output.WriteReport((format, stream) => Report.Write(result, format, stream, ExplainCommand));
        terminal.Report(result.Notices);
        return result.Discrepancies.Count > 0 ? ExitStatus.Differs : ExitStatus.Done;

        Reconciliation Reconcile(RulePack pack, PeriodData data, RunOptions options) =>
            pack.Reconcile(invoice, data, options, tolerance);

        string ExplainCommand(ExplainRequest request) =>
            Terminal.CommandText([
                "tariff",
                "explain",
                request.NameOrSection,
                .. _inputs.DataArguments(parsed),
                .. RunFlags.Arguments(request.Options),
                .. _inputs.PackArguments(parsed),
            ]);
    }

    private decimal ReadTolerance(ParseResult parsed)
    {
        var text = parsed.GetRequiredValue(_tolerance);
        if (Notation.ParseNumber(text) is { } amount && amount >= 0)
        {
            return amount;
        }

        throw UsageProblems.BadValue(_tolerance.Name, text, "give an amount such as 0.01");
    }
}
