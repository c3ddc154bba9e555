using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class FmtVerb : Verb
{
    private readonly PackOptions _pack;
    private readonly Option<bool> _check;

    public FmtVerb()
        : base("fmt", "Give the rule files one layout. Comments and meaning are kept.", "tariff fmt --rules my-tariff/")
    {
        _pack = new PackOptions(this);
        _check = Declare(
            new Option<bool>("--check") { Description = "Write nothing, and exit with 1 if a file would change." }
        );
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var folder = _pack.Folder(parsed);
        var onlyChecks = parsed.GetValue(_check);
        if (!onlyChecks && PackFolder.BuiltInAt(folder.Path) is not null)
        {
            throw new TariffException(BuiltInIsKept(folder));
        }

        var pack = RuleFormatter.FormatPack(folder.Path, folder.ShownAs);

        terminal.Report(pack.Diagnostics);
        foreach (var file in pack.Changes)
        {
            if (!onlyChecks)
            {
                WholeFiles.WriteFile(file.Path, stream => stream.Write(file.Content.Span));
            }

            terminal.Write(writer => writer.WriteLine(Report.Printable(file.ShownAs)));
        }

        terminal.Say(Summary(pack, onlyChecks));
        if (pack.Diagnostics.Count > 0)
        {
            return ExitStatus.Refused;
        }

        return onlyChecks && pack.Changes.Count > 0 ? ExitStatus.Differs : ExitStatus.Done;
    }

    private static string Summary(FormattedPack pack, bool onlyChecks)
    {
        var share = $"{pack.Changes.Count} of {MessageText.Count(pack.FileCount, "file")}";
        var changed = onlyChecks ? $"{share} would change" : $"{share} changed";
        var left = pack.Diagnostics.Select(problem => problem.Location?.File).Distinct().Count();
        return left == 0 ? $"{changed}." : $"{changed}; {left} could not be formatted.";
    }

    private static Diagnostic BuiltInIsKept(PackFolder folder) =>
        new(
            Severity.Error,
            "TD1041",
            $"'{folder.ShownAs}' is a built-in pack, which is never rewritten",
            Remedy: "name your own pack's folder with --rules; 'tariff init --from' makes a copy of a built-in one"
        );
}
