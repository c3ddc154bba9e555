using TariffDsl.Server.Routing;
using TariffDsl.Server.State;

namespace TariffDsl.Server.Api;

/// <summary>Follows and cancels the work of another request.</summary>
internal sealed class JobRoutes : IRoutes
{
    private static readonly Key Id = new("id", KeyKind.Text, $"The {Jobs.IdHeader} header of that request.")
    {
        IsRequired = true,
    };

    public IEnumerable<Route> Routes =>
        [
            Route.Get(
                "/api/jobs/{id}",
                "Tell a job's state, its stage, and the fraction of that stage done.",
                Tell
            ) with
            {
                Keys = [Id],
            },
            Route.Delete("/api/jobs/{id}", "Cancel a job. Its own request is then answered with 409.", Cancel) with
            {
                Keys = [Id],
            },
        ];

    private static Reply Tell(ApiCall call) => Reply.Json(JobOf(call).Status);

    private static Reply Cancel(ApiCall call)
    {
        JobOf(call).Cancel();
        return Tell(call);
    }

    private static Job JobOf(ApiCall call) =>
        call.Workbench.Jobs.Find(call.RequiredText(Id))
        ?? throw ServerProblems.NotFound("job with that id", $"send the id as the {Jobs.IdHeader} header of a request");
}
