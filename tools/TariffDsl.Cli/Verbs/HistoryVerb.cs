using System.CommandLine;
using TariffDsl.Binding;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Comparison;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Diff;
using TariffDsl.Reports.Plain;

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
        (_pack, _output) = (new PackOptions(this), new OutputOptions(this, "table", "csv", "json"));
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var (output, pack) = (_output.Read(parsed, terminal), _pack.Folder(parsed).Load());
        var entries = History.Of(pack, parsed.GetValue(_section) is { } id ? SectionsUnder(pack, id) : pack.Sections);
        switch (output.Format)
        {
            case "json":
                output.WriteBytes(stream =>
                    JsonReport.Write(stream, json => json.WriteRows("versions", HistoryReport.GridOf(entries)))
                );
                break;
            case "csv":
                output.Write(HistoryReport.GridOf(entries));
                break;
            default:
                output.Write(writer => HistoryReport.WriteText(writer, entries));
                break;
        }

        return ExitStatus.Done;
    }

    // The number on a statement line may lie under that of the file which holds it.
    private static List<Section> SectionsUnder(BoundPack pack, string id) =>
        pack.Sections.FindAll(section =>
            Section.IsWithin(section.Id, id)
            || pack.Lines.Exists(line => line.Section == section && Section.IsWithin(line.Id, id))
        )
            is [_, ..] found
            ? found
            : throw RequestProblems.Unknown("section", id, pack.Sections.Select(section => section.Id));
}
