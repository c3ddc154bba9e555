using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TariffDsl.Data.Bulk;

namespace TariffDsl.Data.Csv;

/// <summary>
/// Finds the fields of simple lines, a few hundred lines at a time, so that they stay in the processor's nearest cache.
/// A line is simple if it has the header's width, and quotes only around whole fields.
/// </summary>
internal sealed class LineSplitter(int width, byte separator)
{
    private const int Window = 64;
    private const int MostLines = 250;
    private const int MostFields = 16_000;

    private readonly int _capacity = CapacityFor(width);

    /// <summary>Column by column, where each line's field starts; then where one more would.</summary>
    private readonly int[] _starts = new int[(width + 1) * CapacityFor(width)];
    private byte[] _block = [];

    /// <summary>How many lines the last call split.</summary>
    public int Count { get; private set; }

    /// <summary>The columns from one up to but without another, as one field of each line.</summary>
    public Fields Columns(int first, int end) =>
        new(_block, _starts.AsSpan(first * _capacity, Count), _starts.AsSpan(end * _capacity, Count));

    /// <summary>
    /// Splits lines until there is no more room, or one is not simple. Returns where the first that is left starts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Split(byte[] block, int start, int length)
    {
        _block = block;
        var line = 0;
        for (; line < _capacity && start < length; line++)
        {
            var end = SplitLine(block, start, line);
            if ((uint)(end - start) > DataLimits.FieldBytes)
            {
                break;
            }

            var isCrLf = block[end] == '\r' && end + 1 < length && block[end + 1] == '\n';
            start = end + (isCrLf ? 2 : 1);
        }

        Count = line;
        return start;
    }

    private static int CapacityFor(int width) => Math.Clamp(MostFields / width, 1, MostLines);

    /// <summary>A bit for each byte of a window that is a given one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Marks(Vector256<byte> low, Vector256<byte> high, byte mark)
    {
        var marks = Vector256.Create(mark);
        var lowBits = Vector256.Equals(low, marks).ExtractMostSignificantBits();
        var highBits = Vector256.Equals(high, marks).ExtractMostSignificantBits();
        return lowBits | ((ulong)highBits << Vector256<byte>.Count);
    }

    /// <summary>Returns where the line ends; -1 if it is not simple.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SplitLine(byte[] block, int start, int line)
    {
        var starts = _starts;
        var step = _capacity;
        var separatorsDue = width - 1;
        var quoted = 0UL;
        starts[line] = start;
        for (var window = start; ; window += Window)
        {
            var bytes = new ReadOnlySpan<byte>(block, window, Window);
            var low = Vector256.Create(bytes);
            var high = Vector256.Create(bytes[Vector256<byte>.Count..]);
            var ends = Marks(low, high, (byte)'\n') | Marks(low, high, (byte)'\r');
            var inLine = (ends - 1) & ~ends;
            for (var quotes = Marks(low, high, (byte)'"') & inLine; quotes != 0; quotes &= quotes - 1)
            {
                var bit = BitOperations.TrailingZeroCount(quotes);
                var isAtEdge = IsOpen(quoted) ? EndsField(block[window + bit + 1]) : StartsField(start, window + bit);
                if (!isAtEdge)
                {
                    return -1;
                }

                quoted ^= ulong.MaxValue << bit;
            }

            var separators = Marks(low, high, separator) & inLine & ~quoted;
            separatorsDue -= BitOperations.PopCount(separators);
            if (separatorsDue < 0)
            {
                return -1;
            }

            for (; separators != 0; separators &= separators - 1)
            {
                line += step;
                starts[line] = window + BitOperations.TrailingZeroCount(separators) + 1;
            }

            if (ends != 0)
            {
                var end = window + BitOperations.TrailingZeroCount(ends);
                starts[line + step] = end + 1;
                return separatorsDue == 0 && !IsOpen(quoted) ? end : -1;
            }

            quoted = IsOpen(quoted) ? ulong.MaxValue : 0;
        }
    }

    /// <summary>Whether a window's last byte is within quotes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOpen(ulong quoted) => (long)quoted < 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StartsField(int lineStart, int at) => at == lineStart || _block[at - 1] == separator;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool EndsField(byte next) => next == separator || next is (byte)'\n' or (byte)'\r';
}
