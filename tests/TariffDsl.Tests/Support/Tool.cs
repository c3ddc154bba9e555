using System.Diagnostics;
using System.Text;
using TariffDsl.Cli;
using TariffDsl.Cli.Output;

namespace TariffDsl.Tests.Support;

internal sealed record ToolResult(int Status, string Out, string Error)
{
    public string[] Lines => Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The result, after failing the test with the tool's own message unless it exited with 0.</summary>
    public ToolResult Succeeded()
    {
        Status.ShouldBe(0, Error + Out);
        return this;
    }

    /// <summary>The message, after failing the test unless the tool exited with 2 and printed no result.</summary>
    public string Refusal()
    {
        Status.ShouldBe(2, Error + Out);
        Out.ShouldBeEmpty();
        Error.ShouldNotContain("TD0506");
        return Error;
    }
}

/// <summary>Runs the <c>tariff</c> command.</summary>
internal static class Tool
{
    /// <summary>Runs it inside the test's process, which is quick. Paths must be absolute.</summary>
    public static ToolResult Run(params string[] arguments)
    {
        var output = new MemoryStream();
        var error = new StringWriter { NewLine = "\n" };
        using var terminal = new Terminal(output, error);
        var status = CommandLine.Run(arguments, terminal);
        return new ToolResult(status, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    /// <summary>How to start it as a process of its own, with all three streams redirected.</summary>
    public static ProcessStartInfo StartInfo(string folder, params string[] arguments) =>
        new("dotnet", [typeof(CommandLine).Assembly.Location, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    /// <summary>Runs it as a process of its own, from a folder.</summary>
    public static ToolResult RunIn(string folder, params string[] arguments) => Finish(StartInfo(folder, arguments));

    /// <summary>Runs any program to its end.</summary>
    public static ToolResult Finish(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        process.WaitForExit();
        return new ToolResult(process.ExitCode, output.Result, error.Result);
    }
}
