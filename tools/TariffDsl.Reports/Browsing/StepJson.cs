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

    public static void Write(ExplainedFigures explained, int most, Stream stream) => JsonReport.Write(stream, json =>
        {
            json.WriteNumber("count", explained.Figures.Count);
            json.WriteObjects("figures", explained.Figures.Take(most), figure =>
                JsonReport.WriteExplanation(json, figure, depth: 0)
            );
            json.WriteDiagnostics("notices", explained.Notices);
        });

    private static void WriteFolded(Utf8JsonWriter json, Explanation figure)
    {
        json.WriteNumber("folded_count", figure.FoldedCount);
        json.WriteString("folded", figure.FoldedCount > 0 ? ExplanationText.FoldedTerms(figure) : null);
    }
}
