using System.Runtime.CompilerServices;

namespace TariffDsl.Tables;

/// <summary>
/// Records of bytes that never change once written. The first stay in memory, up to a budget, and the rest go to a
/// <see cref="SpillFile"/>. One thread at a time may append; afterwards any number may read.
/// </summary>
internal sealed class CellLog(int budget, string? folder)
{
    /// <summary>The file is read by pages, and no record reaches from one into the next.</summary>
    public const int PageBytes = 8 * 1024;

    private const int SegmentBits = 17;
    private const int SegmentBytes = 1 << SegmentBits;
    private const int Alignment = sizeof(long);

    private readonly SpillFile _file = new(folder);
    private byte[][] _kept = [];
    private byte[] _tail = [];
    private long _tailStart;
    private int _tailUsed;

    public bool HasSpilled => _tailStart > (long)_kept.Length * SegmentBytes;

    /// <summary>The room for a new record of at most a page.</summary>
    /// <exception cref="TariffException">The temporary file cannot be written.</exception>
    public Span<byte> Append(int bytes, out long address)
    {
        var leftInPage = PageBytes - (_tailUsed % PageBytes);
        var start = bytes <= leftInPage ? _tailUsed : _tailUsed + leftInPage;
        if (start == SegmentBytes)
        {
            PutTailAway();
            start = 0;
        }

        if (start + bytes > _tail.Length)
        {
            Array.Resize(ref _tail, Math.Min(SegmentBytes, (start + bytes) * 2));
        }

        _tailUsed = start + ((bytes + Alignment - 1) & -Alignment);
        address = _tailStart + start;
        return _tail.AsSpan(start, bytes);
    }

    /// <summary>The bytes from a record's start on, which are good until this thread reads or appends again.</summary>
    public ReadOnlySpan<byte> Read(long address) =>
        InMemory(address) is { IsEmpty: false } bytes ? bytes : SpillCache.OfThisThread.Read(_file, address);

    /// <summary>As <see cref="Read"/>, for a chunk that will be asked for again and again.</summary>
    /// <param name="address">Where it is.</param>
    /// <param name="seat">A number that differs among the chunks that are in use together.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ReadOften(long address, int seat) =>
        InMemory(address) is { IsEmpty: false } bytes ? bytes : SpillCache.OfThisThread.ReadChunk(_file, address, seat);

    /// <exception cref="TariffException">Some rows were lost because the temporary file failed.</exception>
    public void RefuseIfBroken() => _file.RefuseIfBroken();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> InMemory(long address)
    {
        var segment = address >> SegmentBits;
        var offset = (int)address & (SegmentBytes - 1);
        if (segment < _kept.Length)
        {
            return _kept[segment].AsSpan(offset);
        }

        return address >= _tailStart ? _tail.AsSpan(offset) : default;
    }

    private void PutTailAway()
    {
        if (_tailStart + SegmentBytes <= budget)
        {
            _kept = [.. _kept, _tail];
            _tail = new byte[SegmentBytes];
        }
        else
        {
            Array.Resize(ref _tail, SegmentBytes);
            _file.Write(_tail, _tailStart);
        }

        _tailStart += SegmentBytes;
        _tailUsed = 0;
    }
}
