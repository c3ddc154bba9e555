using TariffDsl.Diagnostics;

namespace TariffDsl.Auditing.Recording;

/// <summary>The wording of every problem with making or reading a record.</summary>
internal static class RecordProblems
{
    private const string NameARecord = "name the file that 'tariff run --record' wrote";

    public static Diagnostic OverInput(string path, string what) =>
        Error("TD0955", path, $"the {what} cannot be written here: this file is an input", "choose another name");

    public static Diagnostic NoPlace(string path, string reason) =>
        Error(
            "TD0956",
            path,
            $"the record cannot be written here: {reason}",
            "give it a name of its own, such as run.json, in a folder that exists"
        );

    public static Diagnostic ChangedMeanwhile(string path) =>
        Error(
            "TD0957",
            path,
            "this file was written, added or removed during the run, so nothing can be proved",
            "run it again when nothing is writing to the rules or the data"
        );

    public static Diagnostic CannotHash(string path) =>
        Error(
            "TD0958",
            path,
            "this cannot be recorded: it is not a file that can be read, now and again later",
            "make sure that it is readable; save what comes through a pipe as a file"
        );

    public static Diagnostic OtherDrive(string path) =>
        Error("TD0958", path, "this cannot be recorded: it is on another drive", "keep the record on the same drive");

    public static Diagnostic CyclesInMemory() =>
        new(
            Severity.Error,
            "TD0958",
            "reading cycles that were made in memory cannot be recorded",
            Remedy: "save them as a file, and give its path"
        );

    public static Diagnostic Unreadable(string path, string reason) =>
        Error("TD0960", path, $"cannot read this record: {reason}", NameARecord);

    public static Diagnostic NotARecord(string path) =>
        Error("TD0960", path, "this is not the record of a run", NameARecord);

    public static Diagnostic Damaged(SourceLocation at, string fault) =>
        new(Severity.Error, "TD0961", $"this record is damaged: {fault}", at, "restore it from a copy");

    public static Diagnostic UnknownFormat(string path, decimal format) =>
        Error(
            "TD0962",
            path,
            $"this record's 'format' is {Numbers.Exact(format)}, and this tool reads format {RunRecord.Format}",
            "verify it with the version of the tool that it names"
        );

    private static Diagnostic Error(string code, string path, string message, string remedy) =>
        new(Severity.Error, code, message, new SourceLocation(path), remedy);
}
