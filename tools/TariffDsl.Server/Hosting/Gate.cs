using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace TariffDsl.Server.Hosting;

/// <summary>Decides who is answered. There is no cookie, since a browser would send it to every port of this machine.</summary>
internal sealed class Gate
{
    private const string Scheme = "Bearer ";
    private const int PlainHttpPort = 80;

    private static readonly string[] OwnNames = ["127.0.0.1", "localhost"];

    public string Token { get; } = NewSecret();

    /// <summary>256 random bits.</summary>
    public static string NewSecret() => RandomNumberGenerator.GetHexString(64, lowercase: true);

    /// <summary>Refuses another site's page, even one whose name has been pointed at this machine.</summary>
    public static void RequireOwnSite(HttpContext context)
    {
        var port = context.Connection.LocalPort;
        var hosts = OwnNames.Select(name => $"{name}:{port}").Concat(port == PlainHttpPort ? OwnNames : []).ToList();
        var headers = context.Request.Headers;
        if (!hosts.Contains(headers.Host.ToString(), StringComparer.OrdinalIgnoreCase))
        {
            throw ServerProblems.Foreign("Host");
        }

        var origins = hosts.Select(host => $"http://{host}");
        if (headers.Origin.Count > 0 && !origins.Contains(headers.Origin.ToString(), StringComparer.OrdinalIgnoreCase))
        {
            throw ServerProblems.Foreign("Origin");
        }
    }

    public bool HasBearer(HttpRequest request)
    {
        var header = request.Headers.Authorization.ToString();
        return header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) && IsToken(header[Scheme.Length..].Trim());
    }

    public bool IsToken(string text) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(text), Encoding.UTF8.GetBytes(Token));
}
