using System.CommandLine;

namespace TariffDsl.Cli;

/// <summary>The wording of problems with the command line itself, and with the machine (TD050x).</summary>
internal static class UsageProblems
{
    public static TariffException BadUsage(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var known = command.Subcommands.Select(verb => verb.Name).Concat(command.Options.Select(option => option.Name));
        var help = $"see 'tariff {(command is RootCommand ? "" : command.Name + " ")}--help'";
        return parsed.UnmatchedTokens is [var stray, ..]
            ? Error(
                "TD0500",
                $"unknown {(command is RootCommand ? "command" : "argument")} '{stray}'",
                Diagnostics.Spelling.Suggest(stray, known, help)
            )
            : Error(
                "TD0500",
                string.Join(
                    ' ',
                    parsed.Errors.Select(error =>
                        string.Join(' ', error.Message.Split(['\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries))
                    )
                ),
                help
            );
    }

    public static TariffException UnknownOption(string text, Command command) =>
        Error(
            "TD0500",
            $"unknown option '{text}'",
            Diagnostics.Spelling.Suggest(
                text,
                command.Options.Select(option => option.Name),
                $"see 'tariff {command.Name} --help'"
            )
        );

    public static TariffException BadValue(string option, string text, string remedy) =>
        Error("TD0501", $"'{text}' does not fit {option}", remedy);

    public static TariffException Needs(string what, string remedy) => Error("TD0502", $"this needs {what}", remedy);

    public static TariffException FolderNotEmpty(string path) =>
        Error("TD0503", $"'{path}' already exists and is not an empty folder", "name a new folder");

    public static TariffException CannotWrite(string path, Exception failure) =>
        Error(
            "TD0504",
            $"cannot write '{path}': {(failure is DirectoryNotFoundException ? "its folder does not exist" : failure.Message)}",
            "whatever was there before is unchanged"
        );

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

    public static Diagnostic NotOnInvoice(int parties, string partyName) =>
        new(
            Severity.Note,
            "TD0507",
            $"not compared, being nowhere on the invoice: {Diagnostics.Numbers.Count(parties, $"other {partyName}")}"
        );

    public static TariffException NoCases(string folder, string? filter) =>
        Error(
            "TD0508",
            $"there are no golden cases{(filter is null ? "" : $" that match '{filter}'")} in {folder}",
            "a case is a folder with a case.yaml"
        );

    public static TariffException ReservedName(string path) =>
        Error("TD0509", $"cannot write '{path}': Windows keeps that name for a device", "choose another name");

    public static TariffException InUse(string path) =>
        Error(
            "TD0510",
            $"cannot replace '{path}': it is open in another program, or is read-only",
            "close it, or name another file; it is unchanged"
        );

    private static TariffException Error(string code, string message, string remedy) =>
        new(new Diagnostic(Severity.Error, code, message, Remedy: remedy));
}
