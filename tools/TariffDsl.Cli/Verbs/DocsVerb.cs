using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class DocsVerb : Verb
{
    private const string FileName = "index.html";

    private readonly Option<string> _out;
    private readonly PackOptions _pack;

    public DocsVerb()
        : base(
            "docs",
            "Write the tariff as a book: one page of equations, definitions, readings and versions.",
            "tariff docs --out book/"
        )
    {
        _out = Declare(
            new Option<string>("--out")
            {
                HelpName = "DIR",
                Description = $"The folder for {FileName}. Nothing else in it is touched.",
                Required = true,
            }
        );
        _pack = new PackOptions(this);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var folder = parsed.GetRequiredValue(_out);

        var pack = _pack.Folder(parsed).LoadRules();

        var book = new ReportFile(FileName, stream => Report.Write(pack, ReportFormat.Html, stream));
        if (Directory.Exists(folder))
        {
            WholeFiles.WriteFile(Path.Combine(folder, book.Name), book.Write);
        }
        else
        {
            WholeFiles.WriteFolder(folder, [book]);
        }

        terminal.Say($"Wrote {Path.Combine(folder, FileName)}.");
        return ExitStatus.Done;
    }
}
