using System.Text.Json;
using NodaTime;
using TariffDsl.Data.Files;

namespace TariffDsl.Auditing.Recording;

/// <summary>Reads a record strictly. It has no way to say that code may run, or that a file is to be written.</summary>
internal static class RecordReader
{
    private const int MostMebibytes = 64;

    public static RunRecord Read(string path)
    {
        var text = ReadText(path);
        try
        {
            using var document = JsonDocument.Parse(text);
            return ReadRecord(new RecordValue(document.RootElement, path, place: ""), path);
        }
        catch (JsonException failure)
        {
            var line = (int)(failure.LineNumber ?? 0) + 1;
            var column = (int)(failure.BytePositionInLine ?? 0) + 1;
            var at = new SourceLocation(path, line, column);
            throw new TariffException(RecordProblems.Damaged(at, "it is cut short here, or is not JSON"));
        }
        catch (InvalidOperationException)
        {
            // This is how an escape that stands for half a character is reported.
            throw new TariffException(RecordProblems.Damaged(new(path), "it holds text that is not Unicode"));
        }
    }

    private static string ReadText(string path)
    {
        if (!File.Exists(path))
        {
            var reason = Directory.Exists(path) ? "it is a folder" : "there is no such file";
            throw new TariffException(RecordProblems.Unreadable(path, reason));
        }

        try
        {
            return new FileInfo(path).Length <= MostMebibytes << 20
                ? File.ReadAllText(path)
                : throw new TariffException(RecordProblems.Unreadable(path, $"it is over {MostMebibytes} MiB"));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new TariffException(RecordProblems.Unreadable(path, failure.Message));
        }
    }

    private static RunRecord ReadRecord(RecordValue root, string path)
    {
        if (root.Find("record")?.Text() != OwnFiles.RecordKind)
        {
            throw new TariffException(RecordProblems.NotARecord(path));
        }

        var format = root["format"].Number();
        if (format != RunRecord.Format)
        {
            throw new TariffException(RecordProblems.UnknownFormat(path, format));
        }

        root.WithKeys("record", "format", "version", "rules", "data", "options", "files", "statement");
        var statementHash = ReadHash(root["statement"].WithKeys("sha256"));
        return new RunRecord(root["version"].Text(), ReadInputs(root), ReadFiles(root["files"]), statementHash);
    }

    private static RecordedInputs ReadInputs(RecordValue root)
    {
        var rules = root["rules"];
        var builtIn = rules.Find("built_in")?.Text(IsPackName, "the name of a pack");
        rules.WithKeys(builtIn is null ? "folder" : "built_in");

        var options = root["options"]
            .WithKeys("period", "billing", "only", "where", "as_of", "set", "cycles", "corrections");
        var pack = builtIn ?? ReadPath(rules["folder"]);
        return new RecordedInputs(pack, builtIn is not null, ReadPaths(root["data"]), ReadOptions(options))
        {
            Cycles = options.Find("cycles") is { } cycles ? ReadPath(cycles) : null,
            Corrections = ReadPaths(options["corrections"]),
        };
    }

    private static RunOptions ReadOptions(RecordValue options) =>
        new(ReadPeriod(options["period"]))
        {
            Billing = options["billing"].Choice<BillingCycle>(),
            Only = [.. options["only"].Items().Select(section => section.Text())],
            Where = ReadPairs(options["where"]),
            AsOf = options.Find("as_of") is { } date ? ReadDate(date) : null,
            Set = ReadPairs(options["set"]),
        };

    private static List<RecordedFile> ReadFiles(RecordValue list)
    {
        var files = new List<RecordedFile>();
        var seen = new HashSet<(FileRole, string)>();
        foreach (var item in list.Items())
        {
            item.WithKeys("role", "path", "sha256");
            var file = new RecordedFile(item["role"].Choice<FileRole>(), ReadPath(item["path"]), ReadHash(item));
            if (!seen.Add((file.Role, file.Path)))
            {
                throw item.Damaged("repeats an earlier file");
            }

            files.Add(file);
        }

        return files;
    }

    private static string ReadPeriod(RecordValue value)
    {
        var period = value.Text();
        try
        {
            Notation.RequirePeriod(period);
            return period;
        }
        catch (TariffException)
        {
            throw value.Damaged("is not a period");
        }
    }

    private static LocalDate ReadDate(RecordValue value) =>
        Notation.ParseDate(value.Text()) ?? throw value.Damaged("is not a date");

    private static Dictionary<string, string> ReadPairs(RecordValue map) =>
        map.Entries().ToDictionary(entry => entry.Key, entry => entry.Value.Text());

    private static string ReadHash(RecordValue owner) =>
        owner["sha256"].Text(Hashes.IsHash, "a SHA-256 hash").ToLowerInvariant();

    private static List<string> ReadPaths(RecordValue list) => list.Items().ConvertAll(ReadPath);

    private static string ReadPath(RecordValue value) => value.Text(IsRelativePath, "a path relative to the record");

    private static bool IsRelativePath(string text) =>
        text.Length > 0 && !Path.IsPathRooted(text) && !text.Contains('\0', StringComparison.Ordinal);

    private static bool IsPackName(string text) =>
        text is [not '.', ..] && IsRelativePath(text) && !text.AsSpan().ContainsAny('/', '\\');
}
