using System.CommandLine;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;
using TariffDsl.Reports.Plain;

namespace TariffDsl.Cli.Options;

/// <summary><c>--format</c> and <c>--out</c>.</summary>
internal sealed class OutputOptions
{
    private readonly string[] _formats;
    private readonly Option<string> _format = new("--format");
    private readonly Option<string> _out = new("--out")
    {
        HelpName = "FILE",
        Description = "Write the result here instead of to standard output. The file is replaced whole or not at all.",
    };

    /// <param name="command">The verb.</param>
    /// <param name="formats">The formats that it writes; the first is the default.</param>
    public OutputOptions(Command command, params string[] formats)
    {
        _formats = formats;
        _format.Description = $"By default the one that --out ends in, or else {formats[0]}.";
        _format.AcceptOnlyFromAmong(formats);
        command.Add(_format);
        command.Add(_out);
    }

    /// <summary>Read this before the work starts, so that a long run cannot end in a usage error.</summary>
    public Destination Read(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetValue(_out);
        var format = parsed.GetValue(_format) ?? FormatOf(path);
        if (format == "xlsx" && path is null && terminal.OutputIsInteractive)
        {
            throw UsageProblems.Needs("a file for the workbook", "add --out FILE.xlsx");
        }

        return new Destination(format, path, terminal);
    }

    private string FormatOf(string? path)
    {
        var ending = Path.GetExtension(path)?.TrimStart('.').ToLowerInvariant();
        var named = ending == "md" ? "markdown" : ending;
        return _formats.FirstOrDefault(format => format == named, _formats[0]);
    }
}

/// <summary>Where a result goes, and in which format.</summary>
internal sealed record Destination(string Format, string? Path, Terminal Terminal)
{
    public ReportFormat ReportFormat =>
        Format == "table" ? ReportFormat.Text : Enum.Parse<ReportFormat>(Format, ignoreCase: true);

    public void WriteReport(Action<ReportFormat, Stream> write) => WriteBytes(stream => write(ReportFormat, stream));

    public void WriteBytes(Action<Stream> write)
    {
        if (Path is null)
        {
            Terminal.WriteBytes(write);
        }
        else
        {
            WholeFiles.WriteFile(Path, write);
        }
    }

    public void Write(Action<TextWriter> write) => WriteBytes(stream => WholeFiles.WriteText(stream, write));

    /// <summary>Writes a grid as a table, as CSV or as a workbook.</summary>
    public void Write(Grid grid)
    {
        switch (Format)
        {
            case "csv":
                Write(writer => CsvReport.Write(grid, writer));
                break;
            case "xlsx":
                WriteBytes(stream => Reports.Excel.TableWorkbooks.Write(grid, stream));
                break;
            default:
                Write(writer => TextTable.Write(grid, writer));
                break;
        }
    }
}
