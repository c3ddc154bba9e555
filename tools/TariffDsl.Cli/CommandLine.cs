using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using TariffDsl.Cli.Output;
using TariffDsl.Cli.Verbs;

namespace TariffDsl.Cli;

/// <summary>The <c>tariff</c> command: picks a verb, runs it, and turns whatever goes wrong into a message and an exit status.</summary>
internal static class CommandLine
{
    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var root = new RootCommand("Settles utility tariffs from dated rule files, to the cent.")
        {
            new RunVerb(),
            new EvalVerb(),
            new ExplainVerb(),
            new CheckVerb(),
            new TestVerb(),
            new ReconcileVerb(),
            new ExtractVerb(),
            new InitVerb(),
            new LspVerb(),
            new TemplateVerb(),
            new ExportVerb(),
            new DiffVerb(NodaTime.SystemClock.Instance),
            new HistoryVerb(),
            new DocsVerb(),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExample((SynchronousCommandLineAction)help.Action!);

        // An argument that starts with @ is a name, never a file of further arguments.
        var parsed = root.Parse(
            arguments.Count == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        try
        {
            return parsed.Action switch
            {
                ParseErrorAction => throw UsageProblems.BadUsage(parsed),
                null => ((Verb)parsed.CommandResult.Command).Invoke(parsed, terminal),
                _ => Output(parsed, terminal, arguments.Count == 0 ? ExitStatus.Refused : ExitStatus.Done),
            };
        }
        catch (Exception failure)
        {
            terminal.Report(
                failure switch
                {
                    TariffException refusal => refusal.Diagnostics,
                    IOException or UnauthorizedAccessException => [UsageProblems.FileSystem(failure)],
                    OutOfMemoryException => [UsageProblems.OutOfMemory()],
                    _ => [UsageProblems.Fault(failure)],
                }
            );
            return ExitStatus.Refused;
        }
    }

    private static int Output(ParseResult parsed, Terminal terminal, int status)
    {
        terminal.Write(writer => parsed.Invoke(new InvocationConfiguration { Output = writer, Error = writer }));
        return status;
    }

    private sealed class HelpWithExample(SynchronousCommandLineAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var status = standard.Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.WriteLine(
                parseResult.CommandResult.Command is Verb verb
                    ? $"Example:\n  {verb.Example}"
                    : "Each command's --help has an example."
            );
            return status;
        }
    }
}

internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>A test failed, or a comparison found a difference.</summary>
    public const int Differs = 1;

    /// <summary>Bad usage, rules or data.</summary>
    public const int Refused = 2;
}
