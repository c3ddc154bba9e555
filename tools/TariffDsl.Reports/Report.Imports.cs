using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports;

public static partial class Report
{
    /// <summary>Writes what an import did: in brief as text, or record by record as JSON, CSV or a workbook.</summary>
    public static void Write(ImportResult result, ReportFormat format, Stream stream)
    {
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, writer => ImportReport.WriteText(result, writer));
                break;
            case ReportFormat.Json:
                ImportReport.WriteJson(result, stream);
                break;
            default:
                WriteGrid(ImportReport.GridOf(result), format, stream);
                break;
        }
    }
}
