using System.CommandLine;
using TariffDsl.Cli.Output;
using TariffDsl.Data;
using TariffDsl.Evaluation;
using TariffDsl.Settlement;
using TariffDsl.Tables;

namespace TariffDsl.Cli.Options;

/// <summary>What a verb needs in order to work something out: <c>DATA</c>, <c>--rules</c> and the <see cref="RunFlags"/>.</summary>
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
    public string[] PackArguments(ParseResult parsed) =>
        _pack.Folder(parsed) is { IsBuiltIn: false, Path: not "." and var path } ? ["--rules", path] : [];

    /// <summary>Loads the pack and the data, then does the work, showing progress on a terminal if it takes long.</summary>
    public T Use<T>(
        ParseResult parsed,
        Terminal terminal,
        Func<DataTables, RunOptions, T> work,
        bool settles = false,
        string[]? paths = null
    )
    {
        var options = _flags.Read(parsed);
        Calculation.ParsePeriod(options.Period);
        using var progress = terminal.StartProgress();
        var pack = _pack.Folder(parsed).Load();
        if (settles)
        {
            Settler.Prepare(pack, options);
        }

        var data = DataLoader.Load(pack, Wildcards.Expand(paths ?? DataPaths(parsed)), fraction =>
            progress.Show("Reading data", fraction)
        );
        progress.Show("Working", 0);
        try
        {
            return work(data, options with { Progress = fraction => progress.Show("Working", fraction) });
        }
        catch (TariffException refusal)
        {
            // A misspelt column is the likeliest cause of missing data, so its warning must not be lost.
            throw new TariffException([.. data.Notices, .. refusal.Diagnostics]);
        }
    }
}
