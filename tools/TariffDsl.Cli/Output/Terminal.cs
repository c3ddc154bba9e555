using System.Text;

namespace TariffDsl.Cli.Output;

/// <summary>Standard output for results, and standard error for everything else. Tests supply their own.</summary>
internal sealed class Terminal(
    Stream output,
    TextWriter error,
    bool outputIsInteractive = false,
    bool errorIsInteractive = false
) : IDisposable
{
    public bool OutputIsInteractive => outputIsInteractive;

    public static Terminal OfConsole()
    {
        var error = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false))
        {
            AutoFlush = true,
            NewLine = "\n",
        };
        return new Terminal(
            Console.OpenStandardOutput(),
            error,
            !Console.IsOutputRedirected,
            !Console.IsErrorRedirected
        );
    }

    /// <summary>A command as this system's shell would need it typed.</summary>
    public static string CommandText(IEnumerable<string> arguments)
    {
        Func<string, string> quote = OperatingSystem.IsWindows() ? Quoting.ForWindows : Quoting.ForUnix;
        return string.Join(' ', arguments.Select(quote));
    }

    public void WriteBytes(Action<Stream> write)
    {
        write(output);
        output.Flush();
    }

    public void Write(Action<TextWriter> write)
    {
        using var writer = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        write(writer);
    }

    /// <summary>Says something that is no part of the result.</summary>
    public void Say(string text)
    {
        var lines = text.Split('\n').Select(Reports.Report.Printable);
        error.WriteLine(string.Join('\n', lines));
    }

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            Say(diagnostic.ToString());
        }
    }

    public Progress StartProgress() => new(errorIsInteractive ? error : null);

    public void Dispose()
    {
        output.Dispose();
        error.Dispose();
    }
}
