using TariffDsl.Reports;

namespace TariffDsl.Server.Routing;

/// <summary>
/// Declares some routes. The server finds every such class in this assembly and makes one of each, with no arguments.
/// </summary>
internal interface IRoutes
{
    IEnumerable<Route> Routes { get; }
}

/// <summary>One route of the API. Its keys are checked, and <c>/openapi.json</c> is written, from this alone.</summary>
/// <param name="Method">GET and DELETE take their keys from the query; POST takes them from a JSON body.</param>
/// <param name="Path">Such as <c>/api/jobs/{id}</c>, where <c>id</c> is a key. <c>{*name}</c> takes slashes too.</param>
/// <param name="Summary">What it does, in a sentence.</param>
/// <param name="Answer">Does the work, on a thread of its own. To refuse, it throws.</param>
internal sealed record Route(string Method, string Path, string Summary, Func<ApiCall, Reply> Answer)
{
    public IReadOnlyList<Key> Keys { get; init; } = [];

    /// <summary>What the key <c>format</c> may ask for; the first is the default.</summary>
    public IReadOnlyList<ReportFormat> Formats { get; init; } = [ReportFormat.Json];

    /// <summary>Whether it waits its turn among the runs at once. Say so if it reads data or works figures out.</summary>
    public bool IsLong { get; init; }

    /// <summary>Whether the body is a file, for <see cref="ApiCall.Content"/>. Keys then come from the query.</summary>
    public bool TakesFile { get; init; }

    public bool TakesJson => Method is "POST" or "PUT" && !TakesFile;

    /// <summary>Its own keys, and those that choose the form of the answer.</summary>
    public IEnumerable<Key> AllKeys =>
        Formats.Contains(ReportFormat.Html) ? [.. Keys, FormatKey, Key.Frame] : [.. Keys, FormatKey];

    public Key FormatKey =>
        new("format", KeyKind.Text, $"The form of the answer; {ReportFormats.NameOf(Formats[0])} by default.")
        {
            Choices = [.. Formats.SelectMany(ReportFormats.NamesOf)],
        };

    public static Route Get(string path, string summary, Func<ApiCall, Reply> answer) =>
        new("GET", path, summary, answer);

    public static Route Post(string path, string summary, Func<ApiCall, Reply> answer) =>
        new("POST", path, summary, answer);

    public static Route Put(string path, string summary, Func<ApiCall, Reply> answer) =>
        new("PUT", path, summary, answer);

    public static Route Delete(string path, string summary, Func<ApiCall, Reply> answer) =>
        new("DELETE", path, summary, answer);
}
