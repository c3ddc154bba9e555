using System.Runtime.ExceptionServices;

namespace TariffDsl.Data.Bulk;

/// <summary>One core's share of reading a long table, a batch of rows at a time.</summary>
internal interface IBatchWorker
{
    /// <summary>Takes the file's next batch; false at its end. One worker at a time does this.</summary>
    bool Fetch();

    /// <summary>Does all that needs no shared state. Any number of workers do this at once.</summary>
    void Scan();

    /// <summary>Adds the batch to the tables. One worker at a time does this, in the order of the batches.</summary>
    void Apply();
}

/// <summary>
/// Takes workers through one table. Batches are scanned at the same time but applied in file order, so the count of
/// cores changes nothing. A core that has applied one batch goes on to the next if that is ready, so applying never
/// waits for a core to wake.
/// </summary>
internal sealed class Relay(Tables.TableBuilder builder)
{
    /// <summary>Applying takes a quarter of the time or more, so further workers would only wait.</summary>
    public const int MostWorkers = 4;

    private readonly object _file = new();
    private readonly object _turn = new();
    private readonly List<IBatchWorker> _idle = [];
    private readonly List<ScannedBatch> _scanned = [];
    private ExceptionDispatchInfo? _failure;
    private bool _isOver;
    private int _taken;
    private int _applied;

    public void Run(IReadOnlyList<IBatchWorker> workers)
    {
        _idle.AddRange(workers);
        var threads = workers.Skip(1).Select(_ => new Thread(Work) { IsBackground = true }).ToList();
        threads.ForEach(thread => thread.Start());
        Work();
        threads.ForEach(thread => thread.Join());
        _failure?.Throw();
    }

    private void Work()
    {
        while (AwaitJob() is { } job)
        {
            job();
        }
    }

    /// <summary>Null once the table is over.</summary>
    private Action? AwaitJob()
    {
        lock (_turn)
        {
            while (!_isOver)
            {
                if (_scanned.Find(batch => batch.Place == _applied) is { } due)
                {
                    _scanned.Remove(due);
                    return () => Apply(due);
                }

                if (_idle is [var worker, ..])
                {
                    _idle.RemoveAt(0);
                    return () => Scan(worker);
                }

                Monitor.Wait(_turn);
            }

            return null;
        }
    }

    private void Scan(IBatchWorker worker)
    {
        var batch = new ScannedBatch(worker);
        try
        {
            lock (_file)
            {
                batch.Place = _taken++;
                batch.HasRows = worker.Fetch();
            }

            if (batch.HasRows)
            {
                worker.Scan();
            }
        }
        catch (Exception failure)
        {
            // A failure waits its turn too, so that the rows before it are read and reported on every machine.
            batch.Failure = ExceptionDispatchInfo.Capture(failure);
        }

        lock (_turn)
        {
            _scanned.Add(batch);
        }
    }

    private void Apply(ScannedBatch batch)
    {
        try
        {
            batch.Failure?.Throw();
            if (batch.HasRows)
            {
                batch.Worker.Apply();
            }
        }
        catch (Exception failure)
        {
            _failure = ExceptionDispatchInfo.Capture(failure);
        }

        lock (_turn)
        {
            _applied++;
            _isOver = !batch.HasRows || _failure is not null || builder.HasEnoughErrors;
            _idle.Add(batch.Worker);
            Monitor.PulseAll(_turn);
        }
    }

    private sealed class ScannedBatch(IBatchWorker worker)
    {
        public IBatchWorker Worker => worker;

        /// <summary>How many batches come before it in the file.</summary>
        public int Place { get; set; }

        public bool HasRows { get; set; }

        public ExceptionDispatchInfo? Failure { get; set; }
    }
}
