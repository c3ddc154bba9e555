using TariffDsl.Reports.Audit;

namespace TariffDsl.Reports;

public static partial class Report
{
    /// <summary>Writes the results of golden cases as text, JSON, JUnit, CSV or a workbook.</summary>
    public static void Write(GoldenResults results, ReportFormat format, Stream stream)
    {
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, writer => GoldenReport.WriteText(results, writer));
                break;
            case ReportFormat.JUnit:
                WriteText(stream, writer => GoldenReport.WriteJUnit(results, writer));
                break;
            case ReportFormat.Json:
                GoldenReport.WriteJson(results, stream);
                break;
            default:
                WriteGrid(GoldenReport.GridOf(results), format, stream);
                break;
        }
    }

    /// <summary>Writes a reconciliation as text, JSON, CSV or a workbook, leaving <c>explain</c> empty.</summary>
    public static void Write(Reconciliation reconciliation, ReportFormat format, Stream stream) =>
        Write(reconciliation, format, stream, _ => "");

    /// <summary>Writes a reconciliation as text, JSON, CSV or a workbook.</summary>
    /// <param name="reconciliation">The result.</param>
    /// <param name="format">The format.</param>
    /// <param name="stream">Where it goes.</param>
    /// <param name="howToExplain">Gives the command or link by which a reader can have one line explained.</param>
    public static void Write(
        Reconciliation reconciliation,
        ReportFormat format,
        Stream stream,
        Func<ExplainRequest, string> howToExplain
    )
    {
        var report = new ReconciliationReport(reconciliation, howToExplain);
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, report.WriteText);
                break;
            case ReportFormat.Json:
                report.WriteJson(stream);
                break;
            default:
                WriteGrid(report.ToGrid(), format, stream);
                break;
        }
    }
}
