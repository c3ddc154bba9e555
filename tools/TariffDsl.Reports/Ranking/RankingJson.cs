using System.Text.Json;
using TariffDsl.Evaluation;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports.Ranking;

/// <summary>Streams a whole comparison of tariffs as JSON. A tariff that was not settled has a null total.</summary>
internal static class RankingJson
{
    public static void Write(TariffComparison comparison, Stream stream) => JsonReport.Write(stream, json =>
        {
            json.WriteString("period", comparison.Options.Period);
            json.WriteString("as_of", RankingFacts.Text(comparison.Options.AsOf));
            json.WriteString("party", comparison.PartyName);
            json.WriteNumber("left_out", comparison.LeftOut);
            json.WriteObjects("tariffs", comparison.Tariffs, tariff =>
            {
                WriteIdentity(json, tariff);
                WriteAmounts(json, tariff);
                WriteRemarks(json, tariff);
            });
            json.WriteDiagnostics("notices", comparison.Notices);
        });

    private static void WriteIdentity(Utf8JsonWriter json, ComparedTariff tariff)
    {
        json.WriteString("tariff", tariff.Id);
        json.WriteString("name", tariff.Name);
        json.WriteString("utility", tariff.Utility);
        json.WriteString("sector", tariff.Sector);
        json.WriteString("effective", RankingFacts.Text(tariff.Effective));
        json.WriteString("known_through", RankingFacts.Text(tariff.KnownThrough));
        json.WriteString("source", tariff.Source.ToString());
    }

    private static void WriteAmounts(Utf8JsonWriter json, ComparedTariff tariff)
    {
        var unit = tariff.Unit();
        json.WriteNumberOrNull("rank", tariff.Rank);
        json.WriteString("currency", tariff.Currency);
        WriteMoney(json, "total", tariff.Total, unit);
        json.WriteObjects("bills", tariff.Bills, bill =>
        {
            json.WriteString("party", bill.Party);
            json.WriteString("start", RankingFacts.Text(bill.Start));
            json.WriteString("end", RankingFacts.Text(bill.End));
            WriteMoney(json, "amount", bill.Amount, unit);
        });
        json.WriteObjects("months", tariff.Months, month =>
        {
            json.WriteString("month", RankingFacts.Text(month.Month));
            WriteMoney(json, "amount", month.Amount, unit);
        });
        json.WriteObjects("charges", tariff.Charges, charge =>
        {
            json.WriteString("kind", charge.Kind);
            WriteMoney(json, "amount", charge.Amount, unit);
        });
    }

    private static void WriteRemarks(Utf8JsonWriter json, ComparedTariff tariff)
    {
        json.WriteStartArray("broken_limits");
        foreach (var limit in tariff.BrokenLimits)
        {
            json.WriteStringValue(limit);
        }

        json.WriteEndArray();
        json.WriteDiagnostics("notes", tariff.Notes);
        json.WriteDiagnostics("problems", tariff.Problems);
    }

    private static void WriteMoney(Utf8JsonWriter json, string name, decimal? amount, MinorUnit unit)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(amount is { } known ? unit.Plain(known) : "null");
    }
}
