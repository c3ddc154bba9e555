using System.Buffers;
using System.Text.Unicode;

namespace TariffDsl.Data.Csv;

/// <summary>
/// Cuts UTF-8 text into blocks of whole lines. Every line of a block has its line end, the file's last line too.
/// </summary>
internal sealed class BlockReader : IDisposable
{
    /// <summary>A block, with room for an added line end and for reading a whole vector past it.</summary>
    public const int BufferBytes = DataLimits.LineBytes + Bulk.Fields.Slack;

    private const byte LineFeed = (byte)'\n';
    private const byte Return = (byte)'\r';

    private readonly string _name;
    private readonly Stream _stream;
    private readonly byte[] _first = RentBuffer();
    private readonly byte[] _carried = RentBuffer();
    private readonly int _firstLength;
    private int _carriedLength;
    private bool _isFirstServed;
    private bool _isAtEnd;

    public BlockReader(string name, Stream stream)
    {
        _name = name;
        _stream = stream;
        _firstLength = Fill(_first);
    }

    public ReadOnlyMemory<byte> FirstBlock => _first.AsMemory(0, _firstLength);

    public bool IsOneBlock { get; private set; } = true;

    /// <summary>Whether every block so far is valid UTF-8.</summary>
    public bool IsUtf8 { get; private set; } = true;

    public static byte[] RentBuffer() => ArrayPool<byte>.Shared.Rent(BufferBytes);

    public static void ReturnBuffer(byte[] buffer) => ArrayPool<byte>.Shared.Return(buffer);

    /// <summary>The line that starts a text, without its end.</summary>
    public static ReadOnlySpan<byte> FirstLine(ReadOnlySpan<byte> text) => text[..text.IndexOfAny(LineFeed, Return)];

    /// <summary>The length of the line end that starts a text: LF, CRLF or CR.</summary>
    public static int LineEndLength(ReadOnlySpan<byte> text) => text.StartsWith("\r\n"u8) ? 2 : 1;

    /// <summary>Puts the next block in a rented buffer and returns its length; 0 at the end.</summary>
    public int Next(byte[] buffer)
    {
        if (_isFirstServed)
        {
            return Fill(buffer);
        }

        _isFirstServed = true;
        FirstBlock.CopyTo(buffer);
        return _firstLength;
    }

    public void Dispose()
    {
        ReturnBuffer(_first);
        ReturnBuffer(_carried);
    }

    private int Fill(byte[] buffer)
    {
        var length = ReadLines(buffer);
        IsUtf8 = IsUtf8 && Utf8.IsValid(buffer.AsSpan(0, length));
        return length;
    }

    private int ReadLines(byte[] buffer)
    {
        if (_isAtEnd)
        {
            return 0;
        }

        var room = buffer.AsSpan(_carriedLength..DataLimits.LineBytes);
        _carried.AsSpan(0, _carriedLength).CopyTo(buffer);
        var length = _carriedLength + _stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false);
        if (length < DataLimits.LineBytes)
        {
            _isAtEnd = true;
            return EndLastLine(buffer, length);
        }

        var whole = LengthOfWholeLines(buffer.AsSpan(0, length));
        buffer.AsSpan(whole..length).CopyTo(_carried);
        _carriedLength = length - whole;
        IsOneBlock = false;
        return whole;
    }

    /// <summary>Gives the file's last line an end if it has none, and returns the block's length.</summary>
    private static int EndLastLine(byte[] buffer, int length)
    {
        buffer[length] = LineFeed;
        var needsEnd = length > 0 && buffer[length - 1] != LineFeed;
        return needsEnd ? length + 1 : length;
    }

    private int LengthOfWholeLines(ReadOnlySpan<byte> text)
    {
        // A CR in the last byte may be half of a CRLF.
        var searched = text[^1] == Return ? text[..^1] : text;
        var lastEnd = searched.LastIndexOfAny(LineFeed, Return);
        if (lastEnd < 0)
        {
            var what = $"a line of more than {DataLimits.LineBytes >> 10} KiB";
            throw new TariffException(DataProblems.PastLimit(new SourceLocation(_name), what));
        }

        return lastEnd + 1;
    }
}
