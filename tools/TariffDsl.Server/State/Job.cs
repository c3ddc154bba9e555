namespace TariffDsl.Server.State;

internal enum JobState
{
    Waiting,
    Running,
    Done,
    Failed,
    Cancelled,
}

/// <summary>How far a job has come. The fraction, from 0 to 1, is of its present stage.</summary>
internal sealed record JobStatus(JobState State, string Stage, double Fraction);

/// <summary>The work of one request.</summary>
internal sealed class Job(string? id, CancellationToken requestClosed) : IDisposable
{
    private readonly Lock _lock = new();
    private readonly CancellationTokenSource _cancellation = CancellationTokenSource.CreateLinkedTokenSource(
        requestClosed
    );

    /// <summary>What its client calls it, if it means to ask after it.</summary>
    public string? Id => id;

    public JobStatus Status { get; private set; } = new(JobState.Waiting, "Waiting", 0);

    public CancellationToken Cancellation => _cancellation.Token;

    public bool HasEnded => Status.State is not (JobState.Waiting or JobState.Running);

    /// <summary>Starts a stage, and gives what the library tells how far it has come.</summary>
    public IProgress<double> Begin(string stage)
    {
        var progress = new StageProgress(this, stage);
        progress.Report(0);
        return progress;
    }

    public void Cancel() => UnlessEnded(_cancellation.Cancel);

    public void End(JobState state) =>
        UnlessEnded(() =>
            Status = Status with { State = state, Fraction = state == JobState.Done ? 1 : Status.Fraction }
        );

    public void Dispose() => _cancellation.Dispose();

    private void UnlessEnded(Action change)
    {
        lock (_lock)
        {
            if (!HasEnded)
            {
                change();
            }
        }
    }

    private sealed class StageProgress(Job job, string stage) : IProgress<double>
    {
        public void Report(double value) =>
            job.UnlessEnded(() =>
                job.Status = new JobStatus(JobState.Running, stage, double.IsNaN(value) ? 0 : Math.Clamp(value, 0, 1))
            );
    }
}
