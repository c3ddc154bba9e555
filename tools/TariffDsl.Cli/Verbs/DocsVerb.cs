using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports.Html;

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
        var (pack, folder) = (_pack.Folder(parsed).Load(), parsed.GetRequiredValue(_out));
        if (Directory.Exists(folder))
        {
            WriteInto(folder);
        }
        else
        {
            WholeFiles.WriteFolder(folder, WriteInto);
        }

        terminal.Say($"Wrote {Path.Combine(folder, FileName)}.");
        return ExitStatus.Done;

        void WriteInto(string target) =>
            WholeFiles.WriteTextFile(Path.Combine(target, FileName), writer => BookPage.Write(writer, pack));
    }
}
