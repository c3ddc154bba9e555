using TariffDsl.Diagnostics;
using static TariffDsl.Import.Records.RecordProblems;

namespace TariffDsl.Import.Importing;

/// <summary>The wording of what goes wrong in turning records into folders.</summary>
internal static class ImportProblems
{
    public const string Circle = "they supersede one another in a circle";

    private const int MostNamed = 4;

    public static Diagnostic UnknownZone(string zone, IEnumerable<string> known) =>
        Error(
            "TD0806",
            $"'{zone}' is not a time zone",
            Spelling.Suggest(zone, known, "use an IANA name, such as America/Denver")
        );

    public static Diagnostic NotAFolder(string path) =>
        Error("TD0807", $"'{path}' cannot be a folder for the packs", "name a folder, or a new one");

    public static Diagnostic CannotWrite(string path, string reason) =>
        Error("TD0807", $"cannot write '{path}': {reason}", "whatever was there before is unchanged");

    public static Diagnostic NothingToImport() =>
        Error("TD0804", "there are no records to import", "name JSON files of records, or folders or zips of them");

    /// <summary>A record's reasons as one message, which names the record and its place.</summary>
    public static Diagnostic OfRecord(string? label, SourceLocation at, IReadOnlyList<Diagnostic> reasons)
    {
        var first = reasons[0];
        var isNamed =
            string.IsNullOrEmpty(label) || first.Message.Contains($"record {label}", StringComparison.Ordinal);
        return first with
        {
            Message = isNamed ? first.Message : $"record {Quoted(label!)}: {first.Message}",
            Location = first.Location ?? at,
            Details = [.. first.Details, .. reasons.Skip(1).Select(reason => reason.Message)],
        };
    }

    public static Diagnostic BadLabel(string fault) =>
        Error("TD0808", $"its label cannot name a folder: {fault}", "give it a label of letters and digits");

    public static Diagnostic LabelTwice(string label, SourcedRecord first)
    {
        var clash =
            label == first.Label ? "the same label" : $"the label {first.Label}, which differs only in capitals";
        return Error(
            "TD0809",
            $"a different record, at {first.Raw.Location}, came first with {clash}",
            "leave one of them out, or change its label"
        );
    }

    public static Diagnostic Repeats(int count) =>
        new(Severity.Note, "TD0810", $"passed over {Numbers.Count(count, "exact repeat")} of an earlier record");

    public static Diagnostic Differs(string path) =>
        Error(
            "TD0811",
            $"'{path}' already holds other rules, which may be someone's edits",
            "add --force to replace them, or import into another folder and compare the two with 'tariff diff'"
        );

    public static Diagnostic InTheWay(string path, string what) =>
        Error("TD0812", $"'{path}' is in the way: it is {what}", "move it, or import into another folder");

    public static Diagnostic FailsCheck(Diagnostic error) =>
        Error(
            "TD0813",
            $"its pack would not pass 'tariff check': {error.Code}: {error.Message}",
            "look for a mistake in the record; if it has none, please report it"
        );

    public static Diagnostic CouldJoin(List<List<SourcedRecord>> chains) =>
        new(
            Severity.Note,
            "TD0814",
            $"{Numbers.Count(chains.Sum(chain => chain.Count), "record")} supersede one another, "
                + $"in {Numbers.Count(chains.Count, "chain")}; the first is {Labels(chains[0])}",
            Remedy: "add --join to write each chain as the versions of one pack"
        );

    public static Diagnostic NotJoined(List<SourcedRecord> records, string obstacle) =>
        new(Severity.Note, "TD0815", $"{Labels(records)} are not joined, and stay separate packs: {obstacle}");

    public static string Fork(string label) => $"more than one supersedes {label}";

    public static string Undated(string label) => $"{label} has no start date";

    public static string NotLater(string label, string superseded) =>
        $"{label} starts no later than {superseded}, which it supersedes";

    private static string Labels(List<SourcedRecord> records)
    {
        var named = string.Join(", ", records.Take(MostNamed).Select(record => record.Label));
        return records.Count > MostNamed ? $"{named} and {records.Count - MostNamed} more" : named;
    }

    private static Diagnostic Error(string code, string message, string remedy) =>
        new(Severity.Error, code, message, Remedy: remedy);
}
