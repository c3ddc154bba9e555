using System.CommandLine;
using System.Runtime.InteropServices;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class ImportVerb : Verb
{
    private readonly Argument<string[]> _sources;
    private readonly Option<string> _out;
    private readonly Option<string> _timeZone;
    private readonly Option<bool> _join;
    private readonly Option<bool> _force;
    private readonly Option<string> _format;

    public ImportVerb()
        : base(
            "import",
            "Turn records of OpenEI's Utility Rate Database into packs.",
            "tariff import urdb records.zip --out packs --time-zone America/Denver"
        )
    {
        Declare(new Argument<string>("KIND") { Description = "The kind of record." }).AcceptOnlyFromAmong("urdb");
        _sources = Declare(
            new Argument<string[]>("SOURCE") { Description = "JSON files of records, or folders or zips of them." }
        );
        _out = Declare(
            new Option<string>("--out")
            {
                HelpName = "DIR",
                Description = "Each pack is written to DIR/<label>, whole or not at all.",
            }
        );
        _timeZone = Declare(
            new Option<string>("--time-zone")
            {
                HelpName = "ZONE",
                Description = "The IANA zone of the tariffs' hours, which records do not state.",
            }
        );
        _join = Declare(
            new Option<bool>("--join")
            {
                Description = "Write records that supersede one another as versions of one pack.",
            }
        );
        _force = Declare(
            new Option<bool>("--force") { Description = "Replace the rules of a pack that is there and differs." }
        );
        _format = Declare(
            new Option<string>("--format") { Description = "By default table; csv and json list every record." }
        );
        _format.AcceptOnlyFromAmong("table", "csv", "json");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var result = Import(ReadOptions(parsed), terminal);
        var format = parsed.GetValue(_format) switch
        {
            "csv" => ReportFormat.Csv,
            "json" => ReportFormat.Json,
            _ => ReportFormat.Text,
        };
        terminal.Report([.. result.Refused.Select(record => record.Reason), .. result.Notices]);
        terminal.WriteBytes(stream => Report.Write(result, format, stream));
        return result.Packs.Count > 0 ? ExitStatus.Done : ExitStatus.Refused;
    }

    // Ctrl-C lets the packs in hand be finished, so that nothing half-written is left.
    private static ImportResult Import(ImportOptions options, Terminal terminal)
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var progress = terminal.StartProgress();
        progress.Show("Reading records", 0);
        try
        {
            return TariffImport.FromUrdb(
                options with
                {
                    Progress = progress.Stage("Writing packs"),
                    Cancellation = stop.Token,
                }
            );
        }
        catch (OperationCanceledException)
        {
            throw UsageProblems.ImportStopped();
        }

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }
    }

    private ImportOptions ReadOptions(ParseResult parsed)
    {
        if (parsed.GetValue(_sources) is not [_, ..] sources)
        {
            throw UsageProblems.Needs("records", "name JSON files of them, or folders or zips");
        }

        var folder = parsed.GetValue(_out) ?? throw UsageProblems.Needs("a folder for the packs", "add --out DIR");
        var zone = parsed.GetValue(_timeZone)
            ?? throw UsageProblems.Needs(
                "a time zone, since records state none",
                "add the utility's, such as --time-zone America/Denver"
            );
        return new ImportOptions(Wildcards.Expand(sources), folder, zone)
        {
            Join = parsed.GetValue(_join),
            Force = parsed.GetValue(_force),
        };
    }
}
