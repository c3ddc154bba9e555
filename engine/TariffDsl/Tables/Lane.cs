using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace TariffDsl.Tables;

/// <summary>
/// Integers, each stored as its distance from the least of them in a width of 0 to 8 bytes. Whatever the width, eight
/// bytes are moved and the spare ones masked, so one loop without branches serves all.
/// </summary>
internal readonly ref struct Lane(ReadOnlySpan<byte> bytes, long least, int width)
{
    /// <summary>The room that must follow the last integer.</summary>
    public const int Padding = sizeof(long);

    private readonly ReadOnlySpan<byte> _bytes = bytes;

    private long Mask => width == sizeof(long) ? -1 : (1L << (width * 8)) - 1;

    public long this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => least + (MemoryMarshal.Read<long>(_bytes[(index * width)..]) & Mask);
    }

    public static byte WidthFor(long least, long most) =>
        (byte)((64 + 7 - BitOperations.LeadingZeroCount((ulong)(most - least))) / 8);

    /// <summary>Writes some integers, less their lowest bits, and returns the room after them.</summary>
    public static Span<byte> Write(Span<byte> room, scoped ReadOnlySpan<long> values, int shift, long least, int width)
    {
        if (width == 0)
        {
            return room;
        }

        ref var next = ref MemoryMarshal.GetReference(room[..((values.Length * width) + Padding)]);
        foreach (var value in values)
        {
            Unsafe.WriteUnaligned(ref next, (value >> shift) - least);
            next = ref Unsafe.Add(ref next, width);
        }

        return room[(values.Length * width)..];
    }

    public void CopyTo(int first, Span<long> values)
    {
        var bytes = _bytes.Slice(first * width, (values.Length * width) + Padding);
        var done = CopyPairs(bytes, values);
        for (var i = done; i < values.Length; i++)
        {
            values[i] = this[first + i];
        }
    }

    /// <summary>Copies two integers at a time while a whole vector can be read, and returns how many it copied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CopyPairs(ReadOnlySpan<byte> bytes, Span<long> values)
    {
        const long FirstWord = 0x0706050403020100;
        const long EveryByte = 0x0101010101010101;

        // The last pair that is read needs a word more than the padding, and so many integers give that at any width.
        var count = width == 0 ? 0 : Math.Max(values.Length - sizeof(long), 0) & ~1;
        var spread = Vector128.Create(FirstWord, FirstWord + (EveryByte * width)).AsByte();
        var mask = Vector128.Create(Mask);
        var start = Vector128.Create(least);
        ref var next = ref MemoryMarshal.GetReference(bytes);
        nint step = 2 * width;
        foreach (ref var pair in MemoryMarshal.Cast<long, Vector128<long>>(values[..count]))
        {
            pair = start + (Vector128.ShuffleNative(Vector128.LoadUnsafe(ref next), spread).AsInt64() & mask);
            next = ref Unsafe.Add(ref next, step);
        }

        return count;
    }
}
