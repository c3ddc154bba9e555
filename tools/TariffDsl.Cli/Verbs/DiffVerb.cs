using System.CommandLine;
using NodaTime;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class DiffVerb : Verb
{
    private const string SideForms = "DATE, DIR, git:REV, DIR@DATE or git:REV@DATE.";

    private static readonly string[] ImpactFlags = ["--period", "--only", "--where", "--billing", "--cycles"];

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
        var run = ReadRun(parsed, paths);
        var comparison = Compare(parsed);
        if (run is not null)
        {
            var cycles = _flags.ReadCycles(parsed, comparison.After);
            comparison = WithImpact(comparison, paths, run with { Cycles = cycles }, terminal);
        }

        output.WriteReport((format, stream) => Report.Write(comparison, format, stream));
        terminal.Report(comparison.Impact?.Notices ?? []);
        return parsed.GetValue(_exitCode) && comparison.Changes.Count > 0 ? ExitStatus.Differs : ExitStatus.Done;
    }

    private static RuleComparison WithImpact(
        RuleComparison comparison,
        string[] paths,
        RunOptions run,
        Terminal terminal
    )
    {
        using var progress = terminal.StartProgress();
        var reading = new ReadOptions { Cycles = run.Cycles, Progress = progress.Stage("Reading data") };
        var working = run with { Progress = progress.Stage("Working") };
        return comparison.WithImpact(pack => pack.ReadData(Wildcards.Expand(paths), reading), working);
    }

    private RuleComparison Compare(ParseResult parsed)
    {
        var pack = _pack.Folder(parsed);
        var options = new CompareOptions
        {
            Folder = pack.Path,
            OriginalPath = pack.IsBuiltIn ? pack.ShownAs : null,
            Clock = _clock,
        };
        return RuleComparison.Between(parsed.GetRequiredValue(_old), parsed.GetRequiredValue(_new), options);
    }

    /// <summary>Null if no impact is asked for.</summary>
    private RunOptions? ReadRun(ParseResult parsed, string[] paths)
    {
        if (paths.Length == 0)
        {
            RefuseImpactFlags(parsed);
            return null;
        }

        var options = _flags.Read(parsed);
        Notation.RequirePeriod(options.Period);
        return options;
    }

    // These shape the impact alone, and must not seem to have narrowed the changes.
    private void RefuseImpactFlags(ParseResult parsed)
    {
        var given = Options.Where(option => parsed.GetResult(option) is not null).Select(option => option.Name);
        if (given.FirstOrDefault(name => ImpactFlags.Contains(name)) is { } stray)
        {
            throw UsageProblems.Needs($"data for {stray} to apply to", "add --data DIR and --period to see the impact");
        }
    }
}
