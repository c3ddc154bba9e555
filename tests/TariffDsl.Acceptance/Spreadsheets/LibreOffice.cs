using System.Diagnostics;
using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Spreadsheets;

/// <summary>The LibreOffice on the PATH, without a window and with a profile of its own.</summary>
internal static class LibreOffice
{
    /// <summary>Opens some files and saves them in a format, and returns the folder that they are saved in.</summary>
    public static string Convert(TempFolder scratch, string format, params string[] files)
    {
        var folder = scratch.PathOf(Path.GetRandomFileName());
        var profile = new Uri(scratch.PathOf("profile")).AbsoluteUri;
        Tool.Finish(
                new ProcessStartInfo(
                    "soffice",
                    [
                        $"-env:UserInstallation={profile}",
                        "--headless",
                        "--convert-to",
                        format,
                        "--outdir",
                        folder,
                        .. files,
                    ]
                )
            )
            .Succeeded();
        return folder;
    }
}
