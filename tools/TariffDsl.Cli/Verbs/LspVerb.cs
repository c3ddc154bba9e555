using System.CommandLine;
using TariffDsl.Cli.Output;
using TariffDsl.LanguageServer;
using TariffDsl.Scripting;

namespace TariffDsl.Cli.Verbs;

internal sealed class LspVerb : Verb
{
    public LspVerb()
        : base("lsp", "Serve an editor over standard input and output, as a language server.", "tariff lsp")
    {
        // Many editors pass this unasked.
        Add(new Option<bool>("--stdio") { Hidden = true });
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        using var input = Console.OpenStandardInput();
        var status = ExitStatus.Done;
        terminal.WriteBytes(output =>
            status = EditorService.ServeAsync(input, output, CSharpFunctions.Compiler).GetAwaiter().GetResult()
        );
        return status;
    }
}
