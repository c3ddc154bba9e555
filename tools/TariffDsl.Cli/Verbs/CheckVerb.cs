using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;
using TariffDsl.Scripting;

namespace TariffDsl.Cli.Verbs;

internal sealed class CheckVerb : Verb
{
    private readonly PackOptions _pack;
    private readonly OutputOptions _output;

    public CheckVerb()
        : base(
            "check",
            "Compile every version of every section, and report all that is wrong.",
            "tariff check --rules my-tariff/"
        )
    {
        _pack = new PackOptions(this);
        _output = new OutputOptions(this, "table", "json", "sarif");

        // Taken so that one set of flags serves every verb; checking never runs a function.
        Add(new Option<bool>(ScriptsOption.Name) { Hidden = true });
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var folder = _pack.Folder(parsed);
        var options = new CheckOptions { ShownAs = folder.ShownAs, Functions = CSharpFunctions.Compiler };

        var check = RulePack.Check(folder.Path, options);

        Show(check, output);
        return check.ErrorCount > 0 ? ExitStatus.Refused : ExitStatus.Done;
    }

    // As text, messages go to standard error like any others, and a pack with errors has no result.
    private static void Show(PackCheck check, Destination output)
    {
        if (output.Format == ReportFormat.Text)
        {
            output.Terminal.Report(check.Diagnostics);
            if (check.ErrorCount > 0)
            {
                output.Terminal.Say($"{check.Tally}.");
                return;
            }
        }

        output.WriteReport((format, stream) => Report.Write(check, format, stream));
    }
}
