using TariffDsl.Reports.Resettling;

namespace TariffDsl.Reports;

// Reports on a period that was settled again.
public static partial class Report
{
    /// <summary>Writes a resettlement: Text, Csv, Json, Html or Xlsx.</summary>
    public static void Write(Resettlement resettlement, ReportFormat format, Stream stream)
    {
        var facts = new ResettlementFacts(resettlement);
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, writer => ResettlementText.Write(facts, writer));
                break;
            case ReportFormat.Json:
                ResettlementJson.Write(facts, stream);
                break;
            case ReportFormat.Html:
                WriteText(stream, writer => ResettlementPage.Write(facts, writer));
                break;
            case ReportFormat.Xlsx:
                ResettlementWorkbook.Write(facts, stream);
                break;
            default:
                WriteGrid(new ResettlementGrids(facts).Lines(), format, stream);
                break;
        }
    }
}
