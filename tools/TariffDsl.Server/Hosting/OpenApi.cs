using System.Text.Json.Nodes;
using TariffDsl.Server.Routing;
using TariffDsl.Server.State;

namespace TariffDsl.Server.Hosting;

/// <summary>Describes routes in OpenAPI 3.0, from the same declarations that check their requests.</summary>
internal static class OpenApi
{
    private static readonly string[] Refusals = ["400", "401", "403", "404", "409", "413", "422"];

    public static JsonObject Describe(IReadOnlyList<Route> routes)
    {
        using var outline = typeof(OpenApi).Assembly.GetManifestResourceStream("openapi.json")!;
        var document = JsonNode.Parse(outline)!.AsObject();
        document["info"]!["version"] = typeof(OpenApi).Assembly.GetName().Version!.ToString(3);
        foreach (var route in routes)
        {
            var path = document["paths"]![PathOf(route)] ??= new JsonObject();
            path[route.Method.ToLowerInvariant()] = OperationOf(route);
        }

        return document;
    }

    private static string PathOf(Route route) => route.Path.Replace("*", "");

    private static bool IsInPath(Key key, Route route) => PathOf(route).Contains($"{{{key.Name}}}");

    private static JsonObject OperationOf(Route route)
    {
        var inBody = route.AllKeys.Where(key => route.TakesJson && !IsInPath(key, route)).ToList();
        var parameters = route
            .AllKeys.Where(key => !route.TakesJson || IsInPath(key, route))
            .Select(key => ParameterOf(key, route));
        var words = route.Path.Split(['/', '{', '}', '*', '-'], StringSplitOptions.RemoveEmptyEntries).Skip(1);
        var operation = new JsonObject
        {
            ["operationId"] = string.Join('_', words.Prepend(route.Method.ToLowerInvariant())),
            ["summary"] = route.Summary,
            ["parameters"] = new JsonArray([.. parameters]),
            ["responses"] = ResponsesOf(route),
        };
        if (route.IsLong)
        {
            operation["parameters"]!.AsArray().Add(Reference($"parameters/{Jobs.IdHeader}"));
        }

        if (route.TakesJson)
        {
            operation["requestBody"] = BodyOf(
                "application/json",
                ObjectOf(inBody),
                inBody.Exists(key => key.IsRequired)
            );
        }
        else if (route.TakesFile)
        {
            operation["requestBody"] = BodyOf("application/octet-stream", Bytes(), isRequired: true);
        }

        return operation;
    }

    private static JsonObject ParameterOf(Key key, Route route) =>
        new()
        {
            ["name"] = key.Name,
            ["in"] = IsInPath(key, route) ? "path" : "query",
            ["required"] = key.IsRequired || IsInPath(key, route),
            ["description"] = key.Description,
            ["schema"] = key.Kind == KeyKind.Pairs ? ListOfTexts() : SchemaOf(key),
        };

    private static JsonObject BodyOf(string mediaType, JsonObject schema, bool isRequired) =>
        new()
        {
            ["required"] = isRequired,
            ["content"] = new JsonObject { [mediaType] = new JsonObject { ["schema"] = schema } },
        };

    private static JsonObject ObjectOf(List<Key> keys)
    {
        var properties = new JsonObject();
        foreach (var key in keys)
        {
            properties[key.Name] = SchemaOf(key);
            properties[key.Name]!["description"] = key.Description;
        }

        var schema = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["additionalProperties"] = false,
        };
        if (keys.Exists(key => key.IsRequired))
        {
            schema["required"] = Texts(keys.Where(key => key.IsRequired).Select(key => key.Name));
        }

        return schema;
    }

    private static JsonObject SchemaOf(Key key) =>
        key.Kind switch
        {
            KeyKind.Text when key.Choices.Count > 0 => new() { ["type"] = "string", ["enum"] = Texts(key.Choices) },
            KeyKind.Text => Typed("string"),
            KeyKind.Date => new() { ["type"] = "string", ["format"] = "date" },
            KeyKind.Integer => Typed("integer"),
            KeyKind.Flag => Typed("boolean"),
            KeyKind.List => ListOfTexts(),
            KeyKind.Pairs => new() { ["type"] = "object", ["additionalProperties"] = Typed("string") },
            _ => [],
        };

    private static JsonObject ResponsesOf(Route route)
    {
        var content = new JsonObject();
        foreach (var mediaType in route.Formats.Select(ReportFormats.MediaTypeOf))
        {
            var isJson = mediaType.EndsWith("json", StringComparison.Ordinal);
            content[mediaType] = new JsonObject { ["schema"] = isJson ? Typed("object") : Bytes() };
        }

        var responses = new JsonObject
        {
            ["200"] = new JsonObject { ["description"] = "The answer.", ["content"] = content },
        };
        foreach (var status in route.IsLong ? Refusals.Append("429") : Refusals)
        {
            responses[status] = Reference($"responses/{status}");
        }

        return responses;
    }

    private static JsonObject Reference(string component) => new() { ["$ref"] = $"#/components/{component}" };

    private static JsonObject Typed(string type) => new() { ["type"] = type };

    private static JsonObject Bytes() => new() { ["type"] = "string", ["format"] = "binary" };

    private static JsonObject ListOfTexts() => new() { ["type"] = "array", ["items"] = Typed("string") };

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => JsonValue.Create(text))];
}
