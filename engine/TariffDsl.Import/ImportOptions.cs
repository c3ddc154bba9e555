namespace TariffDsl;

/// <summary>Which records to turn into packs, and where to put them.</summary>
/// <param name="Sources">Files of records, and folders and zips of them.</param>
/// <param name="Folder">Where each pack gets a folder, named by its record's label. It is made if need be.</param>
/// <param name="TimeZone">The IANA zone of the tariffs' hours, which records do not state.</param>
public sealed record ImportOptions(IReadOnlyList<string> Sources, string Folder, string TimeZone)
{
    /// <summary>Whether records that supersede one another become versions of one pack, under the newest label.</summary>
    public bool Join { get; init; }

    /// <summary>Whether to replace the rules of a pack that is already there and differs.</summary>
    public bool Force { get; init; }

    /// <summary>Told, from any thread, what fraction of the packs is done.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops with an <see cref="OperationCanceledException"/>. The packs written so far are whole.</summary>
    public CancellationToken Cancellation { get; init; }
}
