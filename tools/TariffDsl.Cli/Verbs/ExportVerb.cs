using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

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
        var path = parsed.GetRequiredValue(_out);
        if (!path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            throw UsageProblems.BadValue(_out.Name, path, "name a file that ends in .xlsx");
        }

        var namesThenData = _inputs.DataPaths(parsed);
        var moreNames = namesThenData.TakeWhile(IsName).ToList();
        string[] names = [parsed.GetRequiredValue(_name), .. moreNames];

        var workbook = _inputs.Use(
            parsed,
            terminal,
            (pack, data, options) => pack.Export(names, data, options),
            paths: namesThenData[moreNames.Count..]
        );

        Write(workbook, path, terminal);
        return ExitStatus.Done;
    }

    private static bool IsName(string argument) => Notation.IsName(argument) && !Path.Exists(argument);

    private static void Write(LiveWorkbook workbook, string path, Terminal terminal)
    {
        IReadOnlyList<Diagnostic> warnings = [];
        WholeFiles.WriteFile(path, stream => warnings = Report.Write(workbook, ReportFormat.Xlsx, stream));
        terminal.Report([.. workbook.Notices, .. warnings]);

        var values = MessageText.Count(workbook.ValueCount, "value");
        var formulas = MessageText.Count(workbook.FormulaCount, "live formula");
        terminal.Say($"Wrote {path}: {values} that can be changed, and {formulas}.");
    }
}
