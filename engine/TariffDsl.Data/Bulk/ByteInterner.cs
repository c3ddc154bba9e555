using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace TariffDsl.Data.Bulk;

/// <summary>Numbers runs of bytes in the order in which they are first seen.</summary>
internal sealed class ByteInterner
{
    public const int NoNumber = -1;

    /// <summary>Past this, new runs get no number, and their rows are left to the general reader.</summary>
    private const int MostBytes = 64 << 20;

    private byte[] _bytes = new byte[1024];
    private int[] _starts = new int[65];
    private int[] _buckets = new int[128];
    private int _count;
    private int _last;
    private int _stride;

    public int Count => _count;

    public ReadOnlySpan<byte> RunOf(int number) =>
        _bytes.AsSpan(_starts[number], _starts[number + 1] - _starts[number]);

    /// <summary>Gives each field its number, or <see cref="NoNumber"/> if there is no room for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Number(Fields fields, Span<int> numbers)
    {
        var bytes = fields.Bytes;
        var starts = fields.Starts[..numbers.Length];
        var nexts = fields.Nexts[..numbers.Length];
        var last = _last;
        var stride = _stride;
        for (var row = 0; row < numbers.Length; row++)
        {
            // In a sorted file a column either stays the same from row to row, or goes through its values in the order
            // that it did before.
            var start = starts[row];
            var length = nexts[row] - start - 1;
            var number = last + stride;
            if ((uint)number >= (uint)_count || !Holds(number, bytes, start, length))
            {
                number = Find(bytes, start, length);
                stride = number == last ? 0 : 1;
            }

            numbers[row] = last = number;
        }

        _last = last;
        _stride = stride;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Hash(ReadOnlySpan<byte> run)
    {
        var hash = 0u;
        for (; run.Length >= sizeof(ulong); run = run[sizeof(ulong)..])
        {
            hash = BitOperations.Crc32C(hash, MemoryMarshal.Read<ulong>(run));
        }

        foreach (var last in run)
        {
            hash = BitOperations.Crc32C(hash, last);
        }

        return hash;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Holds(int number, byte[] bytes, int start, int length)
    {
        var own = _starts[number];
        if (_starts[number + 1] - own != length)
        {
            return false;
        }

        // The bytes after a run are compared too, and a difference among those does not count.
        var size = Vector256<byte>.Count;
        for (var done = 0; ; done += size)
        {
            var kept = Vector256.Create(new ReadOnlySpan<byte>(_bytes, own + done, size));
            var given = Vector256.Create(new ReadOnlySpan<byte>(bytes, start + done, size));
            var alike = BitOperations.TrailingZeroCount(~Vector256.Equals(kept, given).ExtractMostSignificantBits());
            if (done + alike >= length || alike < size)
            {
                return done + alike >= length;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int Find(byte[] bytes, int start, int length)
    {
        var run = new ReadOnlySpan<byte>(bytes, start, length);
        var mask = _buckets.Length - 1;
        for (var bucket = (int)Hash(run) & mask; _buckets[bucket] != 0; bucket = (bucket + 1) & mask)
        {
            if (run.SequenceEqual(RunOf(_buckets[bucket] - 1)))
            {
                return _buckets[bucket] - 1;
            }
        }

        return Add(run);
    }

    private int Add(ReadOnlySpan<byte> run)
    {
        var end = _starts[_count] + run.Length;
        if (end > MostBytes)
        {
            return NoNumber;
        }

        Room.For(ref _bytes, end + Fields.Slack);
        if (_count == _starts.Length - 1)
        {
            Array.Resize(ref _starts, (_count * 2) + 1);
            _buckets = new int[_count * 4];
            for (var number = 0; number < _count; number++)
            {
                Link(number);
            }
        }

        run.CopyTo(_bytes.AsSpan(_starts[_count]));
        _starts[_count + 1] = end;
        Link(_count);
        return _count++;
    }

    private void Link(int number)
    {
        var mask = _buckets.Length - 1;
        var bucket = (int)Hash(RunOf(number)) & mask;
        while (_buckets[bucket] != 0)
        {
            bucket = (bucket + 1) & mask;
        }

        _buckets[bucket] = number + 1;
    }
}
