using System.Text.Json;
using TariffDsl.Reports.Plain;
using TariffDsl.Time;

namespace TariffDsl.Reports.Resettling;

/// <summary>A resettlement for a program: its terms, lines, totals and notices.</summary>
internal static class ResettlementJson
{
    public static void Write(ResettlementFacts facts, Stream stream) => JsonReport.Write(stream, json =>
        {
            var grids = new ResettlementGrids(facts);
            json.WriteString("tariff", facts.Tariff);
            json.WriteString("period", facts.Result.Statement.Calculation.Days.ToString());
            json.WriteString("currency", facts.Currency);
            WriteTerms(facts.Result.Options, json);
            json.WriteNumber("compared", facts.Result.Compared);
            json.WriteNumber("to_collect", facts.Unit.Round(facts.ToCollect));
            json.WriteNumber("to_refund", facts.Unit.Round(facts.ToRefund));
            json.WriteRows("lines", facts.BearsInterest ? grids.LinesWithPaid() : grids.Lines());
            json.WriteRows("parties", grids.Parties());
            json.WriteRows("sections", grids.Sections());
            json.WriteRows("corrections", facts.Corrections.All());
            json.WriteDiagnostics("notices", facts.Result.Notices);
        });

    private static void WriteTerms(ResettleOptions options, Utf8JsonWriter json)
    {
        json.WriteTexts("billed_files", options.Billed);
        json.WriteString("interest_rates", options.Interest?.Rates);
        json.WriteString("interest_rules", options.Interest?.Rules);
        json.WriteString("due", options.Interest is { } terms ? Day.Of(terms.Due).ToString() : null);
    }
}
