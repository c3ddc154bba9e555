using System.Buffers;
using System.IO.Compression;
using System.IO.Hashing;

namespace TariffDsl.Data.Files;

/// <summary>Holds a zip's entry to its recorded size and checksum, which .NET does not do.</summary>
internal static class ZipChecksum
{
    private const int BufferBytes = 1 << 16;

    /// <summary>Call it before the entry is read, so that damage is not reported as mistakes in rows.</summary>
    public static void Verify(string name, ZipArchiveEntry entry, CancellationToken cancellation)
    {
        if (entry.IsEncrypted)
        {
            throw new TariffException(DataProblems.Locked(name));
        }

        if (!Library.Call(name, () => IsWhole(entry, cancellation)))
        {
            throw new TariffException(FileFormProblems.FailsCheck(name, "its contents do not match their checksum"));
        }
    }

    private static bool IsWhole(ZipArchiveEntry entry, CancellationToken cancellation)
    {
        using var contents = entry.Open();
        var buffer = ArrayPool<byte>.Shared.Rent(BufferBytes);
        var checksum = new Crc32();
        var length = 0L;
        for (int count; (count = contents.Read(buffer)) > 0; length += count)
        {
            cancellation.ThrowIfCancellationRequested();
            checksum.Append(buffer.AsSpan(0, count));
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return length == entry.Length && checksum.GetCurrentHashAsUInt32() == entry.Crc32;
    }
}
