using TariffDsl.Diagnostics;

namespace TariffDsl.Data;

/// <summary>
/// The wording of what is said of archives, and of the parts of files that a person would not see (TD0383 to TD0389).
/// </summary>
internal static class FileFormProblems
{
    public static Diagnostic FailsCheck(string file, string why) =>
        new(Severity.Error, "TD0383", $"this file is damaged: {why}", new(file), "fetch or copy it again");

    public static Diagnostic HiddenSheet(string sheet) =>
        new(
            Severity.Note,
            "TD0384",
            "this sheet is hidden, and is read like any other",
            new(sheet),
            "to leave it out, delete it, or give it 'skip: true' in sources.yaml"
        );

    public static Diagnostic HiddenRows(SourceLocation first, int count) =>
        new(
            Severity.Note,
            "TD0385",
            "rows that are hidden or filtered out are read like any other: "
                + $"{Numbers.Count(count, "row")}, starting with this one",
            first,
            "to leave them out, delete them"
        );

    public static Diagnostic HiddenColumn(SourceLocation at, string header) =>
        new(
            Severity.Note,
            "TD0385",
            $"column {DataProblems.Quote(header)} is hidden, and is read like any other",
            at,
            "to leave it out, delete it, or ignore it in sources.yaml"
        );

    public static Diagnostic ShownOtherwise(SourceLocation at, string header, string held, string shown) =>
        new(
            Severity.Warning,
            "TD0386",
            $"column {DataProblems.Quote(header)} shows {DataProblems.Quote(shown)} but holds the number {held}, "
                + $"so the name is read as '{held}'",
            at,
            $"if the name is {DataProblems.Quote(shown)}, store the column as text; if not, format it as General"
        );

    public static Diagnostic EmptySheet(string sheet) =>
        new(
            Severity.Note,
            "TD0387",
            "this sheet is not read: it is empty, or holds only a chart",
            new(sheet),
            "delete it, or give it 'skip: true' in sources.yaml"
        );

    public static Diagnostic HiddenFile(string file) =>
        new(
            Severity.Note,
            "TD0388",
            "this file is not read: its name starts with a full stop, which hides it",
            new(file),
            "to have it read, rename it"
        );

    public static Diagnostic EmptyArchive(string file) =>
        new(Severity.Warning, "TD0389", "this archive holds no data file", new(file), "fetch it again, or remove it");
}
