using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;
using TariffDsl.Server.Routing;
using Route = TariffDsl.Server.Routing.Route;

namespace TariffDsl.Server.Hosting;

/// <summary>A route, with the keys that a request's path gave it.</summary>
internal sealed record RouteMatch(Route Route, RouteValueDictionary Values);

/// <summary>Every route that an <see cref="IRoutes"/> of this assembly declares.</summary>
internal sealed class RouteTable
{
    private readonly List<Entry> _entries;

    public RouteTable()
    {
        var declared = typeof(RouteTable)
            .Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IRoutes)))
            .SelectMany(type => ((IRoutes)Activator.CreateInstance(type)!).Routes)
            .OrderBy(route => route.Path, StringComparer.Ordinal)
            .ToList();
        var description = Route.Get("/openapi.json", "This description.", _ => Reply.Json(OpenApi.Describe(declared)));
        _entries = [.. declared.Append(description).Select(route => new Entry(route, MatcherOf(route)))];
    }

    /// <exception cref="RefusedRequestException">No route has this path, or none takes this method.</exception>
    public RouteMatch Find(HttpRequest request)
    {
        var matches = _entries.Select(entry => entry.Match(request.Path)).OfType<RouteMatch>().ToList();
        if (matches.Count == 0)
        {
            throw ServerProblems.NoRoute(request.Path.Value ?? "", _entries.Select(entry => entry.Route.Path));
        }

        if (matches.Find(match => match.Route.Method == request.Method) is { } found)
        {
            return found;
        }

        var allowed = matches.Select(match => match.Route.Method).Distinct().ToList();
        request.HttpContext.Response.Headers.Allow = string.Join(", ", allowed);
        throw ServerProblems.WrongMethod(request.Method, allowed);
    }

    private static TemplateMatcher MatcherOf(Route route) => new(TemplateParser.Parse(route.Path), []);

    private sealed record Entry(Route Route, TemplateMatcher Matcher)
    {
        public RouteMatch? Match(PathString path)
        {
            var values = new RouteValueDictionary();
            return Matcher.TryMatch(path, values) ? new RouteMatch(Route, values) : null;
        }
    }
}
