using System.CommandLine;
using System.IO.Enumeration;
using TariffDsl.Cli.Golden;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Compilation;
using TariffDsl.Evaluation;
using TariffDsl.Rules;

namespace TariffDsl.Cli.Verbs;

internal sealed class TestVerb : Verb
{
    // An editor's save is often several events in a row.
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(150);

    private readonly PackOptions _pack;
    private readonly Option<string> _filter;
    private readonly Option<bool> _update;
    private readonly Option<bool> _coverage;
    private readonly Option<bool> _watch;
    private readonly ScriptsOption _scripts;
    private readonly OutputOptions _output;

    public TestVerb()
        : base("test", "Run the pack's golden cases.", "tariff test --rules my-tariff/ --filter weekly --coverage")
    {
        _pack = new PackOptions(this);
        _filter = Declare(
            new Option<string>("--filter")
            {
                HelpName = "TEXT",
                Description = "Only cases whose path holds this text; * stands for anything.",
            }
        );
        _update = Declare(
            new Option<bool>("--update")
            {
                Description = "Rewrite the expected files that differ. Review them before you commit.",
            }
        );
        _coverage = Declare(
            new Option<bool>("--coverage")
            {
                Description = "List the rules, versions and branches that no case reaches.",
            }
        );
        _watch = Declare(
            new Option<bool>("--watch")
            {
                Description = "Run again whenever a file of the pack is saved, until Ctrl-C.",
            }
        );
        _scripts = new ScriptsOption(this);
        _output = new OutputOptions(this, "table", "csv", "json", "junit");
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var (folder, output) = (_pack.Folder(parsed), _output.Read(parsed, terminal));
        if (parsed.GetValue(_update) && (folder.IsBuiltIn || parsed.GetValue(_watch)))
        {
            throw folder.IsBuiltIn
                ? UsageProblems.Needs("a pack of your own to update", "add --rules DIR")
                : UsageProblems.Needs(
                    "either --update or --watch",
                    "updating on every save would approve every change unseen"
                );
        }

        return parsed.GetValue(_watch) && Directory.Exists(folder.Path)
            ? Watch(folder.Path, output, () => RunOnce(parsed, folder, output))
            : RunOnce(parsed, folder, output);
    }

    private static int Watch(string folder, Destination output, Func<int> run)
    {
        using var saved = new AutoResetEvent(initialState: true);
        using var watcher = new FileSystemWatcher(folder) { IncludeSubdirectories = true };
        watcher.Changed += OnChange;
        watcher.Created += OnChange;
        watcher.Deleted += OnChange;
        watcher.Renamed += OnChange;
        watcher.EnableRaisingEvents = true;
        while (saved.WaitOne())
        {
            while (saved.WaitOne(Quiet)) { }

            try
            {
                run();
            }
            catch (TariffException refusal)
            {
                output.Terminal.Report(refusal.Diagnostics);
            }

            output.Terminal.Say($"\nWatching {folder}; Ctrl-C stops.");
        }

        return ExitStatus.Done;

        // Hidden files are editors' and git's own, and the report itself may be written inside the pack.
        void OnChange(object sender, FileSystemEventArgs change)
        {
            if (
                !change.Name!.Split('/', '\\').Any(part => part.StartsWith('.'))
                && Path.GetFullPath(change.FullPath) != Path.GetFullPath(output.Path ?? ".")
                && !Directory.Exists(change.FullPath)
            )
            {
                saved.Set();
            }
        }
    }

    private int RunOnce(ParseResult parsed, PackFolder folder, Destination output)
    {
        var (pack, filter) = (folder.Load(), parsed.GetValue(_filter)?.Replace('\\', '/'));
        var tests = folder.Path == "." ? PackSource.TestsFolder : Path.Combine(folder.Path, PackSource.TestsFolder);
        var names = GoldenCase.Find(tests).FindAll(name => FileSystemName.MatchesSimpleExpression($"*{filter}*", name));
        if (names.Count == 0)
        {
            throw UsageProblems.NoCases(tests, filter);
        }

        var coverage = parsed.GetValue(_coverage) ? new Coverage(pack) : null;
        var runner = new GoldenRunner(pack, tests)
        {
            Functions = _scripts.Compiler(parsed),
            Coverage = coverage,
            Updates = parsed.GetValue(_update),
        };
        var report = new TestReport(pack.Name, Calculation.RunEach(names, runner.Run), coverage?.Report());
        switch (output.Format)
        {
            case "json":
                output.WriteBytes(report.WriteJson);
                break;
            case "csv":
                output.Write(report.ToGrid());
                break;
            default:
                output.Write(output.Format == "junit" ? report.WriteJUnit : report.WriteText);
                break;
        }

        return report.Failed > 0 ? ExitStatus.Differs : ExitStatus.Done;
    }
}
