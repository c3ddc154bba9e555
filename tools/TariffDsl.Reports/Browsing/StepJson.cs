using System.Text.Json;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Browsing;

/// <summary>One level of an explanation: a figure, its working, and its parts unopened.</summary>
internal static class StepJson
{
    public static void Write(Explanation figure, Stream stream) => JsonReport.Write(stream, json =>
        {
            JsonReport.WriteExplanation(json, figure, depth: 0);
            json.WriteString("working", figure.Working);
            json.WriteObjects("parts", figure.Parts, part => JsonReport.WriteExplanation(json, part, depth: 0));
            WriteFolded(json, figure);
        });

    private static void WriteFolded(Utf8JsonWriter json, Explanation figure)
    {
        json.WriteNumber("folded_count", figure.FoldedCount);
        json.WriteString("folded", figure.FoldedCount > 0 ? ExplanationText.FoldedTerms(figure) : null);
    }
}
