using TariffDsl.Reports.Ranking;

namespace TariffDsl.Reports;

public static partial class Report
{
    /// <summary>
    /// Writes a comparison of tariffs. Text is the top of the ranking, and Csv has every bill. Json, Html and Xlsx have
    /// every tariff, with its notes or the reason that it was not settled.
    /// </summary>
    public static void Write(TariffComparison comparison, ReportFormat format, Stream stream)
    {
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, writer => RankingText.Write(comparison, writer));
                break;
            case ReportFormat.Csv:
                WriteGrid(RankingGrids.Bills(comparison), format, stream);
                break;
            case ReportFormat.Json:
                RankingJson.Write(comparison, stream);
                break;
            case ReportFormat.Html:
                WriteText(stream, writer => RankingPage.Write(comparison, writer));
                break;
            case ReportFormat.Xlsx:
                RankingWorkbook.Write(comparison, stream);
                break;
            default:
                throw Unsupported(format);
        }
    }
}
