using System.IO.Compression;
using System.IO.Hashing;
using TariffDsl.Data;
using TariffDsl.Data.Csv;
using TariffDsl.Data.Files;

namespace TariffDsl.Import.Records;

/// <summary>
/// Gives the records in one file on disk. Its form is told by its first bytes, and its archives are held to the same
/// limits as those of period data.
/// </summary>
internal sealed class RecordFileOpener(RecordFileNames names, long sizeOnDisk)
{
    private const int SignatureBytes = 4;

    private readonly ArchiveBudget _budget = new(sizeOnDisk);

    /// <param name="name">The file, as messages show it.</param>
    /// <param name="file">Its bytes.</param>
    /// <param name="length">How many there are, or zero if that is not known.</param>
    /// <param name="depth">How many archives it lies in.</param>
    public IEnumerable<FoundRecord> Read(string name, Stream file, long length, int depth)
    {
        var stream = new WatchedStream(file);
        return stream.Peek(SignatureBytes) switch
        {
            [(byte)'P', (byte)'K', 3, 4] or [(byte)'P', (byte)'K', 5, 6] => ReadZip(name, Seekable(), depth + 1),
            [0x1F, 0x8B, ..] => ReadGzip(name, Seekable(), depth + 1),
            _ => RecordSplitter.Split(name, ReadWhole(name, TextEncodings.AsUtf8(stream, stated: null), length)),
        };

        Stream Seekable() => stream.CanSeek ? stream : InMemory(ReadWhole(name, stream, length));
    }

    private static MemoryStream InMemory(ArraySegment<byte> bytes) => new(bytes.Array!, 0, bytes.Count);

    private static ArraySegment<byte> ReadWhole(string name, Stream stream, long expected)
    {
        RequireRoom(name, expected);
        var copy = new MemoryStream((int)expected);
        new WatchedStream(stream, count => RequireRoom(name, copy.Length + count)).CopyTo(copy);
        return new ArraySegment<byte>(copy.GetBuffer(), 0, (int)copy.Length);
    }

    private static void RequireRoom(string name, long bytes)
    {
        if (bytes > DataLimits.BufferedBytes)
        {
            throw PastLimit(name, $"a file of records of more than {DataLimits.BufferedBytes >> 20} MiB");
        }
    }

    private static TariffException PastLimit(string name, string what) =>
        new(DataProblems.PastLimit(new SourceLocation(name), what));

    private static TariffException Damaged(string name, string why) => new(FileFormProblems.FailsCheck(name, why));

    private static T Unzipping<T>(string name, Func<T> step)
    {
        try
        {
            return Library.Call(name, step);
        }
        catch (TariffException failure) when (failure.Diagnostics[0].Code == DataProblems.Damaged(name, "").Code)
        {
            throw Damaged(name, "it is cut short, or cannot be unzipped");
        }
    }

    private IEnumerable<FoundRecord> ReadGzip(string name, Stream stream, int depth)
    {
        var before = _budget.Unpacked;
        stream.Position = 0;
        if (!GzipCheck.IsWhole(stream, OnUnpacked))
        {
            throw Damaged(name, "it is cut short, does not match its checksum, or has other bytes after its end");
        }

        // Nothing is left to read from the stream once this returns, since what cannot seek is read whole.
        stream.Position = 0;
        using var unpacked = new GZipStream(stream, CompressionMode.Decompress, leaveOpen: true);
        return Read(name, unpacked, _budget.Unpacked - before, depth);

        void OnUnpacked(long total)
        {
            _budget.Unpacked = before;
            Admit(name, depth, total);
        }
    }

    private IEnumerable<FoundRecord> ReadZip(string name, Stream stream, int depth)
    {
        using var archive = Unzipping(name, () =>
            new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true, new ZipNameEncoding())
        );
        AdmitEntries(name, archive, depth);
        var records = ZippedFile
            .AllIn(archive, name)
            .Where(file => names.Admits(file.Name))
            .SelectMany(file => Guarded.Read(file.Name, () => ReadZipped(file, depth)));
        foreach (var found in records.DefaultIfEmpty(FoundRecord.Of(RecordProblems.NoRecords(name))))
        {
            yield return found;
        }
    }

    private IEnumerable<FoundRecord> ReadZipped(ZippedFile file, int depth)
    {
        var entry = file.Entry;
        if (entry.IsEncrypted)
        {
            throw new TariffException(DataProblems.Locked(file.Name));
        }

        using var unpacked = Unzipping(file.Name, entry.Open);
        var bytes = Unzipping(file.Name, () => ReadWhole(file.Name, unpacked, entry.Length));
        if (bytes.Count != entry.Length || Crc32.HashToUInt32(bytes) != entry.Crc32)
        {
            throw Damaged(file.Name, "its contents do not match their checksum");
        }

        // Plain UTF-8 is the usual case, and needs no second copy.
        return bytes is [(byte)'{' or (byte)'[', not 0, ..]
            ? RecordSplitter.Split(file.Name, bytes)
            : Read(file.Name, InMemory(bytes), bytes.Count, depth);
    }

    private void AdmitEntries(string name, ZipArchive archive, int depth) =>
        _budget.AdmitEntries(Unzipping(name, () => archive.Entries), depth, what => PastLimit(name, what));

    private void Admit(string name, int depth, long bytes) =>
        _budget.Admit(bytes, depth, what => PastLimit(name, what));
}
