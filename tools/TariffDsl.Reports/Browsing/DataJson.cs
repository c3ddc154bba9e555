using System.Text.Json;
using NodaTime;
using TariffDsl.Reports.Plain;
using TariffDsl.Reports.Template;
using TariffDsl.Time;

namespace TariffDsl.Reports.Browsing;

/// <summary>The data that a pack needs, and the data that it has been given.</summary>
internal static class DataJson
{
    public static void Write(DataSurvey survey, Stream stream) => JsonReport.Write(stream, json =>
        {
            json.WriteString("party", survey.PartyName);
            json.WriteNumber("party_count", survey.PartyCount);
            json.WriteTexts("names", survey.Names);
            json.WriteString("first", TextOf(survey.First));
            json.WriteString("last", TextOf(survey.Last));
            json.WriteString("suggested_period", survey.SuggestedPeriod);
            json.WriteDiagnostics("notices", survey.Notices);
        });

    public static void Write(DataTemplate template, Stream stream) =>
        JsonReport.Write(stream, json => json.WriteObjects("tables", template.Tables, table =>
            {
                json.WriteString("name", table.Name);
                json.WriteObjects("columns", table.Columns, column => WriteColumn(json, column));
            }));

    public static void Write(IReadOnlyList<QuotedRow> rows, Stream stream) =>
        JsonReport.Write(stream, json => json.WriteObjects("rows", rows, row =>
            {
                json.WriteString("file", row.Location.File);
                json.WriteNumber("line", row.Location.Line);
                json.WriteString("text", row.Location.LineText);
                json.WriteTexts("header", row.Header);
                json.WriteTexts("cells", row.Cells);
            }));

    private static void WriteColumn(Utf8JsonWriter json, TemplateColumn column)
    {
        json.WriteString("name", column.Name);
        json.WriteString("unit", column.Unit);
        json.WriteString("if_not_given", column.IfMissing);
        json.WriteString("section", column.Section);
        json.WriteString("description", column.Description);
    }

    private static string? TextOf(LocalDate? date) => date is { } known ? Day.Of(known).ToString() : null;
}
