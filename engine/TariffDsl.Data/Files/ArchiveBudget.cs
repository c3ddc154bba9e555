using System.IO.Compression;
using TariffDsl.Diagnostics;

namespace TariffDsl.Data.Files;

/// <summary>Counts what the archives in one file on disk unpack to, and refuses once that is past a limit.</summary>
/// <remarks>Each reader words its own refusal, given what was too much.</remarks>
internal sealed class ArchiveBudget(long sizeOnDisk)
{
    private int _entries;

    /// <summary>The bytes counted so far. A reader adjusts it for a stream whose length shows only as it is read.</summary>
    public long Unpacked { get; set; }

    public void AdmitEntries(IReadOnlyCollection<ZipArchiveEntry> entries, int depth, Func<string, Exception> pastLimit)
    {
        _entries += entries.Count;
        if (_entries > DataLimits.Files)
        {
            throw pastLimit($"an archive of more than {Numbers.Count(DataLimits.Files, "file")}");
        }

        // An entry is never unpacked past the length that it declares, so a bomb is refused before any of it is read.
        foreach (var entry in entries)
        {
            Admit(entry.Length, depth, pastLimit);
        }
    }

    public void Admit(long bytes, int depth, Func<string, Exception> pastLimit)
    {
        if (depth > DataLimits.ArchiveDepth)
        {
            throw pastLimit($"archives nested more than {DataLimits.ArchiveDepth} deep");
        }

        if (bytes < 0 || bytes > DataLimits.MostUnpacked(sizeOnDisk) - Unpacked)
        {
            throw pastLimit($"an archive that unpacks to more than {DataLimits.ExpansionRatio} times its size");
        }

        Unpacked += bytes;
    }
}
