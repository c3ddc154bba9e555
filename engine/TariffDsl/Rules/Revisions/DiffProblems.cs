namespace TariffDsl.Rules.Revisions;

/// <summary>The wording of every problem with a git revision, or a side of a comparison (TD053x).</summary>
internal static class DiffProblems
{
    public static TariffException BadSide(string text) =>
        Error(
            "TD0530",
            $"'{text}' is not a date, a folder or a git revision",
            "write each side as DATE, DIR, git:REV, DIR@DATE or git:REV@DATE, with dates like 2030-01-31"
        );

    public static TariffException BadDate(string text) =>
        Error("TD0531", $"'{text}' is not a date", "write it like 2030-01-31");

    public static TariffException BadRevision(string revision) =>
        Error(
            "TD0532",
            revision is "" ? "'git:' names no revision" : $"a git revision may not begin with '-': '{revision}'",
            "name a branch, tag or commit, as in git:HEAD~1"
        );

    public static TariffException UnknownRevision(string revision) =>
        Error(
            "TD0533",
            $"git has no revision '{revision}' here",
            "name a branch, tag or commit of the repository that holds the pack; "
                + "a shallow clone may need a fetch first"
        );

    public static TariffException GitFailed(string revision, string reason) =>
        Error(
            "TD0534",
            $"git cannot read '{revision}': {reason}",
            "run this inside the repository, or name the pack's folder with --rules"
        );

    public static TariffException NoGit() =>
        Error("TD0535", "cannot run git", "install git and put it on the PATH, or compare two folders");

    public static TariffException NoPackAt(string revision, string folder) =>
        Error(
            "TD0536",
            $"'{folder}' has no pack.yaml in revision '{revision}'",
            "name the pack's folder with --rules, and a revision in which it is committed"
        );

    public static Diagnostic NotInRevision(string path) =>
        new(
            Severity.Error,
            "TD0537",
            "this is a submodule or a link that leads out of the repository, so the revision does not hold its rules",
            new SourceLocation(path),
            "check the revision out, and compare its folder"
        );

    private static TariffException Error(string code, string message, string remedy) =>
        new(new Diagnostic(Severity.Error, code, message, Remedy: remedy));
}
