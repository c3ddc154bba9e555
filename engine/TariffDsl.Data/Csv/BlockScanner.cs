using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TariffDsl.Data.Mapping;

namespace TariffDsl.Data.Csv;

/// <summary>
/// A line of a block. It is plain if it has the header's width, simple quotes, and nothing but bare numbers and blanks
/// for values.
/// </summary>
/// <param name="Start">Where it starts in the block.</param>
/// <param name="Key">The number of its member and attribute bytes; negative unless it is plain.</param>
/// <param name="Time">The number of its time bytes.</param>
internal readonly record struct ScannedLine(int Start, int Key, int Time)
{
    public bool IsPlain => Key >= 0;
}

/// <summary>
/// The half of fast reading that needs no shared state: finds a block's lines, numbers their index bytes and packs
/// their values.
/// </summary>
internal sealed class BlockScanner
{
    private const int Window = 32;
    private const int HalfWindow = Window / 2;

    private readonly byte[] _gathered = new byte[DataLimits.FieldBytes + 1];
    private byte _separator;
    private byte _decimalSign;
    private int[] _starts = [];
    private int[] _valueColumns = [];
    private Run[] _keyRuns = [];
    private Run[] _timeRuns = [];
    private ScannedLine[] _lines = new ScannedLine[1024];
    private long[] _values = [];

    public ByteInterner Keys { get; private set; } = new();

    /// <summary>Kept from table to table, since files of one meter each have the same hours.</summary>
    public ByteInterner Times { get; } = new();

    /// <summary>
    /// The values of the plain lines of the last block, one line after another, with <see cref="SeriesWriter.NoValue"/>
    /// for a blank.
    /// </summary>
    public long[] Values => _values;

    public void Start(TableLayout layout, char separator, char decimalSign)
    {
        _separator = (byte)separator;
        _decimalSign = (byte)decimalSign;
        Keys = new ByteInterner();
        _keyRuns = RunsOf(layout.KeyFields);
        _timeRuns = RunsOf(layout.TimeFields);
        _starts = new int[layout.Header.Cells.Length + 1];
        _valueColumns = new int[layout.Values.Count];
        for (var i = 0; i < _valueColumns.Length; i++)
        {
            _valueColumns[i] = layout.Values[i].Field.Column;
        }
    }

    /// <summary>The lines of a block from <see cref="BlockReader"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<ScannedLine> Scan(byte[] block, int length)
    {
        var count = 0;
        var used = 0;
        for (var start = 0; start < length; count++)
        {
            if (count == _lines.Length || used + _valueColumns.Length > _values.Length)
            {
                MakeRoom(count, used);
            }

            var isSimple = Split(block, start, out var end) && end - start <= DataLimits.FieldBytes;
            var isPlain = isSimple && PackValues(block, used);
            var time = isPlain ? Times.NumberOf(Gather(block, _timeRuns)) : ByteInterner.NoNumber;
            var key = time >= 0 ? Keys.NumberOf(Gather(block, _keyRuns)) : ByteInterner.NoNumber;
            _lines[count] = new ScannedLine(start, key, time);
            used += key >= 0 ? _valueColumns.Length : 0;
            start = end + (IsCrLf(block, end, length) ? 2 : 1);
        }

        return _lines.AsSpan(0, count);
    }

    private static Run[] RunsOf(IEnumerable<Field> fields)
    {
        var runs = new List<Run>();
        foreach (var column in fields.Select(field => field.Column).Where(column => column >= 0).Order())
        {
            if (runs is [.., var last] && column <= last.End)
            {
                last.End = column + 1;
            }
            else
            {
                runs.Add(new Run { First = column, End = column + 1 });
            }
        }

        return [.. runs];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCrLf(byte[] block, int at, int length) =>
        block[at] == '\r' && at + 1 < length && block[at + 1] == '\n';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool EndsField(byte next, byte separator) => next == separator || next is (byte)'\n' or (byte)'\r';

    /// <summary>A bit for each byte of a window that is a separator, a quote or a line end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Marks(byte[] block, int window, byte separator)
    {
        var separators = Vector128.Create(separator);
        var low = HalfOfMarks(block, window, separators);
        var high = HalfOfMarks(block, window + HalfWindow, separators);
        return low | (high << HalfWindow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint HalfOfMarks(byte[] block, int at, Vector128<byte> separator)
    {
        var bytes = Vector128.Create(block, at);
        var feeds = Vector128.Equals(bytes, Vector128.Create((byte)'\n'));
        var returns = Vector128.Equals(bytes, Vector128.Create((byte)'\r'));
        var quotes = Vector128.Equals(bytes, Vector128.Create((byte)'"'));
        var separators = Vector128.Equals(bytes, separator);
        return (feeds | returns | separators | quotes).ExtractMostSignificantBits();
    }

    private void MakeRoom(int lines, int values)
    {
        Array.Resize(ref _lines, Math.Max(_lines.Length, lines * 2));
        Array.Resize(ref _values, Math.Max(_values.Length, (values + _valueColumns.Length) * 2));
    }

    /// <summary>
    /// Finds a line's end and where its fields start. False if it has another width than the header, or a quote within
    /// a field.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Split(byte[] block, int start, out int end)
    {
        var starts = _starts;
        var separator = _separator;
        var fields = 0;
        var fieldStart = start;
        var isQuoted = false;
        var isSimple = true;
        starts[0] = start;
        for (var window = start; ; window += Window)
        {
            for (var marks = Marks(block, window, separator); marks != 0; marks &= marks - 1)
            {
                var at = window + BitOperations.TrailingZeroCount(marks);
                var mark = block[at];
                if (mark == separator)
                {
                    if (!isQuoted && (uint)++fields < (uint)starts.Length)
                    {
                        starts[fields] = fieldStart = at + 1;
                    }
                }
                else if (mark == '"')
                {
                    isSimple &= isQuoted ? EndsField(block[at + 1], separator) : at == fieldStart;
                    isQuoted = !isQuoted;
                }
                else
                {
                    end = at;
                    starts[^1] = at + 1;
                    return isSimple && !isQuoted && fields == starts.Length - 2;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool PackValues(byte[] block, int used)
    {
        foreach (var column in _valueColumns)
        {
            var at = _starts[column];
            var end = _starts[column + 1] - 1;
            if (block[at] == '"')
            {
                at++;
                end--;
            }

            var packed = SeriesWriter.NoValue;
            if (at < end && !PlainNumber.TryPack(block, at, end, _decimalSign, out packed))
            {
                return false;
            }

            _values[used++] = packed;
        }

        return true;
    }

    /// <summary>The bytes of some columns: where they lie if they are side by side, or else copied together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> Gather(byte[] block, Run[] runs)
    {
        if (runs.Length != 1)
        {
            return GatherApart(block, runs);
        }

        var start = _starts[runs[0].First];
        var end = _starts[runs[0].End] - 1;
        return new ReadOnlySpan<byte>(block, start, end - start);
    }

    private ReadOnlySpan<byte> GatherApart(byte[] block, Run[] runs)
    {
        var length = 0;
        foreach (var run in runs)
        {
            block.AsSpan(_starts[run.First].._starts[run.End]).CopyTo(_gathered.AsSpan(length));
            length += _starts[run.End] - _starts[run.First];
        }

        return _gathered.AsSpan(0, length);
    }

    /// <summary>Neighbouring columns, from <c>First</c> up to but without <c>End</c>.</summary>
    private sealed class Run
    {
        public int First { get; init; }

        public int End { get; set; }
    }
}
