using System.CommandLine;
using System.CommandLine.Parsing;
using TariffDsl.Cli.Output;

namespace TariffDsl.Cli.Options;

/// <summary>What a verb works from: <c>DATA</c>, <c>--corrections</c>, <c>--rules</c> and the <see cref="RunFlags"/>.</summary>
internal sealed class RunInputs
{
    private readonly Argument<string[]> _data = new("DATA") { Description = "Folders or files of period data." };
    private readonly Option<string[]> _corrections = new("--corrections")
    {
        HelpName = "DATA",
        Description = "Folders or files of rows that replace those of DATA, or add to it. Put it after DATA.",
        Arity = ArgumentArity.OneOrMore,
        AllowMultipleArgumentsPerToken = true,
    };
    private readonly PackOptions _pack;
    private readonly RunFlags _flags;

    public RunInputs(Command command, bool dataIsRequired, params string[] without)
    {
        _data.Arity = dataIsRequired ? ArgumentArity.OneOrMore : ArgumentArity.ZeroOrMore;
        command.Add(_data);
        _corrections.Validators.Add(RequireData);
        command.Add(_corrections);
        _flags = new RunFlags(command, periodIsRequired: true, without);
        _pack = new PackOptions(command);
    }

    public string[] DataPaths(ParseResult parsed) => parsed.GetValue(_data) ?? [];

    public string[] CorrectionPaths(ParseResult parsed) => parsed.GetValue(_corrections) ?? [];

    /// <summary>The arguments that pick the same data again, with its corrections. Only flags may follow them.</summary>
    public string[] DataArguments(ParseResult parsed) =>
        [.. DataPaths(parsed), .. CorrectionPaths(parsed).SelectMany(path => new[] { _corrections.Name, path })];

    /// <summary>The arguments that pick the same pack again.</summary>
    public string[] PackArguments(ParseResult parsed)
    {
        var folder = _pack.Folder(parsed);
        var isFoundUnasked = folder == PackFolder.BuiltIn().FirstOrDefault() || folder.Path == ".";
        return isFoundUnasked ? [] : ["--rules", folder.IsBuiltIn ? folder.Name : folder.Path];
    }

    /// <summary>The same inputs, for a run that is to be recorded.</summary>
    public RunToRecord ToRecord(ParseResult parsed, Progress progress)
    {
        var folder = _pack.Folder(parsed);
        var options = _flags.Read(parsed) with { Progress = progress.Stage("Working") };
        return new RunToRecord(folder.Path, DataPaths(parsed), options)
        {
            RulesAreBuiltIn = folder.IsBuiltIn,
            RulesShownAs = folder.ShownAs,
            CyclesPath = _flags.CyclesPath(parsed),
            Corrections = CorrectionPaths(parsed),
            ReadingProgress = progress.Stage("Reading data"),
        };
    }

    /// <summary>Loads the pack and the data, then does the job, showing progress if it takes long.</summary>
    public T Use<T>(
        ParseResult parsed,
        Terminal terminal,
        Func<RulePack, PeriodData, RunOptions, T> job,
        bool settles = false,
        string[]? paths = null
    ) => UseBoth(parsed, terminal, (pack, _, data, options) => job(pack, data, options), settles, paths);

    /// <summary>As <see cref="Use"/>, for a job that takes the data first without its corrections, then with them.</summary>
    public T UseBoth<T>(
        ParseResult parsed,
        Terminal terminal,
        Func<RulePack, PeriodData, PeriodData, RunOptions, T> job,
        bool settles = false,
        string[]? paths = null
    )
    {
        var options = _flags.Read(parsed);
        Notation.RequirePeriod(options.Period);
        using var progress = terminal.StartProgress();
        var pack = _pack.Folder(parsed).LoadRules();
        options = options with { Cycles = _flags.ReadCycles(parsed, pack) };
        if (settles)
        {
            pack.Validate(options);
        }

        var files = Wildcards.Expand(paths ?? DataPaths(parsed));
        var reading = new ReadOptions { Cycles = options.Cycles, Progress = progress.Stage("Reading data") };
        var corrections = Wildcards.Expand(CorrectionPaths(parsed));
        var uncorrected = pack.ReadData(files, reading with { PassOver = corrections });
        var data = pack.Correct(
            uncorrected,
            corrections,
            new ReadOptions { Cycles = options.Cycles, PassOver = files }
        );
        if (settles)
        {
            // Reading keeps every core busy, but planning the run leaves one to spare.
            pack.Prepare(options);
        }

        var working = progress.Stage("Working");
        working.Report(0);
        try
        {
            return job(pack, uncorrected, data, options with { Progress = working });
        }
        catch (TariffException refusal)
        {
            // A misspelt column is the likeliest cause of missing data, so its warning must not be lost.
            throw new TariffException([.. data.Notices, .. refusal.Diagnostics]);
        }
    }

    private void RequireData(OptionResult corrections)
    {
        if (corrections.GetResult(_data) is not { Tokens.Count: > 0 })
        {
            corrections.AddError($"Name DATA before {_corrections.Name}, which takes every path that follows it.");
        }
    }
}
