using System.Text;

namespace TariffDsl.Cli.Output;

/// <summary>
/// Has a Windows console show UTF-8 for one run. The code page belongs to the console, so it is put back afterwards.
/// </summary>
internal sealed class ConsoleCodePage : IDisposable
{
    private readonly Encoding _before = Console.OutputEncoding;

    private ConsoleCodePage()
    {
        Console.OutputEncoding = Encoding.UTF8;
        Console.CancelKeyPress += (_, _) => Dispose();
    }

    /// <summary>Null where nothing is written to a Windows console.</summary>
    public static ConsoleCodePage? SwitchToUtf8()
    {
        if (!OperatingSystem.IsWindows() || (Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            return null;
        }

        // Without this, an old code page such as 437 is read as UTF-8, and could not be put back.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return new ConsoleCodePage();
    }

    public void Dispose() => Console.OutputEncoding = _before;
}
