using System.CommandLine;
using TariffDsl.Cli.Output;

namespace TariffDsl.Cli.Options;

/// <summary>What a verb works from: <c>DATA</c>, <c>--rules</c> and the <see cref="RunFlags"/>.</summary>
internal sealed class RunInputs
{
    private readonly Argument<string[]> _data = new("DATA") { Description = "Folders or files of period data." };
    private readonly PackOptions _pack;
    private readonly RunFlags _flags;

    public RunInputs(Command command, bool dataIsRequired, params string[] without)
    {
        _data.Arity = dataIsRequired ? ArgumentArity.OneOrMore : ArgumentArity.ZeroOrMore;
        command.Add(_data);
        _flags = new RunFlags(command, periodIsRequired: true, without);
        _pack = new PackOptions(command);
    }

    public string[] DataPaths(ParseResult parsed) => parsed.GetValue(_data) ?? [];

    /// <summary>The arguments that pick the same pack again.</summary>
    public string[] PackArguments(ParseResult parsed)
    {
        var folder = _pack.Folder(parsed);
        var isFoundUnasked = folder.IsBuiltIn || folder.Path == ".";
        return isFoundUnasked ? [] : ["--rules", folder.Path];
    }

    /// <summary>Loads the pack and the data, then does the job, showing progress if it takes long.</summary>
    public T Use<T>(
        ParseResult parsed,
        Terminal terminal,
        Func<RulePack, PeriodData, RunOptions, T> job,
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
            pack.Prepare(options);
        }

        var files = Wildcards.Expand(paths ?? DataPaths(parsed));
        var reading = new ReadOptions { Cycles = options.Cycles, Progress = progress.Stage("Reading data") };
        var data = pack.ReadData(files, reading);
        var working = progress.Stage("Working");
        working.Report(0);
        try
        {
            return job(pack, data, options with { Progress = working });
        }
        catch (TariffException refusal)
        {
            // A misspelt column is the likeliest cause of missing data, so its warning must not be lost.
            throw new TariffException([.. data.Notices, .. refusal.Diagnostics]);
        }
    }
}
