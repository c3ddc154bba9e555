using System.Text.Json;
using TariffDsl.Server.Routing;

namespace TariffDsl.Server.Drafting;

/// <summary>The keys that state an amendment. The server keeps no draft: each request brings the whole of it.</summary>
internal static class DraftKeys
{
    private const string ChangeForms = """write {"NAME": "VALUE"} or [{"name": "NAME", "text": "VALUE"}]""";

    public static Key Section { get; } = new("section", KeyKind.Text, "The section's number.") { IsRequired = true };

    public static Key Effective { get; } =
        new("effective", KeyKind.Date, "The amendment's first day in force.") { IsRequired = true };

    public static Key Source { get; } =
        new("source", KeyKind.Text, "The order or filing behind it.") { IsRequired = true };

    public static Key Changes { get; } =
        new("changes", KeyKind.Json, $"The new values, table cells and formulas: {ChangeForms}.") { IsRequired = true };

    public static IReadOnlyList<Key> All { get; } = [Section, Effective, Source, Changes];

    public static ProposedAmendment Amendment(this ApiCall call) =>
        new(call.RequiredText(Section), call.Date(Effective)!.Value, call.RequiredText(Source), ChangesOf(call));

    public static AmendmentDraft Draft(this ApiCall call) => Desk.Of(call.Workbench).Pack.Draft(call.Amendment());

    private static List<ProposedChange> ChangesOf(ApiCall call) =>
        call.Json(Changes) is { ValueKind: JsonValueKind.Array } list
            ? [.. list.EnumerateArray().Select(ChangeOf)]
            : [.. call.Pairs(Changes).Select(pair => new ProposedChange(pair.Key, pair.Value))];

    private static ProposedChange ChangeOf(JsonElement item) =>
        TextOf(item, "name") is { } name && TextOf(item, "text") is { } text
            ? new ProposedChange(name, text)
            : throw ServerProblems.BadValue(Changes.Name, item.GetRawText(), ChangeForms);

    private static string? TextOf(JsonElement item, string key)
    {
        if (item.ValueKind != JsonValueKind.Object || !item.TryGetProperty(key, out var value))
        {
            return null;
        }

        return value.ValueKind switch
        {
            JsonValueKind.String => value.GetString(),
            JsonValueKind.Number => value.GetRawText(),
            _ => null,
        };
    }
}
