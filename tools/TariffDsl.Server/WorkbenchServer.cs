using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using TariffDsl.Server.Hosting;
using TariffDsl.Server.State;

namespace TariffDsl.Server;

/// <summary>The workbench's page and HTTP API, on the loopback address. Disposing it removes its uploads.</summary>
public sealed class WorkbenchServer : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly Gate _gate = new();
    private readonly KestrelServer _kestrel;

    private WorkbenchServer(WorkbenchOptions options)
    {
        Workbench = new Workbench(options);
        _kestrel = NewKestrel(options);
    }

    /// <summary>What every request must send, as <c>Authorization: Bearer TOKEN</c>.</summary>
    public string Token => _gate.Token;

    /// <summary>The page's address: <c>http://127.0.0.1:PORT/?token=TOKEN</c>.</summary>
    public Uri Address => new($"{_kestrel.Features.Get<IServerAddressesFeature>()!.Addresses.Single()}/?token={Token}");

    internal Workbench Workbench { get; }

    /// <summary>Starts to listen. A pack with errors is served too, so that they can be read.</summary>
    /// <exception cref="TariffException">The port is in use, some data does not exist, or the folder holds no pack.</exception>
    public static WorkbenchServer Start(WorkbenchOptions options)
    {
        if (options.Data.FirstOrDefault(path => !Path.Exists(path)) is { } missing)
        {
            throw ServerProblems.NoSuchPath(missing);
        }

        // Any other folder would come within the reach of requests.
        if (!File.Exists(Path.Join(options.PackFolder, RulePack.ManifestName)))
        {
            throw new TariffException(RulePack.Check(options.PackFolder, new CheckOptions()).Diagnostics);
        }

        var server = new WorkbenchServer(options);
        try
        {
            var dispatcher = new Dispatcher(server.Workbench, server._gate);
            server._kestrel.StartAsync(dispatcher, CancellationToken.None).GetAwaiter().GetResult();
            return server;
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            server.Dispose();
            throw ServerProblems.CannotListen(
                options.Port,
                failure.InnerException is AddressInUseException,
                failure.Message
            );
        }
    }

    /// <summary>Cancels the work in hand, stops listening, and removes the uploads.</summary>
    public void Dispose()
    {
        Workbench.Jobs.CancelAll();
        using var patience = new CancellationTokenSource(Grace);
        _kestrel.StopAsync(patience.Token).GetAwaiter().GetResult();
        _kestrel.Dispose();
        Workbench.Dispose();
    }

    // With no generic host around it, no environment variable or appsettings.json can add an address or a logger.
    private static KestrelServer NewKestrel(WorkbenchOptions options)
    {
        var settings = new KestrelServerOptions { AddServerHeader = false };
        settings.Listen(IPAddress.Loopback, options.Port, listener => listener.Protocols = HttpProtocols.Http1);
        settings.Limits.MaxConcurrentConnections = options.Limits.Connections;

        // Each route counts its own bytes, so that a client that is still sending gets to read the refusal.
        settings.Limits.MaxRequestBodySize = null;

        var silence = NullLoggerFactory.Instance;
        var sockets = new SocketTransportFactory(Options.Create(new SocketTransportOptions()), silence);
        return new KestrelServer(Options.Create(settings), sockets, silence);
    }
}
