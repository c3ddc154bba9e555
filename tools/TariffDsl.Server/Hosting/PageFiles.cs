using TariffDsl.Server.Routing;

namespace TariffDsl.Server.Hosting;

/// <summary>The page's own files. They are the same for every tariff and hold no data, so only the index needs the token.</summary>
internal static class PageFiles
{
    private const string Prefix = "page";
    private const string IndexPath = "/index.html";

    // A build on Windows writes a resource's folders with backslashes.
    private static readonly Dictionary<string, string> Resources = typeof(PageFiles)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));

    public static Reply Index => Read(IndexPath);

    /// <summary>Null if the path is not a script, style or picture of the page.</summary>
    public static Reply? Find(string path) => path != IndexPath && Resources.ContainsKey(path) ? Read(path) : null;

    private static Reply Read(string path)
    {
        using var resource = typeof(PageFiles).Assembly.GetManifestResourceStream(Resources[path])!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return new Reply(MediaTypeOf(path), bytes) { IsOfPage = true };
    }

    private static string MediaTypeOf(string path) =>
        Path.GetExtension(path) switch
        {
            ".html" => "text/html",
            ".js" => "text/javascript",
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            ".png" => "image/png",
            _ => "application/octet-stream",
        };
}
