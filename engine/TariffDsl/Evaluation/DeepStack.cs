using System.Runtime.ExceptionServices;

namespace TariffDsl.Evaluation;

/// <summary>Runs work on threads whose stacks hold a long chain of values that each wait for the one before.</summary>
internal static class DeepStack
{
    // Room for Limits.EvaluationDepth values. Only what is used is ever committed.
    private const int StackBytes = 256 * 1024 * 1024;

    [ThreadStatic]
    private static bool _isCurrent;

    [ThreadStatic]
    private static bool _keepsWork;

    /// <summary>Whether the calling thread is one of these.</summary>
    public static bool IsCurrent => _isCurrent;

    /// <summary>How many cores the calling thread may share work among.</summary>
    public static int Cores => _keepsWork ? 1 : Environment.ProcessorCount;

    /// <summary>Shares some items among all cores, and throws the failure of the first item to have one.</summary>
    public static TResult[] RunEach<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        if (_keepsWork)
        {
            return [.. items.Select(work)];
        }

        var batch = new Batch<TItem, TResult>(items, work);
        var threads = Enumerable
            .Range(0, Math.Min(items.Count, Environment.ProcessorCount))
            .Select(_ => new Thread(batch.Work, StackBytes) { IsBackground = true })
            .ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        return batch.Results();
    }

    /// <summary>
    /// As <see cref="RunEach"/>, for items that keep every core busy by their number. Whatever an item shares out in
    /// turn stays on its own thread.
    /// </summary>
    public static TResult[] RunMany<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work) =>
        RunEach(items, item =>
        {
            _keepsWork = true;
            return work(item);
        });

    private sealed class Batch<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        private readonly TResult[] _results = new TResult[items.Count];
        private readonly Exception?[] _failures = new Exception?[items.Count];
        private int _taken;

        public void Work()
        {
            _isCurrent = true;
            for (var i = TakeNext(); i < items.Count; i = TakeNext())
            {
                try
                {
                    _results[i] = work(items[i]);
                }
                catch (Exception failure)
                {
                    _failures[i] = failure;
                    SkipTheRest();
                }
            }
        }

        public TResult[] Results()
        {
            if (Array.Find(_failures, failure => failure is not null) is { } first)
            {
                ExceptionDispatchInfo.Throw(first);
            }

            return _results;
        }

        private int TakeNext() => Interlocked.Increment(ref _taken) - 1;

        private void SkipTheRest() => Interlocked.Exchange(ref _taken, items.Count);
    }
}
