using System.Text.Json;

namespace TariffDsl.Import.Records;

/// <summary>What the API sends in place of records, for a bad key or too many requests.</summary>
internal static class ErrorReply
{
    /// <summary>Its message; null if the object is not such a reply.</summary>
    public static string? In(ReadOnlyMemory<byte> json)
    {
        if (json.Span.IndexOf("\"error"u8) < 0 || json.Span.IndexOf("\"label\""u8) >= 0)
        {
            return null;
        }

        using var document = JsonDocument.Parse(json);
        try
        {
            return MessageOf(document.RootElement);
        }
        catch (InvalidOperationException)
        {
            // Text that is not Unicode is reported when the object is read as a record.
            return null;
        }
    }

    private static string? MessageOf(JsonElement reply)
    {
        if (!reply.TryGetProperty("error", out var error) && !reply.TryGetProperty("errors", out error))
        {
            return null;
        }

        var isDescribed = error.ValueKind == JsonValueKind.Object && error.TryGetProperty("message", out _);
        return (isDescribed ? error.GetProperty("message") : error).GetRawText();
    }
}
