using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using TariffDsl.Server.Routing;

namespace TariffDsl.Server.Hosting;

/// <summary>Sends an answer, under the headers that keep text from rules and data as text.</summary>
internal static class ReplyWriter
{
    private const string OwnPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
        + "frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static async Task SendAsync(Reply reply, HttpContext context)
    {
        var response = context.Response;
        response.StatusCode = reply.Status;
        response.ContentType = reply.IsText ? $"{reply.MediaType}; charset=utf-8" : reply.MediaType;
        response.ContentLength = reply.Body.Length;

        var headers = response.Headers;
        headers.ContentSecurityPolicy = reply is { IsHtml: true, IsOfPage: false } ? PolicyOfReport(reply) : OwnPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "no-referrer";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (reply.Status == StatusCodes.Status401Unauthorized)
        {
            headers.WWWAuthenticate = "Bearer";
        }

        if (reply.Status == StatusCodes.Status429TooManyRequests)
        {
            headers.RetryAfter = "1";
        }

        if (reply.Remark is { } remark)
        {
            headers["X-Remark"] = remark;
        }

        if (reply.FileName is { } name)
        {
            var disposition = new ContentDispositionHeaderValue("attachment");
            disposition.SetHttpFileName(name);
            headers.ContentDisposition = disposition.ToString();
        }

        await response.Body.WriteAsync(reply.Body);
    }

    // A report's head allows its own script and style by their hashes. The sandbox gives it an origin of its own.
    private static string PolicyOfReport(Reply report)
    {
        var marker = "http-equiv=\"Content-Security-Policy\" content=\""u8;
        var html = report.Body.Span;
        var start = html.IndexOf(marker);
        var rest = start < 0 ? "default-src 'none'\""u8 : html[(start + marker.Length)..];
        var stated = System.Text.Encoding.ASCII.GetString(rest[..rest.IndexOf((byte)'"')]);
        return $"{stated}; frame-ancestors 'self'; sandbox allow-scripts allow-modals";
    }
}
