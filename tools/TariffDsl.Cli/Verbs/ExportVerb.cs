using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Diagnostics;
using TariffDsl.Reports.Excel.Workable;

namespace TariffDsl.Cli.Verbs;

internal sealed class ExportVerb : Verb
{
    private readonly Argument<string> _name;
    private readonly RunInputs _inputs;
    private readonly Option<string> _out;

    public ExportVerb()
        : base(
            "export",
            "Write a workbook whose live formulas work some values out from their inputs.",
            "tariff export RevenueRequirement Rate accounts/ --period 2030 --out rate.xlsx"
        )
    {
        _name = Declare(
            new Argument<string>("NAME") { Description = "A formula. More names may follow it, before the data." }
        );
        _inputs = new RunInputs(this, dataIsRequired: false, "--only");
        _out = Declare(
            new Option<string>("--out")
            {
                HelpName = "FILE.xlsx",
                Description = "The workbook. It is replaced whole or not at all.",
                Required = true,
            }
        );
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var (path, rest) = (parsed.GetRequiredValue(_out), _inputs.DataPaths(parsed));
        if (!path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            throw UsageProblems.BadValue(_out.Name, path, "name a file that ends in .xlsx");
        }

        var moreNames = rest.TakeWhile(argument => Syntax.Tokens.IsName(argument) && !Path.Exists(argument)).ToList();
        var model = _inputs.Use(
            parsed,
            terminal,
            (data, options) => WorkModel.Of([parsed.GetRequiredValue(_name), .. moreNames], data, options),
            paths: rest[moreNames.Count..]
        );
        var warnings = new List<Diagnostic>();
        WholeFiles.WriteFile(path, stream => warnings = WorkableWorkbook.Write(model, stream));

        var formulas = model.Lines.Count(line => line.Formula is not null);
        terminal.Report([.. model.Notices, .. warnings]);
        terminal.Say(
            $"Wrote {path}: {Numbers.Count(model.Lines.Count - formulas, "value")} that can be changed, and {Numbers.Count(formulas, "live formula")}."
        );
        return ExitStatus.Done;
    }
}
