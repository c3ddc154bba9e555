using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TariffDsl.Data.Csv;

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

    /// <summary>A run's number, or <see cref="NoNumber"/> if there is no room for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NumberOf(ReadOnlySpan<byte> run)
    {
        // In a sorted file a column either stays the same from row to row, or goes through its values in the order that
        // it did before.
        var guess = _last + _stride;
        if (guess < _count && Holds(guess, run))
        {
            return _last = guess;
        }

        var number = Find(run);
        _stride = number == _last ? 0 : 1;
        _last = Math.Max(number, 0);
        return number;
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

    private ReadOnlySpan<byte> RunOf(int number) =>
        _bytes.AsSpan(_starts[number], _starts[number + 1] - _starts[number]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Holds(int number, ReadOnlySpan<byte> run) => run.SequenceEqual(RunOf(number));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Find(ReadOnlySpan<byte> run)
    {
        var mask = _buckets.Length - 1;
        for (var bucket = (int)Hash(run) & mask; _buckets[bucket] != 0; bucket = (bucket + 1) & mask)
        {
            if (Holds(_buckets[bucket] - 1, run))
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

        if (end > _bytes.Length)
        {
            Array.Resize(ref _bytes, end * 2);
        }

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
