using System.CommandLine;
using System.Net;
using System.Runtime.InteropServices;
using TariffDsl.Cli.Options;
using TariffDsl.Cli.Output;
using TariffDsl.Scripting;
using TariffDsl.Server;

namespace TariffDsl.Cli.Verbs;

/// <summary>No field has a type of the server's, so that other verbs never load it or ASP.NET Core.</summary>
internal sealed class ServeVerb : Verb
{
    private readonly Argument<string[]> _data = new("DATA")
    {
        Description = "Folders or files of period data. More can be dropped on the page.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<int> _port = new("--port")
    {
        HelpName = "N",
        Description = "The port on 127.0.0.1. By default, or if it is 0, any free one.",
    };
    private readonly PackOptions _pack;

    public ServeVerb()
        : base(
            "serve",
            "Serve the workbench to a browser on this computer, and its HTTP API.",
            "tariff serve data/ --rules my-tariff/"
        )
    {
        Add(_data);
        _pack = new PackOptions(this);
        Add(_port);
    }

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        var options = ReadOptions(parsed);
        var stopped = new TaskCompletionSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);

        using var server = WorkbenchServer.Start(options);
        var address = server.Address;
        terminal.Write(writer => writer.WriteLine($"http://{address.Host}:{address.Port}{address.PathAndQuery}"));
        terminal.Say("Open this address in a browser. Ctrl-C stops the server and removes its uploads.");
        stopped.Task.Wait();
        return ExitStatus.Done;

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stopped.TrySetResult();
        }
    }

    private WorkbenchOptions ReadOptions(ParseResult parsed)
    {
        var port = parsed.GetValue(_port);
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw UsageProblems.BadValue(_port.Name, $"{port}", $"give a number from 0 to {IPEndPoint.MaxPort}");
        }

        var folder = _pack.Folder(parsed);
        return new WorkbenchOptions(folder.Path)
        {
            PackShownAs = folder.ShownAs,
            PackIsBuiltIn = folder.IsBuiltIn,
            Data = Wildcards.Expand(parsed.GetValue(_data) ?? []),
            Port = port,
            FunctionChecker = CSharpFunctions.Compiler,
        };
    }
}
