using System.Text.RegularExpressions;

namespace TariffDsl.Reports;

/// <summary>One file of a report that fills a folder.</summary>
/// <param name="Name">Its name, which differs from the others' on every system.</param>
/// <param name="Write">Writes its contents to a stream.</param>
public sealed partial record ReportFile(string Name, Action<Stream> Write)
{
    /// <summary>Whether Windows takes a name, such as <c>NUL</c> or <c>AUX</c>, for a device.</summary>
    public static bool IsDeviceName(string name) => DeviceName().IsMatch(name);

    [GeneratedRegex("^(CON|PRN|AUX|NUL|(COM|LPT)[1-9¹²³])$", RegexOptions.IgnoreCase)]
    private static partial Regex DeviceName();
}
