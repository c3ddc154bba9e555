using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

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
        _flags = new RunFlags(this, periodIsRequired: true, "--where", "--set", "--cycles");
        _pack = new PackOptions(this);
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
        var path = parsed.GetRequiredValue(_out);

        var tables = _pack.Folder(parsed).LoadRules().Template(_flags.Read(parsed));

        Write(tables, path);
        var count = MessageText.Count(tables.Names.Count, "empty table");
        terminal.Say($"Wrote {count} to {path}. Its README has each column's unit and description.");
        return ExitStatus.Done;
    }

    private static void Write(EmptyTables tables, string path)
    {
        if (!path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            WholeFiles.WriteFolder(path, Report.Files(tables));
            return;
        }

        // A workbook of that name is most likely the same template, filled in.
        if (File.Exists(path))
        {
            throw UsageProblems.WouldOverwrite(path);
        }

        WholeFiles.WriteFile(path, stream => Report.Write(tables, ReportFormat.Xlsx, stream));
    }
}
