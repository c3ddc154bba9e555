using System.Diagnostics;
using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Pages;

/// <summary><c>tariff serve</c> as a process of its own, on a free port, until it is disposed of.</summary>
internal sealed class ServedWorkbench : IDisposable
{
    private readonly Process _process;

    private ServedWorkbench(Process process, Uri address)
    {
        _process = process;
        Address = address;
    }

    /// <summary>The address that it printed, with the token.</summary>
    public Uri Address { get; }

    /// <summary>Starts it in a folder, with any data paths and flags.</summary>
    public static async Task<ServedWorkbench> Start(string folder, params string[] arguments)
    {
        var process = Process.Start(Tool.StartInfo(folder, ["serve", "--port", "0", .. arguments]))!;
        var messages = process.StandardError.ReadToEndAsync();
        if (await process.StandardOutput.ReadLineAsync() is { } firstLine)
        {
            return new ServedWorkbench(process, new Uri(firstLine));
        }

        using (process)
        {
            throw new InvalidOperationException($"The workbench did not start: {await messages}");
        }
    }

    /// <summary>The address of a place in the page, such as <c>#/tariff?name=Rate</c>.</summary>
    public string At(string place) => Address.AbsoluteUri + place;

    public void Stop()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    public void Dispose()
    {
        Stop();
        _process.Dispose();
    }
}
