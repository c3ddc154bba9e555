using System.Text;
using TariffDsl.Reports.Excel;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports;

/// <summary>
/// Writes a result in a format to a stream, which is left open. Text is UTF-8 with <c>\n</c> line ends on every system.
/// A format that does not suit the result is an <see cref="ArgumentOutOfRangeException"/>.
/// </summary>
public static partial class Report
{
    private const int BufferSize = 1 << 16;

    /// <summary>One line of text from rules or data, made unable to move a terminal's cursor.</summary>
    public static string Printable(string text) => TextTable.Printable(text);

    private static void WriteText(Stream stream, Action<TextWriter> write)
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var writer = new StreamWriter(stream, encoding, BufferSize, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    }

    private static void WriteGrid(Grid grid, ReportFormat format, Stream stream)
    {
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, writer => TextTable.Write(grid, writer));
                break;
            case ReportFormat.Csv:
                WriteText(stream, writer => CsvReport.Write(grid, writer));
                break;
            case ReportFormat.Xlsx:
                TableWorkbooks.Write(grid, stream);
                break;
            default:
                throw Unsupported(format);
        }
    }

    private static void Require(ReportFormat only, ReportFormat format)
    {
        if (format != only)
        {
            throw Unsupported(format);
        }
    }

    private static ArgumentOutOfRangeException Unsupported(ReportFormat format) =>
        new(nameof(format), format, "This result cannot be written in that format.");
}
