using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Diagnostics;
using TariffDsl.Reports.Excel;
using TariffDsl.Reports.Plain;
using TariffDsl.Reports.Template;

namespace TariffDsl.Cli.Verbs;

internal sealed class TemplateVerb : Verb
{
    private readonly RunFlags _flags;
    private readonly PackOptions _pack;
    private readonly Option<string> _out;

    public TemplateVerb()
        : base(
            "template",
            "Write the empty tables that some sections need, with units and descriptions.",
            "tariff template --only 6.1 --period 2030-11 --out data.xlsx"
        )
    {
        (_flags, _pack) = (new RunFlags(this, periodIsRequired: true, "--where", "--set"), new PackOptions(this));
        _out = Declare(
            new Option<string>("--out")
            {
                HelpName = "DIR|FILE.xlsx",
                Description = "A new or empty folder for CSV files, or a new workbook.",
                Required = true,
            }
        );
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var (path, template) = (
            parsed.GetRequiredValue(_out),
            DataTemplate.For(_pack.Folder(parsed).Load(), _flags.Read(parsed))
        );
        if (path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            // A workbook of that name is most likely the same template, filled in.
            WholeFiles.WriteFile(File.Exists(path) ? throw ExcelProblems.WouldOverwrite(path) : path, stream =>
                TemplateWorkbook.Write(template, stream)
            );
        }
        else
        {
            WholeFiles.WriteFolder(path, folder =>
            {
                WholeFiles.WriteTextFile(Path.Combine(folder, "README.md"), template.WriteReadme);
                foreach (var table in template.Tables)
                {
                    WholeFiles.WriteTextFile(Path.Combine(folder, table.Name + ".csv"), writer =>
                        CsvReport.Write(new Grid([.. table.Columns.Select(column => column.Name)], []), writer)
                    );
                }
            });
        }

        terminal.Say(
            $"Wrote {Numbers.Count(template.Tables.Count, "empty table")} to {path}. Its README has each column's unit and description."
        );
        return ExitStatus.Done;
    }
}
