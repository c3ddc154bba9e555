using System.Text.Json;
using System.Xml.Linq;

namespace TariffDsl.Reports.Html;

/// <summary>
/// Markup as nested lists, <c>["tag", {attributes}, child…]</c>, so that a page can build it without parsing any text.
/// </summary>
internal static class MarkupJson
{
    public static void WriteMarkup(this Utf8JsonWriter json, string name, XElement? markup)
    {
        // On one line: indented, an equation would be mostly spaces.
        using var buffer = new MemoryStream();
        using (
            var compact = new Utf8JsonWriter(buffer, json.Options with { Indented = false, MaxDepth = int.MaxValue })
        )
        {
            Write(compact, markup);
        }

        json.WritePropertyName(name);
        json.WriteRawValue(buffer.ToArray(), skipInputValidation: true);
    }

    private static void Write(Utf8JsonWriter json, XNode? node)
    {
        if (node is not XElement element)
        {
            json.WriteStringValue((node as XText)?.Value);
            return;
        }

        json.WriteStartArray();
        json.WriteStringValue(element.Name.LocalName);
        json.WriteStartObject();
        foreach (var attribute in element.Attributes())
        {
            json.WriteString(attribute.Name.LocalName, attribute.Value);
        }

        json.WriteEndObject();
        foreach (var child in element.Nodes())
        {
            Write(json, child);
        }

        json.WriteEndArray();
    }
}
