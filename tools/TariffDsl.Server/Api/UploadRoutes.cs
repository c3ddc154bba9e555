using TariffDsl.Server.Routing;
using TariffDsl.Server.State;

namespace TariffDsl.Server.Api;

/// <summary>Lists, adds and removes uploads. Each answers with the files as they then are.</summary>
internal sealed class UploadRoutes : IRoutes
{
    private static readonly Key Kind = new("kind", KeyKind.Text, "Period data, or records and packs to compare.")
    {
        IsRequired = true,
        Choices = [.. Enum.GetValues<UploadKind>().Select(Uploads.NameOf)],
    };
    private static readonly Key Name = new("name", KeyKind.Text, "The file's name, perhaps with folders before it.")
    {
        IsRequired = true,
    };

    public IEnumerable<Route> Routes =>
        [
            Route.Get("/api/uploads", "List the given data, the uploads and their limits.", List),
            Route.Put("/api/uploads/{kind}/{*name}", "Add a file, or replace the one of that name.", Add) with
            {
                Keys = [Kind, Name],
                TakesFile = true,
            },
            Route.Delete("/api/uploads/{kind}", "Remove every upload of one kind.", Clear) with
            {
                Keys = [Kind],
            },
            Route.Delete("/api/uploads/{kind}/{*name}", "Remove an uploaded file or folder.", Remove) with
            {
                Keys = [Kind, Name],
            },
        ];

    private static Reply List(ApiCall call)
    {
        var options = call.Workbench.Options;
        var limits = new
        {
            FileBytes = options.Limits.UploadBytes,
            TotalBytes = options.Limits.AllUploadsBytes,
            Files = options.Limits.Uploads,
        };
        return Reply.Json(
            new
            {
                Given = options.Data,
                Uploads = call.Workbench.Uploads.List(),
                Limits = limits,
            }
        );
    }

    private static Reply Add(ApiCall call)
    {
        call.Workbench.Uploads.Add(KindOf(call), call.RequiredText(Name), call.Content, call.Cancellation);
        return List(call);
    }

    private static Reply Clear(ApiCall call)
    {
        call.Workbench.Uploads.Remove(KindOf(call), name: null);
        return List(call);
    }

    private static Reply Remove(ApiCall call) =>
        call.Workbench.Uploads.Remove(KindOf(call), call.RequiredText(Name))
            ? List(call)
            : throw ServerProblems.NotFound("upload of that name", "GET /api/uploads lists them");

    private static UploadKind KindOf(ApiCall call) => Enum.Parse<UploadKind>(call.RequiredText(Kind), ignoreCase: true);
}
