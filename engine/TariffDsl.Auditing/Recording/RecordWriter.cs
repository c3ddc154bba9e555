using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using TariffDsl.Data.Files;

namespace TariffDsl.Auditing.Recording;

/// <summary>Spells a record as JSON. It holds no time and no place, so the same run gives the same bytes.</summary>
internal static class RecordWriter
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Write(RunRecord record)
    {
        var inputs = record.Inputs;
        var json = new JsonObject
        {
            ["record"] = OwnFiles.RecordKind,
            ["format"] = RunRecord.Format,
            ["version"] = record.Version,
            ["rules"] = new JsonObject { [inputs.RulesAreBuiltIn ? "built_in" : "folder"] = inputs.Rules },
            ["data"] = ListOf(inputs.Data),
            ["options"] = OptionsOf(inputs),
            ["files"] = new JsonArray([.. record.Files.Select(FileOf)]),
            ["statement"] = new JsonObject { ["sha256"] = record.StatementHash },
        };
        return json.ToJsonString(Layout) + "\n";
    }

    public static string Word<T>(T choice)
        where T : struct, Enum => choice.ToString().ToLowerInvariant();

    private static JsonObject OptionsOf(RecordedInputs inputs) =>
        new()
        {
            ["period"] = inputs.Options.Period,
            ["billing"] = Word(inputs.Options.Billing),
            ["only"] = ListOf(inputs.Options.Only),
            ["where"] = MapOf(inputs.Options.Where),
            ["as_of"] = inputs.Options.AsOf is { } date ? Notation.FormatDate(date) : null,
            ["set"] = MapOf(inputs.Options.Set),
            ["cycles"] = inputs.Cycles,
            ["corrections"] = ListOf(inputs.Corrections),
        };

    private static JsonObject FileOf(RecordedFile file) =>
        new()
        {
            ["role"] = Word(file.Role),
            ["path"] = file.Path,
            ["sha256"] = file.Hash,
        };

    private static JsonArray ListOf(IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode)text)]);

    private static JsonObject MapOf(IReadOnlyDictionary<string, string> pairs) =>
        new(pairs.Select(pair => KeyValuePair.Create(pair.Key, (JsonNode?)pair.Value)));
}
