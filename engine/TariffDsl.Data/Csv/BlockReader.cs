using System.Buffers;
using System.Text.Unicode;

namespace TariffDsl.Data.Csv;

/// <summary>Cuts UTF-8 text into blocks of whole lines. Every line of a block has its line end, the file's last line too.</summary>
internal sealed class BlockReader : IDisposable
{
    /// <summary>A block, with room for an added line end and for reading a whole vector past it.</summary>
    private const int BufferBytes = DataLimits.LineBytes + 64;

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
        (_name, _stream) = (name, stream);
        _firstLength = Fill(_first);
    }

    public ReadOnlyMemory<byte> FirstBlock => _first.AsMemory(0, _firstLength);

    public bool IsOneBlock { get; private set; } = true;

    /// <summary>Whether every block so far is valid UTF-8.</summary>
    public bool IsUtf8 { get; private set; } = true;

    public static byte[] RentBuffer() => ArrayPool<byte>.Shared.Rent(BufferBytes);

    public static void ReturnBuffer(byte[] buffer) => ArrayPool<byte>.Shared.Return(buffer);

    /// <summary>The length of the line that starts a text, and that length with its line end: LF, CRLF or CR.</summary>
    public static (int Length, int WithEnd) MeasureLine(ReadOnlySpan<byte> text)
    {
        var length = text.IndexOfAny((byte)'\n', (byte)'\r');
        return (length, length + (text[length..].StartsWith("\r\n"u8) ? 2 : 1));
    }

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
            buffer[length] = (byte)'\n';
            return length == 0 || buffer[length - 1] == '\n' ? length : length + 1;
        }

        // A CR in the last byte may be half of a CRLF.
        var whole =
            buffer.AsSpan(0, buffer[length - 1] == '\r' ? length - 1 : length).LastIndexOfAny((byte)'\n', (byte)'\r')
            + 1;
        if (whole == 0)
        {
            throw new TariffException(
                DataProblems.PastLimit(
                    new SourceLocation(_name),
                    $"a line of more than {DataLimits.LineBytes >> 10} KiB"
                )
            );
        }

        buffer.AsSpan(whole..length).CopyTo(_carried);
        (_carriedLength, IsOneBlock) = (length - whole, false);
        return whole;
    }
}
