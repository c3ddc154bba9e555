using TariffDsl.Evaluation;
using TariffDsl.Reports.Excel;
using TariffDsl.Reports.Html;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Reports;

// Reports on what a run worked out.
public static partial class Report
{
    /// <summary>Writes a statement: Text, Csv, Json, Html or Xlsx.</summary>
    public static void Write(Statement statement, ReportFormat format, Stream stream) =>
        Write(statement, format, stream, runArguments: []);

    /// <summary>Writes a statement whose page tells readers how to go deeper with <c>tariff explain</c>.</summary>
    /// <param name="statement">The statement.</param>
    /// <param name="format">Text, Csv, Json, Html or Xlsx.</param>
    /// <param name="stream">Where it goes.</param>
    /// <param name="runArguments">The data and flags that repeat the run. Only Html shows them.</param>
    public static void Write(
        Statement statement,
        ReportFormat format,
        Stream stream,
        IReadOnlyList<string> runArguments
    )
    {
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, writer => StatementText.Write(statement, writer));
                break;
            case ReportFormat.Csv:
                WriteText(stream, writer => StatementCsv.Write(statement, writer));
                break;
            case ReportFormat.Json:
                JsonReport.Write(statement, stream);
                break;
            case ReportFormat.Html:
                WriteText(stream, writer => StatementPage.Write(writer, statement, runArguments));
                break;
            case ReportFormat.Xlsx:
                TableWorkbooks.Write(statement, stream);
                break;
            default:
                throw Unsupported(format);
        }
    }

    /// <summary>Writes the values of a name: Text, Csv, Json or Xlsx.</summary>
    public static void Write(ValueTable values, ReportFormat format, Stream stream)
    {
        if (format == ReportFormat.Json)
        {
            JsonReport.Write(values, stream);
            return;
        }

        var grid = Grid.Of(values);
        if (format == ReportFormat.Text && values.Unit.Length > 0)
        {
            grid = grid with { Columns = [.. values.Columns, $"value ({values.Unit})"] };
        }

        WriteGrid(grid, format, stream);
    }

    /// <summary>Writes explanations, opened to some depth: Text, Json or Html. A page opens as it is read.</summary>
    /// <returns>Whether the text left parts unopened below that depth.</returns>
    /// <exception cref="TariffException">A part cannot be worked out. Nothing has been written.</exception>
    public static bool Write(IReadOnlyList<Explanation> figures, ReportFormat format, Stream stream, int depth)
    {
        // Parts are worked out as they are written, and a failure must not leave half an explanation.
        using var buffer = new MemoryStream();
        var wasCutShort = Calculation.Run(() => WriteFigures(figures, format, buffer, depth));
        buffer.WriteTo(stream);
        return wasCutShort;
    }

    private static bool WriteFigures(IReadOnlyList<Explanation> figures, ReportFormat format, Stream stream, int depth)
    {
        var wasCutShort = false;
        switch (format)
        {
            case ReportFormat.Text:
                WriteText(stream, writer => wasCutShort = WriteTrees(figures, depth, writer));
                break;
            case ReportFormat.Json:
                JsonReport.Write(figures, depth, stream);
                break;
            case ReportFormat.Html:
                WriteText(stream, writer => StatementPage.Write(writer, figures));
                break;
            default:
                throw Unsupported(format);
        }

        return wasCutShort;
    }

    private static bool WriteTrees(IReadOnlyList<Explanation> figures, int depth, TextWriter writer)
    {
        var wasCutShort = false;
        foreach (var figure in figures)
        {
            if (figure != figures[0])
            {
                writer.WriteLine();
            }

            var tree = new ExplanationText(writer);
            tree.Write(figure, depth);
            wasCutShort |= tree.WasCutShort;
        }

        return wasCutShort;
    }
}
