using System.Diagnostics;
using TariffDsl.Tests.Support;

namespace TariffDsl.Acceptance.Shipping;

/// <summary>
/// A clone of what is committed, packed and installed by the README's own commands, into a folder of its own.
/// </summary>
public sealed class InstalledTool : IDisposable
{
    private readonly TempFolder _folder = new();

    public InstalledTool()
    {
        Shell(_folder.Root, $"git clone --quiet '{new Uri(Repository.Root).AbsoluteUri}' clone").Succeeded();
        var commands = ManualPage.Commands(Path.Combine(Clone, "README.md"));
        var ownFolder = $"--tool-path '{_folder.PathOf("tools")}'";
        foreach (var command in commands.Where(command => command.Split(' ') is ["dotnet", "pack" or "tool", ..]))
        {
            Shell(Clone, command.Replace("--global", ownFolder, StringComparison.Ordinal)).Succeeded();
        }
    }

    public string Clone => _folder.PathOf("clone");

    public void Dispose() => _folder.Dispose();

    /// <summary>Runs a line as a user would type it, with the installed tool on the PATH.</summary>
    internal ToolResult Shell(string folder, string command)
    {
        var start = new ProcessStartInfo("sh", ["-c", command]) { WorkingDirectory = folder };
        start.Environment["PATH"] = _folder.PathOf("tools") + Path.PathSeparator + start.Environment["PATH"];

        // A build server that lived on would hold the output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";

        // The build that made these tests has run the analyzers on the same code.
        start.Environment["RunAnalyzers"] = "false";
        return Tool.Finish(start);
    }
}
