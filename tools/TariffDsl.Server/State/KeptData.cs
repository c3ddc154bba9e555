namespace TariffDsl.Server.State;

/// <summary>Which files a run reads.</summary>
internal sealed record DataChoice(IReadOnlyList<string> Paths)
{
    public IReadOnlyList<string> Corrections { get; init; } = [];

    public string? CyclesPath { get; init; }
}

internal sealed record LoadedData(PeriodData Data, ReadingCycles? Cycles);

/// <summary>The data last read for one pack. Requests that come together wait for one reading of it.</summary>
internal sealed class KeptData
{
    private static readonly TimeSpan CancellationCheck = TimeSpan.FromMilliseconds(50);

    private readonly Lock _lock = new();
    private string? _stamp;
    private LoadedData? _kept;

    public LoadedData Read(RulePack pack, DataChoice choice, Job job)
    {
        var progress = job.Begin("Reading data");
        while (!_lock.TryEnter(CancellationCheck))
        {
            job.Cancellation.ThrowIfCancellationRequested();
        }

        try
        {
            // Stamped first, so that a file which changes during the reading is read again next time.
            var stamp = StampOf(choice);
            if (_kept is null || stamp != _stamp)
            {
                _kept = null;
                _kept = Load(pack, choice, new ReadOptions { Progress = progress, Cancellation = job.Cancellation });
                _stamp = stamp;
            }

            return _kept;
        }
        finally
        {
            _lock.Exit();
        }
    }

    private static string StampOf(DataChoice choice) =>
        string.Join(
            '\0',
            FileStamps.OfData(choice.Paths),
            FileStamps.OfData(choice.Corrections),
            FileStamps.OfData(choice.CyclesPath is { } path ? [path] : [])
        );

    private static LoadedData Load(RulePack pack, DataChoice choice, ReadOptions options)
    {
        var cycles = choice.CyclesPath is { } path ? pack.ReadCycles(path) : null;
        var reading = options with { Cycles = cycles };
        var uncorrected = pack.ReadData(choice.Paths, reading with { PassOver = choice.Corrections });
        var data = pack.Correct(uncorrected, choice.Corrections, reading with { PassOver = choice.Paths });
        return new LoadedData(data, cycles);
    }
}
