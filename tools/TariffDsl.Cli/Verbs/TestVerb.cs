using System.CommandLine;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

namespace TariffDsl.Cli.Verbs;

internal sealed class TestVerb : Verb
{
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
        var folder = _pack.Folder(parsed);
        var output = _output.Read(parsed, terminal);
        var options = ReadOptions(parsed, folder);
        var watches = parsed.GetValue(_watch);
        if (options.Update)
        {
            RequireSafeToUpdate(folder, watches);
        }

        return watches && Directory.Exists(folder.Path)
            ? Watch(folder, options, output)
            : RunOnce(folder, options, output);
    }

    private static void RequireSafeToUpdate(PackFolder folder, bool watches)
    {
        if (folder.IsBuiltIn)
        {
            throw UsageProblems.Needs("a pack of your own to update", "add --rules DIR");
        }

        if (watches)
        {
            throw UsageProblems.Needs(
                "either --update or --watch",
                "updating on every save would approve every change unseen"
            );
        }
    }

    private static int RunOnce(PackFolder folder, GoldenOptions options, Destination output)
    {
        var results = folder.LoadRules().Test(options);
        output.WriteReport((format, stream) => Report.Write(results, format, stream));
        return results.Failed > 0 ? ExitStatus.Differs : ExitStatus.Done;
    }

    /// <summary>Ends only with the process.</summary>
    private static int Watch(PackFolder folder, GoldenOptions options, Destination output)
    {
        using var watch = new FolderWatch(folder.Path, output.Path);
        while (true)
        {
            watch.WaitForSave();
            try
            {
                RunOnce(folder, options, output);
            }
            catch (TariffException refusal)
            {
                output.Terminal.Report(refusal.Diagnostics);
            }

            output.Terminal.Say($"\nWatching {folder.Path}; Ctrl-C stops.");
        }
    }

    private GoldenOptions ReadOptions(ParseResult parsed, PackFolder folder) =>
        GoldenOptions.ForPack(folder.Path) with
        {
            Filter = parsed.GetValue(_filter),
            Update = parsed.GetValue(_update),
            Coverage = parsed.GetValue(_coverage),
            Functions = _scripts.Compiler(parsed),
        };
}
