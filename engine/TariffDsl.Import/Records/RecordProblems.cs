using TariffDsl.Diagnostics;

namespace TariffDsl.Import.Records;

/// <summary>The wording of what goes wrong in finding records.</summary>
internal static class RecordProblems
{
    private const int MostNamed = 3;
    private const int LongestQuote = 200;

    public static Diagnostic NoSuchSource(string path) =>
        new(
            Severity.Error,
            "TD0800",
            $"there is no file or folder '{path}'",
            Remedy: "name a JSON file of records, or a folder or zip of them"
        );

    public static Diagnostic BrokenJson(SourceLocation at, string reason, bool losesRest) =>
        new(
            Severity.Error,
            "TD0801",
            $"this is not sound JSON: {Quoted(reason)}{(losesRest ? "; nothing after it in the file is read" : "")}",
            at,
            "mend it, or fetch the file again"
        );

    public static Diagnostic NotJson(string file) =>
        new(Severity.Error, "TD0801", "this file is not JSON", new(file), "fetch the records again with format=json");

    public static Diagnostic NotARecord(SourceLocation at) =>
        new(Severity.Error, "TD0802", "this is not a record", at, "a record is a JSON object, between { and }");

    public static Diagnostic ErrorReply(SourceLocation at, string reply) =>
        new(
            Severity.Error,
            "TD0803",
            $"this is an error that the database sent in place of records: {Quoted(reply)}",
            at,
            "mend the request, and fetch the records again"
        );

    public static Diagnostic NoRecords(string source) =>
        new(Severity.Warning, "TD0804", "there are no records in this", new(source), "fetch it again, or leave it out");

    public static Diagnostic PassedOver(IReadOnlyList<string> files)
    {
        var named = string.Join(", ", files.Take(MostNamed)) + (files.Count > MostNamed ? ", …" : "");
        return new Diagnostic(
            Severity.Note,
            "TD0805",
            $"passed over {Numbers.Count(files.Count, "file")} not named as JSON: {Quoted(named)}",
            Remedy: "if one holds records, end its name with .json"
        );
    }

    /// <summary>Other people's text, cut short, and without characters that a terminal would obey.</summary>
    public static string Quoted(string text)
    {
        var shown = string.Concat(text.Take(LongestQuote).Select(letter => char.IsControl(letter) ? ' ' : letter));
        return text.Length > LongestQuote ? shown + "…" : shown;
    }
}
