namespace TariffDsl;

/// <summary>What became of a pack's folder.</summary>
public enum ImportOutcome
{
    /// <summary>It is new.</summary>
    Written,

    /// <summary>It already held the same rules.</summary>
    Unchanged,

    /// <summary>It held other rules, and <see cref="ImportOptions.Force"/> was set.</summary>
    Replaced,
}

/// <summary>A pack that an import made.</summary>
/// <param name="Label">The name of its folder: the label of its newest record.</param>
/// <param name="Name">The tariff's name.</param>
/// <param name="Records">The labels of the records that are its versions, oldest first.</param>
/// <param name="Outcome">What became of its folder.</param>
public sealed record ImportedPack(string Label, string Name, IReadOnlyList<string> Records, ImportOutcome Outcome);

/// <summary>A record that became no pack, or a file whose records could not be read.</summary>
/// <param name="Label">Null if none could be read.</param>
/// <param name="Reason">Why, with the record's place.</param>
public sealed record RefusedRecord(string? Label, Diagnostic Reason);

/// <summary>What an import did.</summary>
/// <param name="Folder">Where the packs are.</param>
/// <param name="Packs">The packs, in the order in which their records were found.</param>
/// <param name="Refused">What was not imported.</param>
/// <param name="Notices">Warnings and notes about the sources.</param>
public sealed record ImportResult(
    string Folder,
    IReadOnlyList<ImportedPack> Packs,
    IReadOnlyList<RefusedRecord> Refused,
    IReadOnlyList<Diagnostic> Notices
)
{
    /// <summary>How many records the packs hold. A record that was given twice counts once.</summary>
    public int RecordCount => Packs.Sum(pack => pack.Records.Count);
}
