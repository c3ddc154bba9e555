using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace TariffDsl.Benchmarks;

/// <summary>What one whole process cost.</summary>
internal sealed record Measurement(double Seconds, double PeakMiB)
{
    public const string Verb = "measure";

    private const int Children = -1;
    private const int UsageFields = 18;
    private const int PeakMemoryField = 4;

    /// <summary>
    /// Runs a command with its output sent to a file. A fresh parent watches it, because the system only reports a
    /// parent's largest child.
    /// </summary>
    public static Measurement Of(string outputFile, string folder, params string[] command)
    {
        string[] watcher = [.. Workspace.ThisProgram, Verb, outputFile, .. command];
        var figures = Workspace.Run(watcher[0], watcher[1..], folder).Split(' ');
        return new Measurement(
            double.Parse(figures[0], CultureInfo.InvariantCulture),
            double.Parse(figures[1], CultureInfo.InvariantCulture)
        );
    }

    public static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    public static Measurement Median(List<Measurement> runs) =>
        new(Median(runs.Select(run => run.Seconds)), Median(runs.Select(run => run.PeakMiB)));

    /// <summary>The watching parent's side of <see cref="Of"/>.</summary>
    public static int Watch(string outputFile, IEnumerable<string> command)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start("sh", ["-c", "exec \"$@\" > \"$0\"", outputFile, .. command]);
        process.WaitForExit();
        var seconds = clock.Elapsed.TotalSeconds;
        var usage = new long[UsageFields];
        if (GetResourceUsage(Children, usage) != 0)
        {
            throw new InvalidOperationException("The system gave no figure for peak memory.");
        }

        // macOS counts in bytes, and Linux in KiB.
        var unitsPerMiB = OperatingSystem.IsMacOS() ? 1048576.0 : 1024.0;
        Console.Write(FormattableString.Invariant($"{seconds} {usage[PeakMemoryField] / unitsPerMiB}"));
        return process.ExitCode;
    }

    public override string ToString() => $"{Seconds:0.00} s, {PeakMiB:N0} MiB";

    [DllImport("libc", EntryPoint = "getrusage")]
    private static extern int GetResourceUsage(int who, [Out] long[] usage);
}
