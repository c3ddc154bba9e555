using System.Net;
using TariffDsl.Server;
using TariffDsl.Server.State;

namespace TariffDsl.Tests.Serving;

/// <summary>The only turn is held by made-up work, which is a quarter done and goes on until it is cancelled.</summary>
public sealed class JobTests : IDisposable
{
    private readonly ServedPack _served = new(new ServerLimits { RunsAtOnce = 1, RunsWaiting = 1 });
    private readonly Job _holder = new("holder", CancellationToken.None);

    public JobTests() => _ = _served.Server.Workbench.Jobs.RunAsync<int>(_holder, takesTurn: true, () =>
        {
            _holder.Begin("Working").Report(0.25);
            _holder.Cancellation.WaitHandle.WaitOne();
            throw new OperationCanceledException();
        });

    public void Dispose()
    {
        _served.Dispose();
        _holder.Dispose();
    }

    [Fact]
    public async Task A_job_tells_its_progress_and_cancelling_it_lets_the_next_one_run()
    {
        var next = Start("next");
        await Until("next", "waiting");
        await Until("holder", """{"state":"running","stage":"Working","fraction":0.25}""");

        (await _served.Delete("/api/jobs/holder")).Succeeded();

        (await next).Succeeded();
        await Until("holder", "cancelled");
        await Until("next", "done");
    }

    [Fact]
    public async Task A_full_queue_refuses_and_a_cancelled_request_is_told_so()
    {
        var waiting = Start("waiting-1");
        await Until("waiting-1", "waiting");

        (await Start("one-more")).Refusal(429, "TD1012");
        await _served.Delete("/api/jobs/waiting-1");
        (await waiting).Refusal(409, "TD1013");
    }

    [Fact]
    public async Task Closing_a_request_cancels_its_job()
    {
        using var closing = new CancellationTokenSource();
        var request = Start("closed", closing.Token);
        await Until("closed", "waiting");

        await closing.CancelAsync();

        await Should.ThrowAsync<OperationCanceledException>(request);
        await Until("closed", "cancelled");
    }

    [Fact]
    public async Task An_unknown_job_is_not_found() => (await _served.Get("/api/jobs/nobody")).Refusal(404, "TD1004");

    private Task<Answer> Start(string id, CancellationToken cancellation = default)
    {
        var request = _served.Request("POST", "/api/run", ServedPack.January);
        request.Headers.Add(Jobs.IdHeader, id);
        return _served.Send(request, cancellation);
    }

    private async Task Until(string id, string expected)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (
            await _served.Get($"/api/jobs/{id}") is var answer
            && !(answer.Status == HttpStatusCode.OK && answer.Text.Contains(expected))
        )
        {
            patience.IsCancellationRequested.ShouldBeFalse(answer.Text);
            await Task.Delay(10);
        }
    }
}
