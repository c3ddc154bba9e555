using System.CommandLine;

namespace TariffDsl.Cli;

/// <summary>The wording of problems with the command line itself, and with the machine (TD050x).</summary>
internal static class UsageProblems
{
    public static TariffException BadUsage(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (parsed.UnmatchedTokens.Count == 0)
        {
            var complaints = parsed.Errors.Select(error => OnOneLine(error.Message));
            return Error("TD0500", string.Join(' ', complaints), SeeHelp(command));
        }

        var stray = parsed.UnmatchedTokens[0];
        var kind = command is RootCommand ? "command" : "argument";
        var known = command.Subcommands.Select(verb => verb.Name).Concat(OptionNames(command));
        return Error("TD0500", $"unknown {kind} '{stray}'", MessageText.Suggest(stray, known, SeeHelp(command)));
    }

    public static TariffException UnknownOption(string text, Command command) =>
        Error("TD0500", $"unknown option '{text}'", MessageText.Suggest(text, OptionNames(command), SeeHelp(command)));

    public static TariffException BadValue(string option, string text, string remedy) =>
        Error("TD0501", $"'{text}' does not fit {option}", remedy);

    public static TariffException Needs(string what, string remedy) => Error("TD0502", $"this needs {what}", remedy);

    public static TariffException FolderNotEmpty(string path) =>
        Error("TD0503", $"'{path}' already exists and is not an empty folder", "name a new folder");

    public static TariffException CannotWrite(string path, Exception failure)
    {
        var reason = failure is DirectoryNotFoundException ? "its folder does not exist" : failure.Message;
        return Error("TD0504", $"cannot write '{path}': {reason}", "whatever was there before is unchanged");
    }

    public static Diagnostic FileSystem(Exception failure) => new(Severity.Error, "TD0504", failure.Message);

    public static Diagnostic OutOfMemory() =>
        new(Severity.Error, "TD0505", "out of memory", Remedy: "settle a shorter period from less data");

    public static Diagnostic Fault(Exception failure) =>
        new(
            Severity.Error,
            "TD0506",
            $"a fault in the tool itself: {failure.GetType().Name}: {failure.Message}",
            Remedy: "please report it, with the command and the files"
        );

    public static TariffException ReservedName(string path) =>
        Error("TD0509", $"cannot write '{path}': Windows keeps that name for a device", "choose another name");

    public static TariffException InUse(string path) =>
        Error(
            "TD0510",
            $"cannot replace '{path}': it is open in another program, or is read-only",
            "close it, or name another file; it is unchanged"
        );

    public static TariffException ImportStopped() =>
        Error("TD0816", "the import was stopped", "the packs written so far are whole; run it again to add the rest");

    public static TariffException WouldOverwrite(string path) =>
        Error("TD0557", $"'{path}' already exists, and may hold data", "name a new file, or remove that one");

    public static TariffException ReplacesBilled(string path) =>
        Error(
            "TD0929",
            $"--out would replace '{path}', which records what was billed",
            "name a new file for each round"
        );

    public static TariffException AmendsBuiltIn(string pack) =>
        Error(
            "TD1032",
            $"the pack {pack} is built in, and is never changed",
            $"copy it with 'tariff init my-tariff --from {pack}', and add --rules my-tariff"
        );

    private static IEnumerable<string> OptionNames(Command command) => command.Options.Select(option => option.Name);

    private static string SeeHelp(Command command) =>
        command is RootCommand ? "see 'tariff --help'" : $"see 'tariff {command.Name} --help'";

    private static string OnOneLine(string text) =>
        string.Join(' ', text.Split(['\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries));

    private static TariffException Error(string code, string message, string remedy) =>
        new(new Diagnostic(Severity.Error, code, message, Remedy: remedy));
}
