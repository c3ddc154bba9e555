using TariffDsl.Reports;

namespace TariffDsl.Server.Routing;

/// <summary>What each format is called in a request, and in an answer's headers.</summary>
internal static class ReportFormats
{
    public static string NameOf(ReportFormat format) => format.ToString().ToLowerInvariant();

    public static string[] NamesOf(ReportFormat format) =>
        format == ReportFormat.Text ? ["text", "table"] : [NameOf(format)];

    public static string MediaTypeOf(ReportFormat format) =>
        format switch
        {
            ReportFormat.Text => "text/plain",
            ReportFormat.Csv => "text/csv",
            ReportFormat.Json => "application/json",
            ReportFormat.Html => "text/html",
            ReportFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            ReportFormat.Markdown => "text/markdown",
            ReportFormat.Sarif => "application/sarif+json",
            ReportFormat.JUnit => "application/xml",
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    public static string EndingOf(ReportFormat format) =>
        format switch
        {
            ReportFormat.Text => "txt",
            ReportFormat.Markdown => "md",
            ReportFormat.JUnit => "xml",
            _ => NameOf(format),
        };
}
