using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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
        ref var next = ref MemoryMarshal.GetReference(_bytes.Slice(first * width, (values.Length * width) + Padding));
        var mask = Mask;
        var start = least;
        nint step = width;
        foreach (ref var value in values)
        {
            value = start + (Unsafe.ReadUnaligned<long>(ref next) & mask);
            next = ref Unsafe.Add(ref next, step);
        }
    }
}
