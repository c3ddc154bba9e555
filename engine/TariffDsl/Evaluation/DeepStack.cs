using System.Runtime.ExceptionServices;

namespace TariffDsl.Evaluation;

/// <summary>Runs work on threads whose stacks hold a long chain of values that each wait for the one before.</summary>
internal static class DeepStack
{
    // Room for Limits.EvaluationDepth values. Only what is used is ever committed.
    private const int StackBytes = 256 * 1024 * 1024;

    [ThreadStatic]
    private static bool _isCurrent;

    /// <summary>Whether the calling thread is one of these.</summary>
    public static bool IsCurrent => _isCurrent;

    /// <summary>Shares some items among all cores, and throws the failure of the first item to have one.</summary>
    public static TResult[] RunEach<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var batch = new Batch<TItem, TResult>(items, work);
        var threads = Enumerable
            .Range(0, Math.Min(items.Count, Environment.ProcessorCount))
            .Select(_ => new Thread(batch.Work, StackBytes) { IsBackground = true })
            .ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        return batch.Results();
    }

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
