using System.CommandLine;
using NodaTime;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Cli.Sides;
using TariffDsl.Comparison;
using TariffDsl.Data;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Diff;
using TariffDsl.Reports.Html;

namespace TariffDsl.Cli.Verbs;

internal sealed class DiffVerb : Verb
{
    private const string SideForms = "DATE, DIR, git:REV, DIR@DATE or git:REV@DATE.";

    private readonly IClock _clock;
    private readonly Argument<string> _old;
    private readonly Argument<string> _new;
    private readonly Option<string[]> _data;
    private readonly Option<bool> _exitCode;
    private readonly RunFlags _flags;
    private readonly PackOptions _pack;
    private readonly OutputOptions _output;

    /// <param name="clock">Says which edits are retroactive.</param>
    public DiffVerb(IClock clock)
        : base(
            "diff",
            "Show what changed between two dates, folders or git revisions, and whom it costs.",
            "tariff diff git:main my-tariff/ --data data/ --period 2030-11"
        )
    {
        _clock = clock;
        _old = Declare(new Argument<string>("OLD") { Description = SideForms });
        _new = Declare(new Argument<string>("NEW") { Description = SideForms });
        _data = Declare(
            new Option<string[]>("--data")
            {
                HelpName = "DIR",
                Description = "Settle this data under both sides, for --period. May be repeated.",
            }
        );
        _flags = new RunFlags(this, periodIsRequired: false, "--as-of", "--set");
        _exitCode = Declare(
            new Option<bool>("--exit-code") { Description = "Exit with 1 if there is any change, as git diff does." }
        );
        _pack = new PackOptions(this);
        _output = new OutputOptions(this, "table", "text", "markdown", "html", "json", "csv");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal);
        var paths = parsed.GetValue(_data) ?? [];
        var options = ReadRun(parsed, paths);
        var (old, @new) = new SideReader(_pack.Folder(parsed)).Read(
            parsed.GetRequiredValue(_old),
            parsed.GetRequiredValue(_new)
        );
        var diff = PackComparer.Compare(old, @new, @new.Pack.Calendar.Today(_clock));
        var impact = options is null ? null : Settle(diff, paths, options, terminal);
        switch (output.Format)
        {
            case "json":
                output.WriteBytes(stream => DiffData.WriteJson(stream, diff, impact));
                break;
            case "csv":
                output.Write(impact?.ForFiles() ?? DiffData.GridOf(diff));
                break;
            case "markdown":
                output.Write(writer => DiffMarkdown.Write(writer, diff, impact));
                break;
            case "html":
                output.Write(writer => RedlinePage.Write(writer, diff, impact));
                break;
            default:
                output.Write(writer => DiffText.Write(writer, diff, impact));
                break;
        }

        terminal.Report(impact?.Notices ?? []);
        return parsed.GetValue(_exitCode) && diff.Changes.Count > 0 ? ExitStatus.Differs : ExitStatus.Done;
    }

    private RunOptions? ReadRun(ParseResult parsed, string[] paths)
    {
        if (paths.Length == 0)
        {
            // These shape the impact alone, and must not seem to have narrowed the changes.
            return
                Options.FirstOrDefault(option =>
                    option.Name is "--period" or "--only" or "--where" or "--billing"
                    && parsed.GetResult(option) is not null
                )
                    is { } stray
                ? throw UsageProblems.Needs(
                    $"data for {stray.Name} to apply to",
                    "add --data DIR and --period to see the impact"
                )
                : null;
        }

        var options = _flags.Read(parsed);
        Calculation.ParsePeriod(options.Period);
        return options;
    }

    private static Impact Settle(PackDiff diff, string[] paths, RunOptions options, Terminal terminal)
    {
        using var progress = terminal.StartProgress();
        return ImpactSettler.Settle(
            diff,
            pack => DataLoader.Load(pack, Wildcards.Expand(paths), fraction => progress.Show("Reading data", fraction)),
            options with
            {
                Progress = progress.Stage("Working"),
            }
        );
    }
}
