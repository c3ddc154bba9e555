namespace TariffDsl.Import.Importing;

/// <summary>What one part of an import did. Parts are put together in order, so the cores' timing does not show.</summary>
internal sealed class ImportLog
{
    public List<ImportedPack> Packs { get; } = [];

    public List<RefusedRecord> Refused { get; } = [];

    public List<Diagnostic> Notices { get; } = [];

    public void Refuse(string? label, SourceLocation at, IReadOnlyList<Diagnostic> reasons) =>
        Refused.Add(new RefusedRecord(label, ImportProblems.OfRecord(label, at, reasons)));

    public void Append(ImportLog other)
    {
        Packs.AddRange(other.Packs);
        Refused.AddRange(other.Refused);
        Notices.AddRange(other.Notices);
    }
}
