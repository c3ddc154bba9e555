using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using TariffDsl.Cli.Output;
using TariffDsl.Cli.Verbs;

namespace TariffDsl.Cli;

/// <summary>
/// The <c>tariff</c> command: picks a verb, runs it, and turns whatever goes wrong into a message and an exit status.
/// </summary>
internal static class CommandLine
{
    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        // An argument that starts with @ is a name, never a file of further arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var isBare = arguments.Count == 0;
        var parsed = VerbsFor(arguments).Parse(isBare ? ["--help"] : arguments, configuration);
        try
        {
            return parsed.Action switch
            {
                ParseErrorAction => throw UsageProblems.BadUsage(parsed),
                null => ((Verb)parsed.CommandResult.Command).Invoke(parsed, terminal),
                _ => ShowHelpOrVersion(parsed, terminal, isBare ? ExitStatus.Refused : ExitStatus.Done),
            };
        }
        catch (Exception failure)
        {
            terminal.Report(MessagesFor(failure));
            return ExitStatus.Refused;
        }
    }

    private static RootCommand VerbsFor(IReadOnlyList<string> arguments)
    {
        var root = new RootCommand("Settles utility tariffs from dated rule files, to the cent.");

        // Setting up twenty other verbs would delay every run.
        List<Verb> verbs = arguments is [RunVerb.Word, ..] ? [new RunVerb()] : AllVerbs();
        verbs.ForEach(root.Add);
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExample((SynchronousCommandLineAction)help.Action!);
        return root;
    }

    private static List<Verb> AllVerbs() =>
        [
            new RunVerb(),
            new CompareVerb(),
            new EvalVerb(),
            new ExplainVerb(),
            new CheckVerb(),
            new FmtVerb(),
            new AmendVerb(),
            new TestVerb(),
            new ReconcileVerb(),
            new ResettleVerb(),
            new VerifyVerb(),
            new ExtractVerb(),
            new InitVerb(),
            new ImportVerb(),
            new ServeVerb(),
            new LspVerb(),
            new TemplateVerb(),
            new ExportVerb(),
            new DiffVerb(NodaTime.SystemClock.Instance),
            new HistoryVerb(),
            new DocsVerb(),
        ];

    private static IReadOnlyList<Diagnostic> MessagesFor(Exception failure) =>
        failure switch
        {
            TariffException refusal => refusal.Diagnostics,
            IOException or UnauthorizedAccessException => [UsageProblems.FileSystem(failure)],
            OutOfMemoryException => [UsageProblems.OutOfMemory()],
            _ => [UsageProblems.Fault(failure)],
        };

    private static int ShowHelpOrVersion(ParseResult parsed, Terminal terminal, int status)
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
