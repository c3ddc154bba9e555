using System.Text.Json;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Drafting;

/// <summary>What a form needs in order to amend a section.</summary>
internal static class AmendableJson
{
    public static void Write(AmendableSection section, string fingerprint, Stream stream) =>
        JsonReport.Write(stream, json =>
        {
            json.WriteString("section", section.Section);
            json.WriteString("title", section.Title);
            json.WriteString("fingerprint", fingerprint);
            json.WriteTexts("versions", section.Versions.Select(Notation.FormatDate));
            json.WriteObjects("rules", section.Rules, rule => Write(json, rule));
        });

    private static void Write(Utf8JsonWriter json, AmendableRule rule)
    {
        json.WriteString("name", rule.Name);
        json.WriteString("signature", rule.Signature);
        json.WriteString("kind", rule.Kind);
        json.WriteString("unit", rule.Unit);
        json.WriteString("about", rule.About);
        json.WriteString("since", Notation.FormatDate(rule.Since));
        if (rule.Value is { } value)
        {
            json.WriteStartObject("value");
            Write(json, value);
            json.WriteEndObject();
        }

        json.WriteTexts("columns", rule.Columns);
        json.WriteObjects("rows", rule.Rows, row =>
        {
            json.WriteString("label", row.Label);
            json.WriteObjects("cells", row.Cells, cell => Write(json, cell));
        });
    }

    private static void Write(Utf8JsonWriter json, AmendableValue value)
    {
        json.WriteString("name", value.Name);
        json.WriteString("text", value.Text);
    }
}
