namespace TariffDsl;

/// <summary>How to follow, and how to stop, the reading of data files.</summary>
public sealed record ReadOptions
{
    /// <summary>Told, from any thread, what fraction of the bytes has been read.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Cycles whose file may lie among the data. Its tables are passed over, unless they have values too.</summary>
    public ReadingCycles? Cycles { get; init; }

    /// <summary>
    /// Files and folders that are not read, though they may lie among those named. Data passes over its corrections in
    /// this way, and they over it.
    /// </summary>
    public IReadOnlyList<string> PassOver { get; init; } = [];

    /// <summary>Stops the reading with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
