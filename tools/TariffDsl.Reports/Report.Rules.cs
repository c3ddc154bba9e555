using TariffDsl.Reports.Html;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports;

// Reports on a pack itself.
public static partial class Report
{
    /// <summary>Writes a pack as a book of equations, definitions, readings and versions: Html or Json.</summary>
    public static void Write(RulePack pack, ReportFormat format, Stream stream)
    {
        if (format == ReportFormat.Json)
        {
            BookJson.Write(pack.Bound, stream);
            return;
        }

        Require(ReportFormat.Html, format);
        WriteText(stream, writer => BookPage.Write(writer, pack.Bound));
    }

    /// <summary>Writes a check's messages as Json or Sarif, or one line that sums it up as Text.</summary>
    public static void Write(PackCheck check, ReportFormat format, Stream stream)
    {
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, writer => writer.WriteLine(Printable(SummaryOf(check))));
                break;
            case ReportFormat.Sarif:
                SarifReport.Write(check.Diagnostics, check.Folder, stream);
                break;
            default:
                Write(check.Diagnostics, format, stream);
                break;
        }
    }

    /// <summary>Writes messages, such as a refusal's or a statement's notices: Text or Json.</summary>
    public static void Write(IReadOnlyList<Diagnostic> diagnostics, ReportFormat format, Stream stream)
    {
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, writer => WriteMessages(diagnostics, writer));
                break;
            case ReportFormat.Json:
                JsonReport.Write(stream, json => json.WriteDiagnostics("diagnostics", diagnostics));
                break;
            default:
                throw Unsupported(format);
        }
    }

    private static void WriteMessages(IEnumerable<Diagnostic> diagnostics, TextWriter writer)
    {
        foreach (var line in diagnostics.SelectMany(diagnostic => diagnostic.ToString().Split('\n')))
        {
            writer.WriteLine(Printable(line));
        }
    }

    private static string SummaryOf(PackCheck check)
    {
        if (check.Contents is not { } contents)
        {
            return $"{check.Tally}.";
        }

        var sections = MessageText.Count(contents.Sections, "section");
        var versions = MessageText.Count(contents.Versions, "version");
        var formulas = MessageText.Count(contents.Formulas, "formula");
        return $"{contents.Name}: {sections}, {versions}, {formulas}; {check.Tally}.";
    }
}
