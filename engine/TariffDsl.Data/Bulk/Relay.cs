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
/// cores changes nothing.
/// </summary>
internal sealed class Relay(Tables.TableBuilder builder)
{
    /// <summary>Applying takes a quarter of the time or more, so further workers would only wait.</summary>
    public const int MostWorkers = 4;

    private readonly object _file = new();
    private readonly object _turn = new();
    private ExceptionDispatchInfo? _failure;
    private volatile bool _isOver;
    private int _taken;
    private int _applied;

    public void Run(IReadOnlyList<IBatchWorker> workers)
    {
        var threads = new List<Thread>();
        foreach (var worker in workers.Skip(1))
        {
            threads.Add(new Thread(() => Work(worker)) { IsBackground = true });
        }

        threads.ForEach(thread => thread.Start());
        Work(workers[0]);
        threads.ForEach(thread => thread.Join());
        _failure?.Throw();
    }

    private void Work(IBatchWorker worker)
    {
        while (!_isOver)
        {
            ReadNextBatch(worker);
        }
    }

    private void ReadNextBatch(IBatchWorker worker)
    {
        var place = 0;
        try
        {
            bool hasBatch;
            lock (_file)
            {
                place = _taken++;
                hasBatch = worker.Fetch();
            }

            if (hasBatch)
            {
                worker.Scan();
            }

            if (!AwaitTurn(place))
            {
                return;
            }

            if (hasBatch)
            {
                worker.Apply();
            }

            EndTurn(isLast: !hasBatch || builder.HasEnoughErrors);
        }
        catch (Exception failure)
        {
            // A failure waits its turn too, so that the rows before it are read and reported on every machine.
            if (AwaitTurn(place))
            {
                _failure = ExceptionDispatchInfo.Capture(failure);
                EndTurn(isLast: true);
            }
        }
    }

    private bool AwaitTurn(int place)
    {
        lock (_turn)
        {
            while (_applied != place && !_isOver)
            {
                Monitor.Wait(_turn);
            }

            return !_isOver;
        }
    }

    private void EndTurn(bool isLast)
    {
        lock (_turn)
        {
            _applied++;
            _isOver = isLast;
            Monitor.PulseAll(_turn);
        }
    }
}
