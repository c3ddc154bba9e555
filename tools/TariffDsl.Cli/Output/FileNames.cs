using TariffDsl.Reports;

namespace TariffDsl.Cli.Output;

/// <summary>The names that are no files on Windows.</summary>
internal static class FileNames
{
    private const string DevicePrefix = @"\\.\";
    private const string PipePrefix = @"\\.\pipe\";

    /// <summary>Whether Windows keeps a name for a device. An ending makes no difference.</summary>
    public static bool IsReserved(string name) => ReportFile.IsDeviceName(name.Split('.')[0].TrimEnd());

    /// <summary>Whether a path asks for a device or a pipe on Windows, as <c>NUL</c> does.</summary>
    public static bool IsWindowsDevice(string path)
    {
        var name = path.StartsWith(DevicePrefix, StringComparison.Ordinal) ? path[DevicePrefix.Length..] : path;
        return ReportFile.IsDeviceName(name) || path.StartsWith(PipePrefix, StringComparison.OrdinalIgnoreCase);
    }
}
