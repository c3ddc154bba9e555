using System.Text.Json;

namespace TariffDsl.Reports.Plain;

/// <summary>Every correction behind a result, of which its notices list only the first.</summary>
internal static class CorrectionsJson
{
    /// <summary>Writes nothing for data that has no corrections.</summary>
    public static void WriteCorrections(this Utf8JsonWriter json, Statement statement)
    {
        if (statement.Calculation.Data.Corrections.Count == 0)
        {
            return;
        }

        json.WriteObjects(
            "corrections",
            statement.Calculation.Data.Corrections.SelectMany(list => list.All),
            correction =>
            {
                json.WriteString("name", correction.Name);
                json.WriteStartObject("members");
                foreach (var (dimension, member) in correction.Members.DistinctBy(member => member.Key))
                {
                    json.WriteString(dimension, member);
                }

                json.WriteEndObject();
                Write(json, correction.Now);
                json.WriteObjects("replaced", correction.Replaced, row => Write(json, row));
            }
        );
    }

    private static void Write(Utf8JsonWriter json, RowValue row)
    {
        json.WriteString("time", row.Time);
        json.WriteString("value", row.Value);
        json.WriteString("file", row.Location.File);
        json.WriteNumber("line", row.Location.Line);
    }
}
