using System.Threading.RateLimiting;

namespace TariffDsl.Server.State;

/// <summary>The work in hand. Long jobs take turns, in the order in which they came.</summary>
internal sealed class Jobs(ServerLimits limits) : IDisposable
{
    public const string IdHeader = "X-Job-Id";

    // A client's last poll may come after its answer.
    private const int EndedJobsKept = 256;

    // The same on every system, and no less than the command's own.
    private const int StackBytes = 16 << 20;

    private readonly Lock _lock = new();
    private readonly List<Job> _jobs = [];
    private readonly ConcurrencyLimiter _turns = new(
        new ConcurrencyLimiterOptions { PermitLimit = limits.RunsAtOnce, QueueLimit = limits.RunsWaiting }
    );

    /// <summary>The latest job with this id.</summary>
    public Job? Find(string id)
    {
        lock (_lock)
        {
            return _jobs.FindLast(job => job.Id == id);
        }
    }

    public void CancelAll()
    {
        lock (_lock)
        {
            _jobs.ToList().ForEach(job => job.Cancel());
        }
    }

    /// <exception cref="RefusedRequestException">The queue is full.</exception>
    /// <exception cref="OperationCanceledException">The job was cancelled.</exception>
    public async Task<T> RunAsync<T>(Job job, bool takesTurn, Func<T> work)
    {
        Add(job);
        try
        {
            using var turn = takesTurn ? await _turns.AcquireAsync(1, job.Cancellation) : null;
            if (turn is { IsAcquired: false })
            {
                throw ServerProblems.Busy(limits);
            }

            job.Begin("Reading rules");
            var result = await OnOwnThread(work);
            job.End(JobState.Done);
            return result;
        }
        catch (Exception) when (job.Cancellation.IsCancellationRequested)
        {
            job.End(JobState.Cancelled);
            throw new OperationCanceledException();
        }
        finally
        {
            job.End(JobState.Failed);
        }
    }

    public void Dispose() => _turns.Dispose();

    // The library blocks. On the pool's threads, that would hold up the answers to polls.
    private static Task<T> OnOwnThread<T>(Func<T> work)
    {
        var task = new Task<T>(work, TaskCreationOptions.RunContinuationsAsynchronously);
        new Thread(task.RunSynchronously, StackBytes) { IsBackground = true }.Start();
        return task;
    }

    private void Add(Job job)
    {
        lock (_lock)
        {
            _jobs.RemoveAll(other => other.HasEnded && other.Id is null);
            if (_jobs.Count(other => other.HasEnded) >= EndedJobsKept)
            {
                _jobs.RemoveAt(_jobs.FindIndex(other => other.HasEnded));
            }

            _jobs.Add(job);
        }
    }
}
