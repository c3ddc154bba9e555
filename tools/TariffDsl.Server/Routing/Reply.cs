using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Microsoft.AspNetCore.Http;
using TariffDsl.Reports;

namespace TariffDsl.Server.Routing;

/// <summary>A whole answer. It is made before any of it is sent, so that a failure never leaves half a report.</summary>
internal sealed record Reply(string MediaType, ReadOnlyMemory<byte> Body)
{
    private static readonly JsonSerializerOptions JsonOptions = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
        MaxDepth = 512,
    };

    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>The name under which a browser should save it.</summary>
    public string? FileName { get; init; }

    /// <summary>What the command would say beside its report, such as that it was cut short. It must be ASCII.</summary>
    public string? Remark { get; init; }

    /// <summary>Whether it is one of the page's own files, rather than a report.</summary>
    public bool IsOfPage { get; init; }

    public bool IsHtml => MediaType == "text/html";

    public bool IsText =>
        MediaType.StartsWith("text/", StringComparison.Ordinal) || MediaType.EndsWith("json", StringComparison.Ordinal);

    /// <summary>A value as JSON, with its properties and enums in snake_case, as in the reports.</summary>
    public static Reply Json(object value) =>
        new("application/json", JsonSerializer.SerializeToUtf8Bytes(value, JsonOptions));

    public static Reply Written(ReportFormat format, Action<Stream> write)
    {
        using var body = new MemoryStream();
        write(body);
        return new Reply(ReportFormats.MediaTypeOf(format), body.GetBuffer().AsMemory(0, (int)body.Length));
    }

    public static Reply Diagnostics(IReadOnlyList<Diagnostic> diagnostics) =>
        Written(ReportFormat.Json, stream => Report.Write(diagnostics, ReportFormat.Json, stream));
}
