using System.Text;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using TariffDsl.Reports;
using TariffDsl.Server.Routing;
using TariffDsl.Server.State;

namespace TariffDsl.Server.Hosting;

/// <summary>Takes each request past the gate to its route, and turns whatever goes wrong into diagnostics and a status.</summary>
internal sealed class Dispatcher(Workbench workbench, Gate gate) : IHttpApplication<HttpContext>
{
    private readonly RouteTable _routes = new();
    private readonly Frames _frames = new(workbench.Options.Limits);

    public HttpContext CreateContext(IFeatureCollection contextFeatures) => new DefaultHttpContext(contextFeatures);

    public void DisposeContext(HttpContext context, Exception? exception) { }

    public async Task ProcessRequestAsync(HttpContext context)
    {
        Reply reply;
        try
        {
            Gate.RequireOwnSite(context);
            reply = ForBrowser(context.Request) ?? await CallAsync(context.Request);
        }
        catch (Exception failure)
        {
            reply = WithShortPaths(ReplyTo(failure));
        }

        await ReplyWriter.SendAsync(reply, context);
    }

    private static Reply ReplyTo(Exception failure)
    {
        if (failure is TariffException refusal)
        {
            return Reply.Diagnostics(refusal.Diagnostics) with { Status = StatusCodes.Status422UnprocessableEntity };
        }

        var refused = failure switch
        {
            RefusedRequestException known => known,
            OperationCanceledException => ServerProblems.Cancelled(),
            BadHttpRequestException => ServerProblems.BadBody("did not arrive whole"),
            IOException or UnauthorizedAccessException => ServerProblems.FileSystem(failure),
            OutOfMemoryException => ServerProblems.OutOfMemory(),
            _ => ServerProblems.Fault(failure),
        };
        return Reply.Diagnostics([refused.Diagnostic]) with { Status = refused.Status };
    }

    private static Reply InWords(RefusedRequestException refusal)
    {
        var reply = Reply.Written(ReportFormat.Text, stream =>
            Report.Write([refusal.Diagnostic], ReportFormat.Text, stream)
        );
        return reply with { Status = refusal.Status };
    }

    /// <summary>What a browser asks for by itself, and so with no header. Null for anything else.</summary>
    private Reply? ForBrowser(HttpRequest request)
    {
        var path = request.Path.Value ?? "";
        if (request.Method is not ("GET" or "HEAD"))
        {
            return null;
        }

        if (path == "/")
        {
            var hasToken = gate.IsToken(request.Query["token"].ToString()) || gate.HasBearer(request);
            return hasToken ? PageFiles.Index : WithoutToken(request);
        }

        if (path.StartsWith(Frames.Prefix, StringComparison.Ordinal))
        {
            return _frames.Find(path) ?? InWords(ServerProblems.NotFound("report here any more", "ask for it again"));
        }

        return PageFiles.Find(path);
    }

    // A stale bookmark gets the page, which holds no data and says how to open it again.
    private static Reply WithoutToken(HttpRequest request) =>
        request.Query.ContainsKey("token")
            ? PageFiles.Index with
            {
                Status = StatusCodes.Status401Unauthorized,
            }
            : InWords(ServerProblems.NoToken());

    private async Task<Reply> CallAsync(HttpRequest request)
    {
        if (!gate.HasBearer(request))
        {
            throw ServerProblems.NoToken();
        }

        var match = _routes.Find(request);
        var given = await RequestReader.ReadKeysAsync(request, match, workbench.Options.Limits);
        using var job = new Job(RequestReader.JobId(request), request.HttpContext.RequestAborted);
        var call = new ApiCall(match.Route, given, workbench, job)
        {
            Content = new FileContent(request.Body, request.ContentLength),
        };

        // Read before the work starts, so that a long run cannot end in a usage error.
        if (call.Format != ReportFormat.Html && call.WantsFrame)
        {
            throw ServerProblems.Needs("HTML for a frame", "leave out 'format' or 'frame'");
        }

        var reply = WithShortPaths(
            await workbench.Jobs.RunAsync(job, match.Route.IsLong, () => match.Route.Answer(call))
        );
        return call.WantsFrame && reply.IsHtml ? Reply.Json(new { Url = _frames.Add(reply) }) : reply;
    }

    // An upload is shown as uploads/data/NAME. The temporary folder's name is random, so no other text holds it.
    private Reply WithShortPaths(Reply reply)
    {
        var prefix = workbench.TempFolder.Replace(Path.DirectorySeparatorChar, '/') + "/";
        if (!reply.IsText || reply.Body.Span.IndexOf(Encoding.UTF8.GetBytes(prefix)) < 0)
        {
            return reply;
        }

        return reply with
        {
            Body = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(reply.Body.Span).Replace(prefix, "")),
        };
    }
}
