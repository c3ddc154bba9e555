using System.IO.Compression;

namespace TariffDsl.Data.Files;

/// <summary>
/// Finds whether a gzip file is whole. .NET checks each trailer that it reaches, but is silent if the file ends before
/// one, or goes on after it. So one more member is put after the file: it comes out only if all before it was sound.
/// </summary>
internal static class GzipCheck
{
    private const int BufferBytes = 1 << 16;

    /// <summary>An empty member ends in this many zeros of its own.</summary>
    private const int MostOwnZeros = 9;

    private const int MostPadding = 1 << 20;

    /// <summary>
    /// It repeats, so that packing changes it, and a member that is cut short cannot pass it on as it stands.
    /// </summary>
    private static readonly byte[] EndMark =
    [
        .. Enumerable.Repeat<byte[]>([0xFF, 0x00, 0xFE, 0x1A], 16).SelectMany(part => part),
    ];

    /// <param name="file">The packed bytes, in a stream that can seek.</param>
    /// <param name="onUnpacked">Told how many bytes have been unpacked so far.</param>
    public static bool IsWhole(Stream file, Action<long> onUnpacked) =>
        PossibleLengths(file).Any(length => ReachesEndMark(file, length, onUnpacked));

    /// <summary>Some programs pad a file with zeros, and a trailer may end in zeros too.</summary>
    private static IEnumerable<long> PossibleLengths(Stream file)
    {
        yield return file.Length;

        var tail = new byte[Math.Min(file.Length, MostPadding)];
        file.Position = file.Length - tail.Length;
        file.ReadExactly(tail);
        var firstZero = file.Length - tail.Length + tail.AsSpan().LastIndexOfAnyExcept((byte)0) + 1;
        for (var length = firstZero; length < file.Length && length <= firstZero + MostOwnZeros; length++)
        {
            yield return length;
        }
    }

    private static bool ReachesEndMark(Stream file, long length, Action<long> onUnpacked)
    {
        file.Position = 0;
        using var unpacked = new GZipStream(
            new JoinedStream(file, length, PackedEndMark()),
            CompressionMode.Decompress
        );

        // The buffer starts with the last bytes that came out.
        var buffer = new byte[EndMark.Length + BufferBytes];
        var total = 0L;
        try
        {
            var room = buffer.AsSpan(EndMark.Length);
            for (var count = unpacked.Read(room); count > 0; count = unpacked.Read(room))
            {
                buffer.AsSpan(count, EndMark.Length).CopyTo(buffer);
                total += count;
                onUnpacked(total);
            }
        }
        catch (InvalidDataException)
        {
            return false;
        }

        return buffer.AsSpan().StartsWith(EndMark);
    }

    private static MemoryStream PackedEndMark()
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            gzip.Write(EndMark);
        }

        packed.Position = 0;
        return packed;
    }

    /// <summary>Some bytes of one stream, then all of another.</summary>
    private sealed class JoinedStream(Stream first, long firstLength, Stream second) : Stream
    {
        private long _left = firstLength;

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = first.Read(buffer, offset, (int)Math.Min(count, _left));
            _left -= read;
            return read > 0 ? read : second.Read(buffer, offset, count);
        }

        public override void Flush() { }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
