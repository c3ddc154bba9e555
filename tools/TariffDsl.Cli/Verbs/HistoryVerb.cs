using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class HistoryVerb : Verb
{
    private readonly Argument<string?> _section;
    private readonly PackOptions _pack;
    private readonly OutputOptions _output;

    public HistoryVerb()
        : base(
            "history",
            "List the versions of a pack or a section, with their dates and sources.",
            "tariff history 2.1 --format csv"
        )
    {
        _section = Declare(
            new Argument<string?>("SECTION")
            {
                Description = "Only this section and those under it.",
                Arity = ArgumentArity.ZeroOrOne,
            }
        );
        _pack = new PackOptions(this);
        _output = new OutputOptions(this, "table", "csv", "json");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var history = _pack.Folder(parsed).LoadRules().History(parsed.GetValue(_section));
        output.WriteReport((format, stream) => Report.Write(history, format, stream));
        return ExitStatus.Done;
    }
}
