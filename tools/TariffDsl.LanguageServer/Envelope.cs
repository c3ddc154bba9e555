using System.Text;
using System.Text.Json;

namespace TariffDsl.LanguageServer;

/// <summary>
/// What kind of message a body holds. A request has a method and an id; a notification or an answer has only one.
/// </summary>
/// <param name="Method">The method's name.</param>
/// <param name="Id">The id as JSON, since it may be a number or text.</param>
/// <param name="IsError">Whether it is an answer that reports a failure.</param>
internal sealed record Envelope(string? Method, string? Id, bool IsError)
{
    /// <summary>Stands for a message whose id cannot be read.</summary>
    public static Envelope Unknown { get; } = new(null, "null", IsError: false);

    /// <summary>Null unless the body is a JSON object.</summary>
    public static Envelope? Of(byte[] body)
    {
        try
        {
            using var json = JsonDocument.Parse(body);
            var message = json.RootElement;
            var method = message.TryGetProperty("method", out var name) ? name.ToString() : null;
            var id = message.TryGetProperty("id", out var given) ? JsonSerializer.Serialize(given) : null;
            return new Envelope(method, id, message.TryGetProperty("error", out _));
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    public byte[] EmptyAnswer() => Answer("\"result\":null");

    public byte[] Refusal(int code, string reason) => Answer($"\"error\":{{\"code\":{code},\"message\":\"{reason}\"}}");

    private byte[] Answer(string outcome) => Encoding.UTF8.GetBytes($"{{\"jsonrpc\":\"2.0\",\"id\":{Id},{outcome}}}");
}
