using System.CommandLine;
using TariffDsl.Cli.Output;

namespace TariffDsl.Cli.Verbs;

/// <summary>One of the tool's commands. A refusal is a <see cref="TariffException"/>, which <see cref="CommandLine"/> prints.</summary>
internal abstract class Verb(string name, string description, string example) : Command(name, description)
{
    /// <summary>A whole command line, shown at the end of the verb's help.</summary>
    public string Example => example;

    public int Invoke(ParseResult parsed, Terminal terminal)
    {
        // An argument that takes several values would otherwise swallow a misspelt option as a file's name.
        var values = Arguments
            .SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value);
        return
            values.FirstOrDefault(value => value.StartsWith("--", StringComparison.Ordinal)) is { } stray
            && parsed.Tokens.All(token => token.Value != "--")
            ? throw UsageProblems.UnknownOption(stray, this)
            : Run(parsed, terminal);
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
}
