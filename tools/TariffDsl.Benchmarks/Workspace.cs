using System.Diagnostics;
using System.Runtime.InteropServices;

namespace TariffDsl.Benchmarks;

/// <summary>
/// The checkout, and the folder under it where benchmarks keep their data and the tool that they measure.
/// </summary>
internal static class Workspace
{
    public static string Root { get; } = FindRoot();

    public static string Scratch { get; } =
        Directory.CreateDirectory(Path.Combine(Root, "artifacts", "benchmarks")).FullName;

    /// <summary>The command that starts this program again, whether it has a launcher of its own or not.</summary>
    public static string[] ThisProgram { get; } =
        Path.GetFileName(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, typeof(Workspace).Assembly.Location]
            : [Environment.ProcessPath!];

    /// <summary>Publishes the tool as it is shipped, compiled ahead of time, and returns its path.</summary>
    public static string PublishTool()
    {
        var folder = Path.Combine(Scratch, "tool");
        Console.Error.WriteLine("Publishing the tool...");
        Run(
            "dotnet",
            [
                "publish",
                Path.Combine(Root, "tools", "TariffDsl.Cli"),
                "--runtime",
                RuntimeInformation.RuntimeIdentifier,
                "--output",
                folder,
                "--verbosity",
                "quiet",
            ]
        );
        return Path.Combine(folder, "tariff");
    }

    /// <summary>Runs a program to its end, and returns what it printed.</summary>
    public static string Run(string program, string[] arguments, string? folder = null)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)}\nexited with {process.ExitCode}:\n{error.Result}{output}"
            );
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "TariffDsl.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The benchmarks must run inside a checkout.");
        }

        return folder.FullName;
    }
}
