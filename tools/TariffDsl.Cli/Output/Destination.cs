using TariffDsl.Reports;

namespace TariffDsl.Cli.Output;

/// <summary>Where a result goes, and in which format. With no path, it goes to standard output.</summary>
internal sealed record Destination(ReportFormat Format, string? Path, Terminal Terminal)
{
    public void WriteReport(Action<ReportFormat, Stream> write)
    {
        if (Path is null)
        {
            Terminal.WriteBytes(stream => write(Format, stream));
        }
        else
        {
            WholeFiles.WriteFile(Path, stream => write(Format, stream));
        }
    }
}
