namespace TariffDsl.Data.Files;

/// <summary>
/// A read-only view of a stream that tells a watcher of each read, and can look at the first bytes of one that cannot
/// seek.
/// </summary>
internal sealed class WatchedStream(Stream inner, Action<int>? onRead = null) : Stream
{
    private ReadOnlyMemory<byte> _peeked;

    public override bool CanRead => true;

    public override bool CanSeek => inner.CanSeek;

    public override bool CanWrite => false;

    public override long Length => inner.Length;

    public override long Position
    {
        get => inner.Position - _peeked.Length;
        set => Seek(value, SeekOrigin.Begin);
    }

    /// <summary>At least some number of first bytes, which are then read again. Call it before any read.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        if (_peeked.Length < count)
        {
            var start = new byte[count];
            var known = _peeked.Length;
            _peeked.CopyTo(start);
            var added = inner.ReadAtLeast(start.AsSpan(known), count - known, throwOnEndOfStream: false);
            _peeked = start.AsMemory(0, known + added);
        }

        return _peeked.Span;
    }

    public override int Read(Span<byte> buffer)
    {
        var count = Math.Min(_peeked.Length, buffer.Length);
        _peeked.Span[..count].CopyTo(buffer);
        _peeked = _peeked[count..];
        count += count < buffer.Length ? inner.Read(buffer[count..]) : 0;
        onRead?.Invoke(count);
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin)
    {
        var unread = origin == SeekOrigin.Current ? _peeked.Length : 0;
        _peeked = default;
        return inner.Seek(offset - unread, origin);
    }

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
