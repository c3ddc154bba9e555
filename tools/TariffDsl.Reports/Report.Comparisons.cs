using TariffDsl.Reports.Diff;
using TariffDsl.Reports.Html;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports;

public static partial class Report
{
    /// <summary>
    /// Writes changes and any impact as text, Markdown, HTML or JSON. CSV holds the impact, or else the changes.
    /// </summary>
    public static void Write(RuleComparison comparison, ReportFormat format, Stream stream)
    {
        var diff = comparison.Diff;
        var impact = comparison.Impact?.Settled;
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, writer => DiffText.Write(writer, diff, impact));
                break;
            case ReportFormat.Markdown:
                WriteText(stream, writer => DiffMarkdown.Write(writer, diff, impact));
                break;
            case ReportFormat.Html:
                WriteText(stream, writer => RedlinePage.Write(writer, diff, impact));
                break;
            case ReportFormat.Json:
                DiffData.WriteJson(stream, diff, impact);
                break;
            case ReportFormat.Csv:
                WriteGrid(impact?.ForFiles() ?? DiffData.GridOf(diff), format, stream);
                break;
            default:
                throw Unsupported(format);
        }
    }

    /// <summary>Writes a pack's history as text, CSV, JSON or a workbook.</summary>
    public static void Write(IReadOnlyList<SectionVersion> history, ReportFormat format, Stream stream)
    {
        var entries = history.Select(version => version.Entry).ToList();
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, writer => HistoryReport.WriteText(writer, entries));
                break;
            case ReportFormat.Json:
                JsonReport.Write(stream, json => json.WriteRows("versions", HistoryReport.GridOf(entries)));
                break;
            default:
                WriteGrid(HistoryReport.GridOf(entries), format, stream);
                break;
        }
    }
}
