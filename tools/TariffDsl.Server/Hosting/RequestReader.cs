using System.Text.Json;
using Microsoft.AspNetCore.Http;
using TariffDsl.Server.Routing;
using TariffDsl.Server.State;
using WrittenKey = System.Collections.Generic.KeyValuePair<string, System.Text.Json.JsonElement>;

namespace TariffDsl.Server.Hosting;

/// <summary>Gathers a request's keys from its path, its query and its body.</summary>
internal static class RequestReader
{
    private const int LongestJobId = 64;
    private const int BlockBytes = 1 << 14;

    public static async Task<GivenKeys> ReadKeysAsync(HttpRequest request, RouteMatch match, ServerLimits limits)
    {
        if (
            match.Route.TakesFile
            && request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true
        )
        {
            throw ServerProblems.UploadInForm();
        }

        var inBody = match.Route.TakesJson ? KeysOf(await ReadBodyAsync(request, limits.BodyBytes)) : [];
        return new GivenKeys([.. match.Route.AllKeys], [.. InPath(match), .. InQuery(request), .. inBody]);
    }

    public static string? JobId(HttpRequest request)
    {
        var id = request.Headers[Jobs.IdHeader].ToString();
        if (id.Length > LongestJobId || !id.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_'))
        {
            throw ServerProblems.BadValue(Jobs.IdHeader, id, $"give up to {LongestJobId} letters, digits and hyphens");
        }

        return id.Length == 0 ? null : id;
    }

    // Kestrel decodes all of a path but its slashes.
    private static IEnumerable<WrittenKey> InPath(RouteMatch match) =>
        match.Values.Select(pair =>
            Written(pair.Key, (pair.Value as string)?.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase))
        );

    private static IEnumerable<WrittenKey> InQuery(HttpRequest request) =>
        request.Query.Select(pair => Written(pair.Key, pair.Value.Count == 1 ? pair.Value[0] : pair.Value.ToArray()));

    private static WrittenKey Written(string name, object? value) =>
        new(name, JsonSerializer.SerializeToElement(value));

    private static async Task<byte[]> ReadBodyAsync(HttpRequest request, long limit)
    {
        using var body = new MemoryStream();
        var block = new byte[BlockBytes];
        while (Math.Max(body.Length, request.ContentLength ?? 0) <= limit)
        {
            var count = await request.Body.ReadAsync(block, request.HttpContext.RequestAborted);
            if (count == 0)
            {
                return body.ToArray();
            }

            body.Write(block, 0, count);
        }

        throw ServerProblems.BodyTooLarge(limit);
    }

    private static List<WrittenKey> KeysOf(byte[] body)
    {
        if (body.Length == 0)
        {
            return [];
        }

        var root = Parse(body);
        return root.ValueKind == JsonValueKind.Object
            ? [.. root.EnumerateObject().Select(property => new WrittenKey(property.Name, property.Value))]
            : throw ServerProblems.BadBody("is not a JSON object");
    }

    private static JsonElement Parse(byte[] body)
    {
        try
        {
            // Read as a stream, it may start with the byte-order mark that Windows' tools write.
            using var document = JsonDocument.Parse(new MemoryStream(body));
            RequireUnicode(document.RootElement);
            return document.RootElement.Clone();
        }
        catch (JsonException failure)
        {
            throw ServerProblems.BadBody(
                $"is not JSON, from line {failure.LineNumber + 1}, column {failure.BytePositionInLine + 1}"
            );
        }
        catch (InvalidOperationException)
        {
            throw ServerProblems.BadBody("holds text that is not Unicode");
        }
    }

    // The parser decodes a text only when it is asked for, which would be in the middle of a route's work.
    private static void RequireUnicode(JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.String:
                _ = value.GetString();
                break;
            case JsonValueKind.Array:
                value.EnumerateArray().ToList().ForEach(RequireUnicode);
                break;
            case JsonValueKind.Object:
                foreach (var property in value.EnumerateObject())
                {
                    _ = property.Name;
                    RequireUnicode(property.Value);
                }

                break;
        }
    }
}
