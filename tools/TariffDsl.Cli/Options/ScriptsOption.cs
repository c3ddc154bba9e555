using System.CommandLine;
using TariffDsl.Scripting;

namespace TariffDsl.Cli.Options;

/// <summary><c>--allow-scripts</c>.</summary>
internal sealed class ScriptsOption
{
    public const string Name = "--allow-scripts";

    private readonly Option<bool> _allow = new(Name)
    {
        Description = "Let the pack's C# functions run, with all of your rights.",
    };

    public ScriptsOption(Command command) => command.Add(_allow);

    public FunctionCompiler? Compiler(ParseResult parsed) => parsed.GetValue(_allow) ? CSharpFunctions.Compiler : null;
}
