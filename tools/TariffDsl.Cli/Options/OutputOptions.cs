using System.CommandLine;
using TariffDsl.Cli.Output;
using TariffDsl.Reports;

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

        return new Destination(FormatNamed(format), path, terminal);
    }

    private static ReportFormat FormatNamed(string name) =>
        name == "table" ? ReportFormat.Text : Enum.Parse<ReportFormat>(name, ignoreCase: true);

    private string FormatOf(string? path)
    {
        var ending = Path.GetExtension(path)?.TrimStart('.').ToLowerInvariant();
        var named = ending == "md" ? "markdown" : ending;
        return _formats.FirstOrDefault(format => format == named, _formats[0]);
    }
}
