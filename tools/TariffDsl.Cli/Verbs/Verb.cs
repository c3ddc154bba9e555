using System.CommandLine;
using TariffDsl.Cli.Output;

namespace TariffDsl.Cli.Verbs;

/// <summary>
/// One of the tool's commands: it reads its flags, makes one call of the library, and writes one report.
/// A refusal is a <see cref="TariffException"/>, which <see cref="CommandLine"/> prints.
/// </summary>
internal abstract class Verb(string name, string description, string example) : Command(name, description)
{
    /// <summary>A whole command line, shown at the end of the verb's help.</summary>
    public string Example => example;

    public int Invoke(ParseResult parsed, Terminal terminal)
    {
        RefuseMisspeltOptions(parsed);
        return Run(parsed, terminal);
    }

    /// <summary>Does the work, and returns an <see cref="ExitStatus"/>.</summary>
    protected abstract int Run(ParseResult parsed, Terminal terminal);

    protected Argument<T> Declare<T>(Argument<T> argument)
    {
        Add(argument);
        return argument;
    }

    protected Option<T> Declare<T>(Option<T> option)
    {
        Add(option);
        return option;
    }

    // An argument that takes several values would otherwise swallow a misspelt option as a file's name.
    private void RefuseMisspeltOptions(ParseResult parsed)
    {
        if (parsed.Tokens.Any(token => token.Value == "--"))
        {
            return;
        }

        var values = Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? []);
        var stray = values.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal));
        if (stray is not null)
        {
            throw UsageProblems.UnknownOption(stray.Value, this);
        }
    }
}
